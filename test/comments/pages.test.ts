import assert from "node:assert/strict";
import { join } from "node:path";
import fc from "fast-check";
import { textOfDocs } from "../../server/src/comments/doc-text";
import { allPageBlocks } from "../../server/src/comments/page";
import { PageFile } from "../../server/src/comments/page/page-file";
import { diagnose } from "../../server/src/lints/diagnose";
import { mentionsInDocs } from "../../server/src/mentions";
import { Environment } from "../../server/src/resolve/evaluate/environment";
import { memoryWorkspace, PROJECT } from "../support/memory-file-system";
import { mill } from "../support/mill";

const MARGINS = ["", "", "", "> ", "- ", "  ", "\t", "    ", "1. ", ">\t", "[^1]: "];
const LINES = [
  ...[
    "```zig",
    "```zig",
    "~~~zig",
    "```",
    "~~~",
    "---",
    "",
    "# A",
    "<Tab>",
    "<!--",
    "a | b",
    "-|-",
  ],
  ...[
    "var l = try mill.Loom.init(",
    "l.weave(1, 2);",
    "});",
    "mill.order(.{",
    "...",
    "fn f() void {",
  ],
  ...["const l = l.gone;", ".metres = <n>,", "é🧶 \0 mill.x", "const S = struct {"],
];
const pages = fc
  .array(
    fc.tuple(
      ...[MARGINS, LINES, ["\n", "\n", "\r\n", "\r"]].map((each) => fc.constantFrom(...each)),
    ),
    {
      maxLength: 25,
      size: "max",
    },
  )
  .map((lines) => lines.flat().join(""));
const names = fc.constantFrom("a.md", "a.mdx");
const options = { seed: 1, numRuns: 100 };

describe("any Markdown page", () => {
  it("has the code of each fence where the parser read it", () => {
    const words = (code: string) =>
      code
        .replace(/^[ \t]+|\n$/gm, "")
        .trim()
        .replaceAll("\0", "\ufffd");
    fc.assert(
      fc.property(names, pages, (name, text) => {
        const file = new PageFile(name, text);
        for (const block of file.docBlocks) {
          const read = [...allPageBlocks(file.page.blocks)].find(
            ({ kind, line }) => kind === "code" && line === block.line,
          );
          const [opening, ...code] = textOfDocs(block).split("\n");
          assert.match(opening, /^(```|~~~)/);
          assert.equal(words(code.join("\n")), words(read.text));
        }
      }),
      options,
    );
  });

  it("gives findings and mentions that lie in its fences", async () => {
    const workspace = memoryWorkspace(mill);
    await fc.assert(
      fc.asyncProperty(names, pages, (name, text) =>
        workspace.answer(() => {
          const file = new PageFile(join(PROJECT, name), text);
          for (const { start, end } of diagnose(workspace, file, { includeHints: true }))
            assert.ok(file.docBlocks.some((block) => block.start < start && end <= block.end));
          for (const block of file.docBlocks)
            for (const { parts } of mentionsInDocs(block, Environment.of(workspace), "package"))
              for (const part of parts.filter((each) => each.certainty().level === "certain"))
                assert.equal(text.slice(part.start, part.end), part.name);
        }),
      ),
      options,
    );
  });
});

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { textOfDocs } from "../../server/src/comments/doc-text";
import { hoverAt } from "../../server/src/features/hover";
import { accountOf } from "../../server/src/api/account";
import { docsOf, ownDocsOf } from "../../server/src/resolve/documentation";
import { Environment } from "../../server/src/resolve/evaluate/environment";
import { resolveAt } from "../../server/src/resolve/evaluate/names";
import { Container } from "../../server/src/syntax/outline";
import { Tokenizer } from "../../server/src/syntax/tokenizer";
import { Token } from "../../server/src/syntax/tokens";
import { positionAt } from "../../server/src/workspace/files/positions";
import { Workspace } from "../../server/src/workspace/workspace";
import { sampleHovers } from "../support/sample-hovers";
import { askOracle, zigFiles, zigLibDir } from "./support/zig";

const MARKDOWN = {
  format: "markdown",
  companion: false,
  host: { os: "linux", arch: "x86_64" },
} as const;

describe("hover on Zig's library", () => {
  const workspace = new Workspace({ settingsFor: () => ({ zigLibPath: zigLibDir }) });
  const inFile = (location, question) =>
    workspace.answer(() => question(workspace.files.get(location)));

  for (const sample of sampleHovers().filter(({ needsStd }) => needsStd)) {
    it(`sample: ${sample.name}`, async () => {
      const file = workspace.files.open("untitled:main.zig", sample.files["main.zig"]);
      const hover = await workspace.answer(() =>
        hoverAt(workspace, file, sample.cursors[0].offset, MARKDOWN),
      );
      sample.check(hover?.text);
    });
  }

  // A seeded sample of the uses that ZLS 0.16.0 answers, each with the doc comment that it must show.
  it("shows the right docs for 97% of uses, and another declaration's for at most 0.3%", async () => {
    const rows = readFileSync(path.join(__dirname, "../fixtures/uses.tsv"), "utf8")
      .trim()
      .split("\n")
      .slice(1);
    const counts = { right: 0, wrong: 0, silent: 0 };
    for (const row of rows) {
      const [name, line, column, , docFile, docLine] = row.split("\t");
      const shown = await inFile(path.join(zigLibDir, name), (file) => {
        const lineStart = file.text
          .split("\n", line - 1)
          .reduce((sum, text) => sum + text.length + 1, 0);
        const found = resolveAt(file, lineStart + Number(column) - 1, Environment.of(workspace));
        return (found?.declarations ?? [])
          .flatMap((declaration) => [
            declaration,
            ...accountOf(declaration).variants.flatMap(({ target }) => target?.declaration ?? []),
          ])
          .flatMap(docsOf)
          .map((block) => `${block.file.path}:${positionAt(block.file, block.start).line + 1}`);
      });
      const isRight = shown.includes(`${path.join(zigLibDir, docFile)}:${docLine}`);
      counts[isRight ? "right" : shown.length > 0 ? "wrong" : "silent"]++;
    }
    console.log(`      ${JSON.stringify(counts)}`);
    assert.ok(counts.right >= 0.97 * rows.length && counts.wrong <= 0.003 * rows.length);
  });

  it("finds every doc comment of std at its declaration", async () => {
    const locations = zigFiles("std");
    const tokens = askOracle(
      "tokens",
      locations.map((location) => readFileSync(location, "utf8")),
    );
    const lost = [];
    let [blocks, unnamed] = [0, 0];
    for (const [index, location] of locations.entries()) {
      await inFile(location, (file) => {
        const lines = tokens[index].filter(([tag]) => tag.endsWith("doc_comment")).length;
        assert.equal(file.docBlocks.flatMap((block) => block.lines).length, lines, location);
        for (const block of file.docBlocks) {
          const member = block.owner instanceof Container ? block.owner.owner : block.owner;
          // A file's docs are shown where it is imported, and a tuple's field has no name to hover.
          if (member === undefined || textOfDocs(block).trim() === "") continue;
          blocks++;
          if (member.name === "") unnamed++;
          else {
            const found = resolveAt(file, member.nameSpan.start, Environment.of(workspace));
            if (!found?.declarations.flatMap(ownDocsOf).includes(block)) {
              lost.push(`${location}:${positionAt(file, block.start).line + 1}`);
            }
          }
        }
      });
    }
    console.log(`      ${blocks} comments, ${unnamed} on members without a name`);
    assert.deepEqual(lost, []);
  });

  it("throws nothing on any identifier of every twelfth file of std", async () => {
    let [asked, answered] = [0, 0];
    for (const location of zigFiles("std").filter((_, index) => index % 12 === 0)) {
      await inFile(location, (file) => {
        for (const tokens = new Tokenizer(file.text); tokens.next() !== Token.End;) {
          if (tokens.kind !== Token.Identifier) continue;
          asked++;
          if (hoverAt(workspace, file, tokens.start, MARKDOWN)) answered++;
        }
      });
    }
    console.log(`      ${answered} of ${asked} identifiers have a hover`);
    assert.ok(answered > asked / 2);
  });
});

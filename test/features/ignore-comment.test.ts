import assert from "node:assert/strict";
import { join } from "node:path";
import { sourceFileOf } from "../../server/src/comments/page/page-file";
import { ignoreFixes } from "../../server/src/features/actions/ignore-comment";
import { diagnose } from "../../server/src/lints/diagnose";
import { applyEdits } from "../../server/src/syntax/span";
import { readFixtures } from "../support/fixtures";
import { memoryWorkspace, PROJECT } from "../support/memory-file-system";

function diagnosed(files, name: string) {
  const workspace = memoryWorkspace(files, { zigLibPath: join(PROJECT, "lib") });
  return workspace.answer(() => {
    const file = workspace.files.get(join(PROJECT, name));
    return { file, found: diagnose(workspace, file, { includeHints: true }) };
  });
}

/** The text after each action on the finding at `|`. */
function written(marked: string, name = "a.zig", diagnostic = {}) {
  const [text, start] = [marked.replace("|", ""), marked.indexOf("|")];
  const fixes = ignoreFixes(sourceFileOf(name, text), { code: "empty", start, ...diagnostic });
  return fixes.map(({ edits }) => applyEdits(text, edits));
}

describe("the action that writes an ignore comment", () => {
  it("puts it above the docs, or at the top, and keeps the mark and the line ends", () =>
    assert.deepEqual(written("\ufeffconst S = struct {\r\n\t|///\r\n\ta: u8,\r\n};"), [
      "\ufeffconst S = struct {\r\n\t// zig-doc-lsp: ignore empty\r\n\t///\r\n\ta: u8,\r\n};",
      "\ufeff// zig-doc-lsp: ignore-file empty\r\nconst S = struct {\r\n\t///\r\n\ta: u8,\r\n};",
    ]));

  it("goes out to a declaration that starts its line", () =>
    assert.equal(
      written("const S = struct { a: |u8 };\n")[0],
      "// zig-doc-lsp: ignore empty\nconst S = struct { a: u8 };\n",
    ));

  it("adds to the comment that is there, with what the finding has superseded", () =>
    assert.equal(
      written("// zig-doc-lsp: ignore a -- why\n|///\nconst a = 1;\n", "a.zig", {
        supersedes: ["b"],
      })[0],
      "// zig-doc-lsp: ignore empty, b, a -- why\n///\nconst a = 1;\n",
    ));

  it("uses a page's own comments", () => {
    const page = "- Item\n\n  ```zig\n  |a();\n  ```\n";
    assert.match(written(page, "a.md")[0], /\n {2}<!-- zig-doc-lsp: ignore empty -->\n {2}```zig/);
    assert.match(
      written(page, "a.mdx")[1],
      /\{\/\* zig-doc-lsp: ignore-file empty \*\/\}\n\n {2}```/,
    );
  });

  it("is not offered for what Zig refuses", () =>
    assert.deepEqual(written("|/// Lost.\n", "a.zig", { code: "unattached" }), []));

  it("silences the first finding of each rule in the lints' fixtures, and brings no other", async () => {
    let tried = 0;
    for (const { files } of ["lints", "broken-example"].flatMap((folder) => readFixtures(folder))) {
      for (const name of Object.keys(files).filter((each) => /\.(zig|mdx?)$/.test(each))) {
        const { file, found } = await diagnosed(files, name);
        for (const code of new Set(found.map((each) => each.code))) {
          const diagnostic = found.find((each) => each.code === code);
          for (const { title, edits } of ignoreFixes(file, diagnostic)) {
            const text = applyEdits(file.text, edits);
            const left = (await diagnosed({ ...files, [name]: text }, name)).found;
            const count = (all, same) => all.filter((each) => (each.code === code) === same).length;
            assert.ok(count(left, true) < count(found, true), `${title}:\n${text}`);
            assert.equal(count(left, false), count(found, false), `${title}:\n${text}`);
            tried++;
          }
        }
      }
    }
    assert.ok(tried > 50, `Only ${tried} were tried.`);
  });
});

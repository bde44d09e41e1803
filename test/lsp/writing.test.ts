import assert from "node:assert/strict";
import { join } from "node:path";
import { uriOf } from "../support/lsp-client";
import { folderWith } from "../support/run-command";
import { applied, range, servers } from "./support";

const text =
  "/// 🙂 `S.` https://example.com\n/// more\n\npub const S = struct {\n    /// Runs `S`.\n    pub fn run() void {}\n};\n";

describe("the server's writing aids and pages", () => {
  const start = servers();
  const folder = folderWith({
    "other.zig": "/// Elsewhere.\npub fn runAll() void {}\nfn runHidden() void {}\n",
    "lib/std/std.zig": 'pub const process = @import("process.zig");\n',
    "lib/std/process.zig": "/// Spawns.\npub fn run() void {}\n",
    "main.zig": "",
    ".gitignore": "lib\n",
  });
  const uri = uriOf(join(folder, "main.zig"));
  async function opened(settings = {}) {
    const client = await start({
      folders: [folder],
      initializationOptions: { zigLibPath: "lib", ...settings },
    });
    client.open(uri, text);
    return (method, params = {}) => client.request(method, { textDocument: { uri }, ...params });
  }

  it("completes, links and folds", async () => {
    const ask = await opened();
    const { items } = await ask("textDocument/completion", { position: range(0, 10).start });
    assert.deepEqual(
      items.map(({ label, documentation, textEdit }) => [label, documentation, textEdit.range]),
      [["run", "Runs S.", range(0, 10)]],
    );
    assert.equal(await ask("textDocument/completion", { position: range(3, 5).start }), null);
    assert.deepEqual(await ask("textDocument/documentLink"), [
      { range: range(0, 12, 0, 31), target: "https://example.com" },
    ]);
    assert.deepEqual(await ask("textDocument/foldingRange"), [
      { startLine: 0, endLine: 1, kind: "comment" },
    ]);
  });

  it("continues a comment unless that is turned off", async () => {
    const params = { position: range(2, 0).start, ch: "\n" };
    const edits = await (await opened())("textDocument/onTypeFormatting", params);
    assert.match(applied(text, edits), /more\n\/\/\/ \npub/);
    assert.equal(
      await (
        await opened({ continueComments: false })
      )("textDocument/onTypeFormatting", params),
      null,
    );
  });

  it("reflows to the width that is set", async () => {
    const ask = await opened({ reflowWidth: 60 });
    const [action] = await ask("textDocument/codeAction", {
      range: range(1, 5),
      context: { diagnostics: [], only: ["refactor"] },
    });
    assert.equal(action.title, "Reflow to 60 columns");
    assert.match(applied(text, action.edit.changes[uri]), /example\.com more\n/);
  });

  it("previews the open buffer, with references that lead to the source", async () => {
    const { markdown } = await (await opened())("zigDocLsp/preview");
    assert.ok(
      markdown.includes("#### `S.run`") && markdown.includes(`Runs [\`S\`](${uri}#L4).`),
      markdown,
    );
  });

  it("looks up public names: whole ones first, and the project's before std's", async () => {
    const ask = await opened();
    const found = await ask("zigDocLsp/lookUp", { query: "run" });
    assert.deepEqual(
      found.map(({ name, summary }) => `${name}: ${summary}`),
      ["main.zig:S.run: Runs S.", "std.process.run: Spawns.", "other.zig:runAll: Elsewhere."],
    );
    assert.deepEqual(found[0].location, { uri, range: range(5, 11, 5, 14) });
    assert.deepEqual(
      (await ask("zigDocLsp/lookUp", { query: "proc run" }))[0].name,
      "std.process.run",
    );
  });
});

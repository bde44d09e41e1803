import assert from "node:assert/strict";
import { basename, join } from "node:path";
import { uriOf } from "../support/lsp-client";
import { folderWith } from "../support/run-command";
import { range, servers } from "./support";

const door = (name) => `pub const Door = struct {
    state: enum { open, shut },
    pub fn ${name}(door: *Door) void { door.* = undefined; }
    /// True after \`open\`.
    pub fn lets() bool {}
    /// Undoes \`Door.open\`.
    pub fn close() void {}
    /// Wraps libc \`open\`.
    pub fn raw() void {}
};
`;

describe("changing the mentions that a rename has left behind", () => {
  const start = servers();

  /** Opens the files that are `renamed`, and gives them that text. */
  async function after(files, renamed, capabilities = {}) {
    const folder = folderWith(files);
    const client = await start({ folders: [folder], capabilities });
    const uri = (name) => uriOf(join(folder, name));
    for (const name of Object.keys(renamed)) client.open(uri(name), files[name]);
    for (const [name, text] of Object.entries(renamed)) client.change(uri(name), { text });
    return async (name, line, character) => {
      const actions = await client.request("textDocument/codeAction", {
        textDocument: { uri: uri(name) },
        range: range(line, character),
        context: { only: ["quickfix"] },
      });
      const { title, edit } = actions.find(({ data }) => data === "zigDocLsp.changeMentions");
      const lists = edit.documentChanges?.map((each) => [each.textDocument.uri, each.edits]);
      const places = (lists ?? Object.entries(edit.changes)).flatMap(([each, edits]) =>
        edits.map(({ range, annotationId }) => {
          const asks = edit.changeAnnotations?.[annotationId]?.needsConfirmation;
          return `${basename(each)}:${range.start.line}${asks ? "?" : ""}`;
        }),
      );
      return [title, ...places];
    };
  }
  const doors = [{ "a.zig": door("open") }, { "a.zig": door("unlock") }] as const;

  it("leaves a likely one that the user is not looking at, whatever the client advertises", async () => {
    const workspaceEdit = { documentChanges: true, changeAnnotationSupport: {} };
    const actionAt = await after(...doors, { workspace: { workspaceEdit } });
    assert.deepEqual(await actionAt("a.zig", 2, 12), [
      "Change 1 of 2 mentions of `open` to `unlock`",
      "a.zig:5",
    ]);
    assert.deepEqual(await actionAt("a.zig", 3, 21), [
      "Change all 2 mentions of `open` to `unlock`",
      "a.zig:3",
      "a.zig:5",
    ]);
  });

  it("puts it up for review where the client is known to ask", async () => {
    const actionAt = await after(...doors, { experimental: { zigDocLspReviewsEdits: true } });
    assert.deepEqual((await actionAt("a.zig", 2, 12)).slice(1), ["a.zig:3?", "a.zig:5"]);
  });

  it("leaves those of the fetched package that made the rename", async () => {
    const kit = (name) => `pub fn ${name}() void {}\n/// See \`readHeader\`.\npub const a = 1;\n`;
    const main = `const kit = @import("zig-pkg/kit-1/kit.zig");
/// Calls \`kit.readHeader\`.
const a = 1;
/// Calls \`kit.readHeader\` again.
const b = 1;
`;
    const files = (name) => ({ "zig-pkg/kit-1/kit.zig": kit(name), "main.zig": main });
    const actionAt = await after(files("readHeader"), files("parseHeader"));
    assert.deepEqual((await actionAt("main.zig", 1, 17)).slice(1), ["main.zig:1", "main.zig:3"]);
  });

  it("takes in those that go through a re-export of the same name", async () => {
    const code = (name) => ({
      "codec.zig": `pub fn ${name}() void {}\n/// Unlike \`readHeader\`.\npub fn skip() void {}\n`,
      "root.zig": `const codec = @import("codec.zig");\npub const ${name} = codec.${name};\n`,
    });
    const main = 'const kit = @import("root.zig");\n/// Calls `kit.readHeader`.\nconst a = 1;\n';
    const actionAt = await after({ ...code("readHeader"), "main.zig": main }, code("parseHeader"));
    assert.deepEqual((await actionAt("codec.zig", 0, 8)).slice(1), ["codec.zig:1", "main.zig:1"]);
  });
});

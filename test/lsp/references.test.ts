import assert from "node:assert/strict";
import { basename, join } from "node:path";
import { uriOf } from "../support/lsp-client";
import { folderWith } from "../support/run-command";
import { range, servers } from "./support";

const files = {
  "queue.zig": [
    "pub const Queue = struct {",
    "    /// Adds `byte`, unlike `pop`; push is prose.",
    "    pub fn push(self: *Queue, byte: u8) void {",
    "        _ = .{ self, byte };",
    "    }",
    "    /// Undoes `push(byte)`.",
    "    pub fn pop() void {}",
    "};",
  ].join("\n"),
  "main.zig": [
    'const Queue = @import("queue.zig").Queue;',
    "/// Calls `Queue.push`.",
    "fn fill(queue: *Queue) void {",
    '    queue.push("push"); // push',
    "}",
  ].join("\n"),
  "lib/std/std.zig": "pub const mem = struct {};",
  "one.zig": 'const std = @import("std");\n/// See `std.mem`.\nconst a = std.mem;\n',
  "two.zig": 'const std = @import("std");\n/// See `std.mem`.\nconst a = std.mem;\n',
  "other.zig": "/// Another `push`, with a `byte`.\nfn push(byte: u8) void {}\n",
  "zig-out/copy.zig": '/// `Queue.push`\nconst Queue = @import("../queue.zig").Queue;\n',
};

describe("find references", () => {
  const start = servers();

  async function opened(name, initializationOptions = {}, text = files[name]) {
    const folder = folderWith(files);
    const client = await start({ folders: [folder], initializationOptions });
    const textDocument = { uri: uriOf(join(folder, name)) };
    client.open(textDocument.uri, text);
    const at = async (line, character, includeDeclaration = true) => {
      const found = await client.request("textDocument/references", {
        textDocument,
        position: { line, character },
        context: { includeDeclaration },
      });
      return found.map(({ uri, range: { start } }) => `${basename(uri)}:${start.line}`).join(" ");
    };
    return { client, textDocument, at };
  }

  it("gives the uses and the mentions, from code and from a comment", async () => {
    const { client, at } = await opened("queue.zig");
    assert.equal(client.capabilities.referencesProvider, true);
    assert.equal(await at(2, 12), "main.zig:1 main.zig:3 queue.zig:2 queue.zig:5");
    assert.equal(await at(5, 17, false), "main.zig:1 main.zig:3 queue.zig:5");
    assert.equal(await at(1, 15), "queue.zig:1 queue.zig:2 queue.zig:3");
    assert.equal(await at(1, 37), "");
  });

  it("stays in the file for its name of a whole module", async () => {
    const { at } = await opened("one.zig", { zigLibPath: "lib" });
    assert.equal(await at(0, 7), "one.zig:0 one.zig:1 one.zig:2");
    assert.equal(await at(2, 15, false), "one.zig:1 one.zig:2 two.zig:1 two.zig:2");
  });

  it("follows an import of the same name", async () => {
    const { at } = await opened("main.zig");
    assert.equal(
      await at(2, 17),
      "main.zig:0 main.zig:0 main.zig:1 main.zig:2 queue.zig:0 queue.zig:2",
    );
  });

  it("leaves code to ZLS, except from a comment, where ZLS has no answer", async () => {
    const { at } = await opened("queue.zig", { companion: true });
    assert.equal(await at(2, 12), "main.zig:1 queue.zig:5");
    assert.equal(await at(5, 17), "main.zig:1 main.zig:3 queue.zig:2 queue.zig:5");
  });

  it("takes an open buffer over its file", async () => {
    const { at } = await opened("main.zig", {}, `\n\n${files["main.zig"]}`);
    assert.equal(await at(5, 11), "main.zig:3 main.zig:5 queue.zig:2 queue.zig:5");
  });

  it("tells which mentions resolve, in a range or in all", async () => {
    const { client, textDocument } = await opened("queue.zig");
    const resolved = (within) =>
      client.request("zigDocLsp/resolvedMentions", { textDocument, range: within });
    assert.deepEqual(await resolved(range(0, 0, 2, 0)), [range(1, 14, 1, 18), range(1, 29, 1, 32)]);
    assert.deepEqual((await resolved(undefined))[2], range(5, 16, 5, 20));
  });
});

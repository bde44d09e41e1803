import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { ring, user } from "../history/support";
import { uriOf } from "../support/lsp-client";
import { folderWith } from "../support/run-command";
import { range, servers } from "./support";

(process.platform === "win32" ? describe.skip : describe)("a file with two paths", () => {
  const start = servers();

  /** `link` leads to `real`, in which `twin.zig` leads to `user.zig`. */
  async function editor(folder: string, opened: string) {
    const top = folderWith({ "real/ring.zig": ring(), "real/user.zig": user() });
    symlinkSync("real", join(top, "link"));
    symlinkSync("user.zig", join(top, "real/twin.zig"));
    const client = await start({ folders: [join(top, folder)] });
    const uri = (name) => uriOf(join(top, name));
    const nameOf = (each) => relative(top, fileURLToPath(each));
    client.open(uri(opened), ring());
    const textDocument = { uri: uri(opened) };
    async function references(line = 4) {
      const params = { textDocument, position: { line, character: 12 }, context: {} };
      const found = await client.request("textDocument/references", params);
      return found.map((each) => `${nameOf(each.uri)}:${each.range.start.line}`).sort();
    }
    async function changeAll() {
      client.change(textDocument.uri, { text: ring("append") });
      const params = { textDocument, range: range(4, 12), context: { only: ["quickfix"] } };
      const [{ edit }] = await client.request("textDocument/codeAction", params);
      return Object.keys(edit.changes).map(nameOf).sort();
    }
    return { client, uri, references, changeAll };
  }

  for (const [folder, spelling] of [
    ["real", "real"],
    ["link", "real"],
    ["real", "link"],
  ]) {
    it(`is searched and edited once, with ${folder}/ as the folder and ${spelling}/ in the buffer`, async () => {
      const opened = `${spelling}/ring.zig`;
      const { references, changeAll } = await editor(folder, opened);
      assert.deepEqual(await references(), [`${folder}/user.zig:2`, `${opened}:8`].sort());
      assert.deepEqual(await changeAll(), [`${folder}/user.zig`, opened].sort());
    });
  }

  it("has the text and the URI of its buffer", async () => {
    const { client, uri, references, changeAll } = await editor("link", "real/ring.zig");
    client.open(uri("real/twin.zig"), `\n${user()}`);
    client.change(uri("real/ring.zig"), { text: `\n\n${ring()}` });
    assert.deepEqual(await references(6), ["real/ring.zig:10", "real/twin.zig:3"]);
    assert.deepEqual(await changeAll(), ["real/ring.zig", "real/twin.zig"]);
  });
});

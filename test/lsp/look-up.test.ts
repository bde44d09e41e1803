import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "../support/run-command";
import { servers } from "./support";

describe("Look Up", () => {
  const start = servers();
  async function lookingUp() {
    const folder = folderWith({
      "tool.zig": "/// Compares two tools.\npub fn eqlTool() void {}\n",
    });
    const zigLibPath = folderWith({
      "std/std.zig": 'pub const mem = @import("mem.zig");\n',
      "std/mem.zig": "/// Compares.\npub fn eql() void {}\nfn hidden() void {}\n",
    });
    const client = await start({ folders: [folder], initializationOptions: { zigLibPath } });
    const names = async (query, isHurried = false) =>
      (await client.request("zigDocLsp/lookUp", { query, isHurried })).map(({ name }) => name);
    return { folder, names };
  }

  it("gives a path of std at once to a client in a hurry, unless it is private", async () => {
    const { names } = await lookingUp();
    assert.deepEqual(await names("mem.eql", true), ["std.mem.eql"]);
    assert.ok(!(await names("mem.hidden", true)).includes("std.mem.hidden"));
  });

  it("searches docs too, and sees a file that is added", async () => {
    const { folder, names } = await lookingUp();
    assert.deepEqual(await names("compare tools"), ["tool.zig:eqlTool", "std.mem.eql"]);
    writeFileSync(join(folder, "more.zig"), "pub fn eqlMore() void {}\n");
    assert.deepEqual(await names("eql"), ["std.mem.eql", "tool.zig:eqlTool", "more.zig:eqlMore"]);
  });
});

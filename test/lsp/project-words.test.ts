import assert from "node:assert/strict";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { uriOf } from "../support/lsp-client";
import { folderWith } from "../support/run-command";
import { codes, servers } from "./support";

describe("a name that is nowhere in the project", () => {
  const start = servers();

  it("follows a file that nothing imports, in a buffer and on disk", async () => {
    const main = "/// See `pourSlowly`.\nconst a = 1;\n";
    const folder = folderWith({ "build.zig": "", "src/main.zig": main, "tools/jug.zig": "" });
    const [uri, jug] = [uriOf(join(folder, "src", "main.zig")), join(folder, "tools", "jug.zig")];
    const client = await start();
    const settled = (count) => client.diagnostics(uri, (found) => found.length === count);
    client.open(uri, main);
    assert.deepEqual(codes(await settled(1)), ["broken-reference"]);
    client.open(uriOf(jug), 'const method = "pourSlowly";\n');
    await settled(0);
    client.close(uriOf(jug));
    await settled(1);
    writeFileSync(jug, "fn pourSlowly() void {}\n");
    await settled(0);
  });

  it("follows a file that comes and goes, in a new folder too", async () => {
    const main = "/// See `pourSlowly`.\nconst a = 1;\n";
    const folder = folderWith({ "build.zig": "", "src/main.zig": main });
    const uri = uriOf(join(folder, "src", "main.zig"));
    const client = await start();
    const settled = (count) => {
      client.notify("workspace/didChangeWatchedFiles", { changes: [] });
      return client.diagnostics(uri, (found) => found.length === count);
    };
    client.open(uri, main);
    await settled(1);
    mkdirSync(join(folder, "src", "tools"));
    writeFileSync(join(folder, "src", "tools", "jug.zig"), "fn pourSlowly() void {}\n");
    await settled(0);
    rmSync(join(folder, "src", "tools"), { recursive: true });
    await settled(1);
    // A file's name counts too.
    writeFileSync(join(folder, "pourSlowly.txt"), "");
    await settled(0);
  });
});

import assert from "node:assert/strict";
import { renameSync, rmSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { uriOf } from "../support/lsp-client";
import { folderWith } from "../support/run-command";
import { codes, servers } from "./support";

const method = "zigDocLsp/checkWorkspace";

describe("checking the workspace", () => {
  const start = servers();

  it("covers every folder, and takes an open buffer over its file", async () => {
    const one = folderWith({
      "mended.zig": "/// Lost.",
      "stale.zig": "const S = struct {};\n/// See `S.gone`.\nconst a = 1;\n",
      "zig-out/a.zig": "/// Lost.",
    });
    const two = folderWith({ "a.zig": "/// Lost.", "b.zig": Buffer.from("a;", "utf16le") });
    const client = await start({ folders: [one, two] });
    client.open(uriOf(join(one, "mended.zig")), "// Plain.");
    const files = await client.request(method, { workDoneToken: "token" });
    assert.deepEqual(
      files.map(({ uri, diagnostics }) => [uri, ...codes(diagnostics)]),
      [
        [uriOf(join(one, "stale.zig")), "broken-reference"],
        [uriOf(join(two, "a.zig")), "unattached"],
        [uriOf(join(two, "b.zig")), "unreadable"],
      ],
    );
    const steps = client.received.filter(({ params }) => params?.token === "token");
    assert.match(steps.map(({ params }) => params.value.kind).join(), /^begin(,report)+,end$/);
  });

  describe("and following it", () => {
    const shapes = "pub fn area() void {}\n";
    const user = 'const shapes = @import("shapes.zig");\n/// See `shapes.area`.\nconst a = 1;\n';

    async function following(files) {
      const folder = folderWith({ "shapes.zig": shapes, "user.zig": user, ...files });
      const client = await start({ folders: [folder] });
      await client.request(method, { follows: true });
      const at = (name) => join(folder, name);
      const shown = () =>
        [...client.published]
          .flatMap(([uri, { diagnostics }]) =>
            codes(diagnostics).map((code) => `${relative(folder, fileURLToPath(uri))} ${code}`),
          )
          .map((line) => line.replaceAll(sep, "/"))
          .sort();
      async function shows(...expected) {
        const isSo = () => isDeepStrictEqual(shown(), expected);
        client.notify("workspace/didChangeWatchedFiles", { changes: [] });
        if (!isSo()) await client.next(isSo);
      }
      return { client, at, uri: (name) => uriOf(at(name)), shown, shows };
    }

    it("follows what a closed file depends on, and files and folders that move", async () => {
      const { at, shown, shows } = await following({ "a/lost.zig": "/// Lost." });
      assert.deepEqual(shown(), ["a/lost.zig unattached"]);
      writeFileSync(at("shapes.zig"), "pub const unit = 1;\n");
      renameSync(at("a"), at("b"));
      await shows("b/lost.zig unattached", "user.zig broken-reference");
      writeFileSync(at("shapes.zig"), shapes);
      rmSync(at("b/lost.zig"));
      await shows();
    });

    it("follows the settings, and the config file as it breaks and is mended", async () => {
      const { client, at, shows } = await following({ "shapes.zig": "pub const unit = 1;\n" });
      const configure = (rules) =>
        client.notify("workspace/didChangeConfiguration", { settings: { zigDocLsp: { rules } } });
      configure({ "broken-reference": "off" });
      await shows();
      configure({});
      writeFileSync(at("zig-doc-lsp.json"), "{ oops");
      await shows("user.zig broken-reference", "zig-doc-lsp.json invalid-config");
      writeFileSync(at("zig-doc-lsp.json"), '{ "exclude": ["user.zig"] }');
      await shows();
    });

    it("forgets text that was never saved, and keeps a closed file's own faults", async () => {
      const { client, uri, shows } = await following({ "lost.zig": "/// Lost." });
      client.open(uri("lost.zig"), "// Mended.");
      client.open(uri("shapes.zig"), "pub const unit = 1;\n");
      await shows("user.zig broken-reference");
      client.close(uri("lost.zig"));
      client.close(uri("shapes.zig"));
      await shows("lost.zig unattached");
    });

    it("follows a file that depends on more files than are kept apart", async () => {
      const others = Array.from({ length: 250 }, (_, index) => [`many/${1000 + index}.zig`, ""]);
      const files = { "build.zig": "", "a.zig": "/// See `pourSlowly`.\nconst a = 1;\n" };
      const twice = { ...files, "b.zig": files["a.zig"], ...Object.fromEntries(others) };
      const { at, shown, shows } = await following(twice);
      assert.deepEqual(shown(), ["a.zig broken-reference", "b.zig broken-reference"]);
      writeFileSync(at("many/1249.zig"), "fn pourSlowly() void {}\n");
      await shows();
    });
  });

  it("lets other requests through, and stops when it is cancelled", async () => {
    const names = Array.from({ length: 200 }, (_, index) => `${index}.zig`);
    const text = "/// See `a`.\nfn a() void {}\n".repeat(500);
    const client = await start({
      folders: [folderWith(Object.fromEntries(names.map((name) => [name, text])))],
    });
    client.open("untitled:a", "/// Docs.\nconst a = 1;");
    const checking = client.request(method, { workDoneToken: 1 });
    const id = client.lastRequestId;
    await client.message("$/progress", ({ value }) => value.kind === "report");
    assert.match((await client.hover("untitled:a", 1, 6)).contents.value, /Docs\./);
    client.notify("$/cancelRequest", { id });
    await assert.rejects(checking, { code: -32800 });
    await client.message("$/progress", ({ value }) => value.kind === "end");
  });
});

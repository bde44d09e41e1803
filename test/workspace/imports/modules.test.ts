import assert from "node:assert/strict";
import { isAbsolute, join, relative, sep } from "node:path";
import { runFixtures } from "../../support/fixtures";
import { Workspace } from "../../../server/src/workspace/workspace";
import { memoryFileSystem, memoryWorkspace, PROJECT } from "../../support/memory-file-system";

const short = (path) => relative(PROJECT, path).split(sep).join("/");

function imported(workspace, importer, name) {
  return workspace.answer(() => {
    const file = workspace.importOf(workspace.files.get(join(PROJECT, importer)), name);
    if (file === undefined || isAbsolute(file.path)) return file && short(file.path);
    return `generated${file.text.replace(/^.*/, "").trimEnd().replaceAll("\n", "\n    ")}`;
  });
}

const scriptFor = (path) => `pub fn build(b: *std.Build) void {
  b.addModule("app", .{}).addAnonymousImport("lib", .{ .root_source_file = ${path} });
}`;

describe("named modules", () => {
  runFixtures("modules", async ({ files }) => {
    const workspace = memoryWorkspace(
      files,
      {},
      { ZIG_GLOBAL_CACHE_DIR: join(PROJECT, "cache"), ZIG_LOCAL_PKG_DIR: "packages" },
    );
    let imports = "";
    for (const [importer, text] of Object.entries(files)) {
      for (const [, name] of text.matchAll(/@import\("(?!std")([^".]+|[A-Z]\w*\.zig)"\)/g)) {
        imports += `${importer}: ${name} is ${(await imported(workspace, importer, name)) ?? "unknown"}\n`;
      }
    }
    const own = await workspace.answer(() => workspace.modules.rootModulesOf(PROJECT));
    return { imports, own: own.map(({ name, path }) => `${name}: ${short(path)}\n`).join("") };
  });

  it("follows build.zig as it appears, is edited in a buffer, and goes", async () => {
    const files = { "main.zig": "", "a.zig": "", "b.zig": "" };
    const workspace = memoryWorkspace(files);
    const lib = () => imported(workspace, "main.zig", "lib");
    assert.equal(await lib(), undefined);
    files["build.zig"] = scriptFor('b.path("a.zig")');
    assert.equal(await lib(), "a.zig");

    const buffer = workspace.files.open(join(PROJECT, "build.zig"), files["build.zig"]);
    assert.equal(await lib(), "a.zig");
    const start = buffer.text.indexOf("a.zig");
    buffer.edit({ start, end: start + 1, text: "b" });
    assert.equal(await lib(), "b.zig");
    workspace.files.close(buffer.path);
    assert.equal(await lib(), "a.zig");
    delete files["build.zig"];
    assert.equal(await lib(), undefined);
  });

  it("reads a long script in slices, and holds up only the questions that need it", async () => {
    const filler = '    _ = b.step(b.fmt("{s}", .{"a"}), "");\n'.repeat(4000);
    const script = scriptFor('b.path("a.zig")').replace("{\n", `{\n${filler}`);
    const files = { "main.zig": "", "a.zig": "", "b.zig": "", "build.zig": script };
    const workspace = new Workspace({ fileSystem: memoryFileSystem(files), readsInSlices: true });
    const buffer = workspace.files.open(join(PROJECT, "build.zig"), script);
    const needsScript = imported(workspace, "main.zig", "lib");
    assert.equal(
      await Promise.race([needsScript, imported(workspace, "main.zig", "main.zig")]),
      "main.zig",
    );
    const start = script.indexOf("a.zig");
    buffer.edit({ start, end: start + 1, text: "b" });
    assert.equal(await needsScript, "b.zig");
  });

  it("sees a dependency once it is fetched, and when the manifest changes", async () => {
    const manifest = (hash) => `.{ .dependencies = .{ .lib = .{ .hash = "${hash}" } } }`;
    const files = {
      "main.zig": "",
      "build.zig": scriptFor('b.dependency("lib", .{}).path("build.zig")'),
      "build.zig.zon": manifest("new"),
      "zig-pkg/old/build.zig": "",
    };
    const workspace = memoryWorkspace(files);
    assert.equal(await imported(workspace, "main.zig", "lib"), undefined);
    files["zig-pkg/new/build.zig"] = "";
    assert.equal(await imported(workspace, "main.zig", "lib"), "zig-pkg/new/build.zig");
    files["build.zig.zon"] = manifest("old");
    assert.equal(await imported(workspace, "main.zig", "lib"), "zig-pkg/old/build.zig");
  });
});

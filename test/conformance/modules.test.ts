import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { constants, copyFileSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { Workspace } from "../../server/src/workspace/workspace";
import { hoverText } from "../support/hover";
import { folderWith } from "../support/run-command";
import { zigExecutable, zigLibDir } from "./support/zig";

describe("modules, against Zig", () => {
  const scratch = folderWith();
  const variables = { ZIG_LIB_DIR: zigLibDir, ZIG_GLOBAL_CACHE_DIR: join(scratch, "cache") };
  const zig = (cwd, ...args) =>
    execFileSync(zigExecutable, args, { cwd, env: variables, encoding: "utf8", stdio: "pipe" });
  const workspace = new Workspace({ variables });

  it("finds a package where `zig fetch` puts it", async () => {
    const [app, dep] = ["app", "dep"].map((name) => join(scratch, name));
    for (const folder of [app, dep]) {
      mkdirSync(folder);
      zig(folder, "init");
    }
    zig(app, "fetch", "--save", "../dep");
    const script = `pub fn build(b: *@import("std").Build) void {
      b.addModule("app", .{}).addImport("dep", b.dependency("dep", .{}).module("dep"));
    }`;
    writeFileSync(join(app, "build.zig"), script);
    const [fetched, own] = await workspace.answer(() =>
      [app, dep].map((folder) =>
        workspace.importOf(workspace.files.get(join(folder, "src/main.zig")), "dep"),
      ),
    );
    assert.match(relative(app, fetched.path), /^zig-pkg.dep-0\.0\.0-[\w-]+.src.root\.zig$/);
    assert.equal(own.path, join(dep, "src/root.zig"));
  });

  it("reads std from the real `zig env`, and sees it beside the compiler without that", async () => {
    const home = folderWith();
    const copy = join(home, basename(zigExecutable));
    copyFileSync(zigExecutable, copy, constants.COPYFILE_FICLONE);
    symlinkSync(zigLibDir, join(home, "lib"), "junction");
    const beside = new Workspace({ variables: { PATH: home } });
    const main = beside.files.open(join(scratch, "main.zig"), "");
    assert.equal(beside.modules.pathOf(main, "std"), join(home, "lib/std/std.zig"));

    // Zig also looks further up than we do.
    const deep = join(home, "a/b", basename(copy));
    mkdirSync(dirname(deep), { recursive: true });
    copyFileSync(copy, deep, constants.COPYFILE_FICLONE);
    const asked = new Workspace({
      variables: { PATH: dirname(deep), HOME: home, LOCALAPPDATA: home },
    });
    assert.equal(asked.modules.pathOf(main, "std"), undefined);
    assert.deepEqual(await asked.modules.stdStatus(main.path), { stdDir: join(home, "lib/std") });
  });

  it("has every declaration of the real `builtin`, with types that resolve", async () => {
    const real = zig(scratch, "build-exe", "--show-builtin");
    const uses = ["os.tag", "cpu.arch", "target.ofmt", "zig_version.major", "abi.isGnu"];
    const text = `const builtin = @import("builtin");\ntest { ${uses.map((use) => `_ = builtin.${use};`).join(" ")} }`;
    const file = workspace.files.open(join(scratch, "uses.zig"), text);
    await workspace.answer(() => {
      const { root } = workspace.importOf(file, "builtin");
      const names = [...real.matchAll(/^pub const (\w+)/gm)].map((match) => match[1]);
      assert.ok(names.length > 20);
      assert.deepEqual(
        names.filter((name) => root.membersNamed(name).length === 0),
        [],
      );
      for (const use of uses) {
        const hover = hoverText(workspace, file, text.indexOf(use) + use.length - 1);
        assert.match(hover ?? "", new RegExp(`${use.split(".")[1]}[:(]`));
      }
    });
  });
});

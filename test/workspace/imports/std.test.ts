import assert from "node:assert/strict";
import { chmodSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { isAbsolute, join, parse, relative, resolve } from "node:path";
import { Workspace } from "../../../server/src/workspace/workspace";
import { stdDirIn } from "../../../server/src/workspace/imports/zig-env";
import { memoryWorkspace, PROJECT } from "../../support/memory-file-system";
import { folderWith } from "../../support/run-command";

describe("std", () => {
  const files = {
    "one/lib/std/std.zig": "",
    "two/std/std.zig": "",
    "src/std/std.zig": 'const std = @import("std");',
    "renamed/std.zig": "",
    "renamed/Target.zig": "",
    "main.zig": "",
  };
  const at = (path) => join(PROJECT, path);
  const statusOf = (path, settings, variables) =>
    memoryWorkspace(files, settings, variables).modules.stdStatus(at(path));

  it("is the copy around a file, then the setting, then ZIG_LIB_DIR", async () => {
    const variables = { ZIG_LIB_DIR: at("two") };
    for (const path of ["one/lib/std/os/linux.zig", "one/lib/compiler/aro.zig"]) {
      assert.equal((await statusOf(path, { zigLibPath: at("two") })).stdDir, at("one/lib/std"));
    }
    assert.deepEqual(await statusOf("renamed/os/x.zig", {}, variables), { stdDir: at("renamed") });
    for (const folder of ["one", "one/lib", "one/lib/std"]) {
      const status = await statusOf("main.zig", { zigLibPath: at(folder) }, variables);
      assert.deepEqual(status, { stdDir: at("one/lib/std") });
    }
    assert.deepEqual(await statusOf("src/std/x.zig", {}, variables), { stdDir: at("two/std") });
  });

  it("holds its own files, and none of a project that has a std/std.zig", async () => {
    const own = { "app/build.zig": "", "app/src/std/std.zig": "", "app/lib/std/std.zig": "" };
    const workspace = memoryWorkspace({ ...files, ...own }, { zigLibPath: at("two") });
    const { modules } = workspace;
    await workspace.answer(() => {
      assert.equal(modules.stdHolding(at("two/std/mem.zig")).path, at("two/std/std.zig"));
      assert.equal(modules.modulesOf(at("renamed/os/x.zig"))[0].path, at("renamed/std.zig"));
      assert.equal(modules.stdHolding(at("one/lib/compiler/aro.zig")), undefined);
      for (const path of Object.keys(own).map(at)) {
        assert.equal(modules.stdHolding(path), undefined);
        assert.equal(modules.pathOf(workspace.files.get(path), "std"), at("two/std/std.zig"));
      }
    });
  });

  it("is missed with the cause and the remedy", async () => {
    assert.match((await statusOf("main.zig")).problem, /^No zig was found on PATH.*zigLibPath/);
    const wrongLib = await statusOf("main.zig", { zigLibPath: at("none") });
    assert.match(wrongLib.problem, /none, does not hold std\/std.zig/);
    const wrongZig = await statusOf("main.zig", { zigPath: at("none") });
    assert.match(wrongZig.problem, /none, is no program/);
  });

  it("is the same for builtin as for its importer", async () => {
    const workspace = memoryWorkspace(files, { zigLibPath: at("one") });
    await workspace.answer(() => {
      for (const [importer, std] of [
        ["main.zig", "one/lib/std"],
        ["renamed/std.zig", "renamed"],
      ]) {
        const builtin = workspace.importOf(workspace.files.get(at(importer)), "builtin");
        assert.ok(!isAbsolute(builtin.path));
        assert.equal(workspace.importOf(builtin, "std").path, at(`${std}/std.zig`));
      }
    });
  });

  it("decides whether builtin has `optimize`", async () => {
    for (const [extra, has] of [
      [{}, false],
      [{ "one/lib/std/lang.zig": "" }, true],
    ]) {
      const workspace = memoryWorkspace({ ...files, ...extra }, { zigLibPath: at("one") });
      const { text } = await workspace.answer(() =>
        workspace.importOf(workspace.files.get(at("main.zig")), "builtin"),
      );
      assert.equal(text.includes("pub const optimize: std.lang.Optimize;"), has);
    }
  });

  it("is read from both formats of zig env", () => {
    assert.equal(stdDirIn('.{\n .std_dir = "caf\\xc3\\xa9/std",\n}', PROJECT), at("café/std"));
    assert.equal(stdDirIn('{\n "std_dir": "/caf\\u00e9/std"\n}', PROJECT), resolve("/café/std"));
  });
});

(process.platform === "win32" ? describe.skip : describe)("zig env", () => {
  /** A workspace whose `zig` is a shell script, in which `$HERE` is its folder. */
  function withZig(script, searchPath = (folder) => folder, zigEnvPatience = undefined) {
    const folder = folderWith({ zig: `#!/bin/sh\n${script}`, "x/std/std.zig": "", "a.zig": "" });
    chmodSync(join(folder, "zig"), 0o755);
    const workspace = new Workspace({
      variables: { PATH: searchPath(folder), HERE: folder },
      zigEnvPatience,
    });
    const path = join(folder, "a.zig");
    const ask = (name) =>
      workspace.answer(() => workspace.importOf(workspace.files.get(path), name));
    return { folder, ask, status: () => workspace.modules.stdStatus(path) };
  }

  it("runs once, away from the project, and may print a relative path", async () => {
    const { folder, ask, status } = withZig(
      'pwd >> "$HERE/log"; echo ".std_dir = \\".$HERE/x/std\\""',
    );
    const [std] = await Promise.all([ask("std"), ask("std"), status()]);
    assert.equal(std.path, join(folder, "x/std/std.zig"));
    assert.equal(readFileSync(join(folder, "log"), "utf8"), `${parse(folder).root}\n`);
  });

  it("is not found through a relative or empty entry of PATH", async () => {
    const before = process.cwd();
    const { folder, status } = withZig(
      ': > "$HERE/ran"',
      (own) => `:.:${join("..", relative(join(own, ".."), own))}:`,
    );
    process.chdir(folder);
    const { problem } = await status().finally(() => process.chdir(before));
    assert.match(problem, /^No zig was found/);
    assert.ok(!existsSync(join(folder, "ran")));
  });

  for (const [script, problem] of [
    ["echo rubbish", /printed no std_dir/],
    ["while :; do echo rubbish rubbish rubbish; done", /printed no std_dir/],
    [
      "echo no build.zig >&2; exit 3",
      /exit code 3 \(no build.zig\).*version manager.*in the project/,
    ],
    ['echo \'{"std_dir": "/nowhere/std"}\'', /\/nowhere\/std, does not hold/],
  ]) {
    it(`gives a message for: ${script}`, async () => {
      assert.match((await withZig(script).status()).problem, problem);
    });
  }

  const untilTold =
    'until [ -e "$HERE/go" ]; do /bin/sleep 0.02; done; echo ".std_dir = \\"$HERE/x/std\\""';

  it("holds up only what needs std", async () => {
    const { folder, ask } = withZig(untilTold);
    const needsStd = ask("std");
    assert.equal((await Promise.race([needsStd, ask("a.zig")])).path, join(folder, "a.zig"));
    writeFileSync(join(folder, "go"), "");
    assert.equal((await needsStd).path, join(folder, "x/std/std.zig"));
  });

  it("is not waited for beyond the patience, and tells when it has ended after all", async () => {
    let lateEnds = 0;
    const { folder, ask, status } = withZig(untilTold, undefined, {
      ms: 1,
      onLate: () => lateEnds++,
    });
    assert.equal(await ask("std"), undefined);
    writeFileSync(join(folder, "go"), "");
    assert.deepEqual(await status(), { stdDir: join(folder, "x/std") });
    assert.equal(lateEnds, 1);
    assert.ok(await ask("std"));
  });
});

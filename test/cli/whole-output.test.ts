import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bareEnvironment, commandScript, folderWith, runCommand } from "../support/run-command";

const functions = (count) =>
  Array.from({ length: count }, (_, n) => `/// Number ${n}.\npub fn f${n}() void {}\n`).join("");
const filesBelow = (folder) => readdirSync(folder, { recursive: true, encoding: "utf8" });
const describeOnUnix = process.platform === "win32" ? describe.skip : describe;

describeOnUnix("output to a file that stops growing", () => {
  const cwd = folderWith({ "a.zig": functions(200) });
  const limited = (command) =>
    spawnSync(
      "/bin/sh",
      ["-c", `ulimit -f 1; "$0" "$1" ${command}`, process.execPath, commandScript],
      {
        cwd,
        env: bareEnvironment,
        encoding: "utf8",
      },
    );

  for (const command of ["check --fix - < a.zig", "doc a.zig", "comments a.zig", "doc --help"])
    it(`fails ${command}, and says so once`, () => {
      const { status, stderr } = limited(`${command} > out`);
      assert.equal(status, 3);
      assert.equal(stderr.match(/cannot write standard output: file too large/g)?.length, 1);
    });

  it("fails doc -o, and leaves nothing", () => {
    const { status, stderr } = limited("doc -f html a.zig -o site");
    assert.deepEqual([status, existsSync(join(cwd, "site"))], [3, false]);
    assert.match(stderr, /cannot write site.*: file too large/);
  });
});

describeOnUnix("doc -o that is stopped", () => {
  const sources = Object.fromEntries(
    Array.from({ length: 400 }, (_, n) => [`src/f${n}.zig`, functions(1)]),
  );

  for (const signal of ["SIGINT", "SIGTERM"] as const)
    it(`leaves all pages or none on ${signal}, and ends by it`, async () => {
      const cwd = folderWith(sources);
      const out = join(cwd, "out");
      mkdirSync(out);
      const child = spawn(process.execPath, [commandScript, "doc", "src", "-o", "out"], {
        cwd,
        env: bareEnvironment,
      });
      const watcher = watch(out).once("change", () => child.kill(signal));
      const [status, endedBy] = await once(child, "exit");
      watcher.close();
      const left = filesBelow(out);
      assert.deepEqual(
        left.filter((name) => name.endsWith(".tmp")),
        [],
      );
      if (left.length === 0) assert.equal(endedBy, signal);
      else assert.deepEqual([left.length, endedBy ?? status], [401, endedBy ? signal : 0]);
    });

  it("is cleaned up after by the next run, which spares one that is still at work", () => {
    const cwd = folderWith({ "src/a.zig": "", "src/sub/b.zig": "" });
    const doc = (...more) => runCommand(["doc", "-r", "src", "-o", "out", ...more], { cwd });
    doc();
    const pages = filesBelow(join(cwd, "out"));
    const ended = spawnSync("/bin/sh", ["-c", ""]).pid;
    const atWork = `.zig-doc-lsp-${process.pid}-${Date.now()}-0.tmp`;
    const abandoned = [`sub/.zig-doc-lsp-${ended}-${Date.now()}-0.tmp`, ".zig-doc-lsp-1-1-0.tmp"];
    for (const name of [atWork, "mine.tmp", ...abandoned])
      writeFileSync(join(cwd, "out", name), "");
    assert.equal(doc("--check").stdout.match(/^left over: /gm)?.length, 2);
    assert.equal(doc().status, 0);
    assert.deepEqual(filesBelow(join(cwd, "out")).sort(), [atWork, "mine.tmp", ...pages].sort());
  });
});

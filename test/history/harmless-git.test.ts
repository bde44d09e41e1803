import assert from "node:assert/strict";
import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { folderWith } from "../support/run-command";
import { judge } from "../change/support";
import { Repo, ring, user } from "./support";

/** A script that notes in a log that it ran. */
function tripwire() {
  const folder = folderWith();
  const log = join(folder, "log");
  const script = (name, rest = "") => {
    const path = join(folder, name);
    writeFileSync(path, `#!/bin/sh\necho ${name} >> "${log}"\n${rest}\n`, { mode: 0o755 });
    return path;
  };
  return { folder, script, hasRun: () => existsSync(log), reset: () => rmSync(log) };
}

function stampsBelow(folder) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => {
    const { mtimeMs, size } = statSync(join(folder, name));
    return `${name} ${mtimeMs} ${size}`;
  });
}

(process.platform === "win32" ? describe.skip : describe)("asking git", () => {
  it("runs nothing that the repository configures, and changes nothing", () => {
    const wire = tripwire();
    const attributes = "*.zig diff=wire filter=wire\n";
    const repo = Repo.with({
      "ring.zig": ring(),
      "user.zig": user(),
      ".gitattributes": attributes,
    });
    repo.commit({ "ring.zig": ring("append") });
    // Git starts the program for signatures only on a commit that has one.
    const signature = "gpgsig -----BEGIN PGP SIGNATURE-----\n \n -----END PGP SIGNATURE-----";
    const signed = repo.git("cat-file", "commit", "HEAD").replace("\n\n", `\n${signature}\n\n`);
    writeFileSync(join(wire.folder, "commit"), `${signed}\n`);
    repo.git("reset", repo.git("hash-object", "-w", "-t", "commit", join(wire.folder, "commit")));
    repo.write({ "ring.zig": ring("append", "value"), "user.zig": null, "moved.zig": user() });

    for (const hook of ["post-index-change", "reference-transaction", "pre-auto-gc"])
      wire.script(hook);
    const settings = {
      "core.fsmonitor": wire.script("fsmonitor"),
      "core.pager": wire.script("pager", "cat"),
      "pager.blame": "true",
      "core.hooksPath": wire.folder,
      "diff.external": wire.script("external"),
      "diff.wire.command": wire.script("command"),
      "diff.wire.textconv": wire.script("textconv", 'cat "$1"'),
      "diff.wire.cachetextconv": "true",
      "filter.wire.clean": wire.script("clean", "cat"),
      "filter.wire.smudge": wire.script("smudge", "cat"),
      "log.showSignature": "true",
      "gpg.program": wire.script("gpg"),
      "blame.ignoreRevsFile": "missing",
      "color.ui": "always",
    };
    for (const [key, value] of Object.entries(settings)) repo.git("config", key, value);
    const before = stampsBelow(repo.folder);
    const { findings, stderr } = repo.check();
    assert.deepEqual(
      findings.map(({ replacement }) => replacement),
      ["append", "value", "append"],
    );
    assert.equal(stderr, "");
    assert.ok(!wire.hasRun());
    assert.deepEqual(stampsBelow(repo.folder), before);

    const judged = (...args) => judge(repo, args).findings.map(({ file }) => file);
    assert.deepEqual(judged("--since", "HEAD^"), ["moved.zig", "ring.zig", "ring.zig"]);
    assert.ok(!wire.hasRun());
    assert.deepEqual(stampsBelow(repo.folder), before);

    // The index is left with what git would want to refresh: a file that only seems to have changed.
    repo.git("add", "ring.zig");
    wire.reset();
    repo.write({ "ring.zig": ring("append", "value") });
    const staged = stampsBelow(repo.folder);
    assert.deepEqual(judged("--staged"), ["ring.zig"]);
    assert.ok(!wire.hasRun());
    assert.deepEqual(stampsBelow(repo.folder), staged);

    for (const plain of [
      ["diff", "HEAD"],
      ["diff", "--cached"],
      ["status"],
      ["log", "-1"],
      ["blame", "--no-ignore-revs-file", "ring.zig"],
    ]) {
      repo.git(...plain);
      assert.ok(wire.hasRun(), `A plain git ${plain[0]} should trip the wire.`);
      wire.reset();
    }
  });

  it("fetches nothing into a partial clone, and says what it lacks", () => {
    const wire = tripwire();
    const origin = Repo.with({ "ring.zig": ring() });
    origin.commit({ "ring.zig": ring("append") });
    origin.git("config", "uploadpack.allowFilter", "true");
    const clone = new Repo();
    clone.git("clone", "--filter=blob:none", pathToFileURL(origin.folder).href, ".");
    clone.git("config", "remote.origin.uploadpack", wire.script("upload", 'git upload-pack "$@"'));
    clone.git("config", "protocol.file.allow", "always");

    const before = stampsBelow(clone.folder);
    const { status, stderr } = clone.check();
    assert.equal(status, 0);
    assert.match(stderr, /^zig-doc-lsp: git could not read all of the history of .*\n$/);
    assert.equal(judge(clone, ["--since", "HEAD^"]).status, 3);
    assert.ok(!wire.hasRun());
    assert.deepEqual(stampsBelow(clone.folder), before);
    clone.git("blame", "ring.zig");
    assert.ok(wire.hasRun(), "A plain git blame should fetch.");
  });
});

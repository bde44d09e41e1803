// `check --since` and `--staged` on an ordinary commit, against a plain `check` of the same files.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { zigFiles, zigLibDir } from "../conformance/support/zig";
import { environment, median, printTable, scratch, timed } from "./support";

const TARGET = 1.5;
const RUNS = 5;

export async function change({ command: [node, script] }) {
  const rows = [];
  for (const part of ["Io", ""]) {
    const { folder: cwd, count } = stagedChange(part);
    const times = new Map([[], ["--since=HEAD"], ["--staged"]].map((flags) => [flags, []]));
    for (let run = 0; run < RUNS; run++) {
      for (const [flags, all] of times) {
        const args = [script, "check", "--format=json", ...flags];
        let found;
        all.push(
          await timed(() => {
            found = spawnSync(node, args, { cwd, env: environment, encoding: "utf8" }).stdout;
          }),
        );
        if (flags.length > 0) assert.match(found, /stale-reference/);
      }
    }
    const [plain, since, staged] = [...times.values()].map(median);
    const worst = Math.max(since, staged) / plain;
    rows.push([`${count} files`, plain, since, staged, worst, worst <= TARGET ? "met" : "missed"]);
  }
  printTable(
    ["wall ms, with git", "check", "--since", "--staged", "ratio", `target of ${TARGET}`],
    rows,
  );
}

/** A part of std as a project. The commit to come edits five files, and renames one mentioned function. */
function stagedChange(part: string) {
  const folder = join(scratch, `change-${part}`);
  const source = join(zigLibDir, "std", part);
  const paths = zigFiles(join("std", part)).map((path) => join(folder, relative(source, path)));
  const git = (...args: string[]) => execFileSync("git", args, { cwd: folder, stdio: "ignore" });
  cpSync(source, folder, { recursive: true });
  git("init");
  git("add", "--all");
  git("-c", "user.name=B", "-c", "user.email=b@example.invalid", "commit", "--message=First");

  const edit = (path: string, change: (text: string) => string) =>
    writeFileSync(path, change(readFileSync(path, "utf8")));
  const reader = join(folder, part ? "" : "Io", "Reader.zig");
  edit(reader, (text) => text.replace(/(?<!`)\btakeDelimiterInclusive\b/g, "takeThrough"));
  for (const share of [0.2, 0.4, 0.6, 0.8])
    edit(paths[Math.floor(share * paths.length)], (text) => `${text}\npub fn added() void {}\n`);
  git("add", "--all");
  return { folder, count: paths.length };
}

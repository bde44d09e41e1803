// `check --history` on a made-up project of 500 files and 5,000 commits.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { zigFiles, zigLibDir } from "../conformance/support/zig";
import { random } from "../support/random";
import { environment, printTable, scratch, scratchFile } from "./support";

const FILES = 500;
const COMMITS = 5000;
const RENAMES = 100;

/** Notes the CPU time of the command itself, which leaves out git's. */
const PROBE = `process.on("exit", () => {
  const { user, system } = process.cpuUsage();
  require("node:fs").writeFileSync(process.env.CPU_LOG, String((user + system) / 1000));
});`;

export async function history({ command }) {
  const project = join(scratch, "history");
  makeProject(project);
  const [plain, withHistory] = [[], ["--history"]].map((flags) => measure(command, project, flags));
  assert.ok(
    withHistory.stale >= RENAMES / 2,
    `Only ${withHistory.stale} stale mentions were found.`,
  );
  printTable(
    [`${FILES} files, ${COMMITS} commits`, "own CPU ms", "ratio", "wall ms, with git", "stale"],
    [
      ["check", plain.cpu, 1, plain.wall, "0"],
      [
        "check --history",
        withHistory.cpu,
        withHistory.cpu / plain.cpu,
        withHistory.wall,
        `${withHistory.stale}`,
      ],
    ],
  );
}

function measure([node, script]: string[], cwd: string, flags: string[]) {
  const [probe, log] = [scratchFile("probe.cjs", PROBE), join(scratch, "cpu")];
  rmSync(log, { force: true });
  const start = performance.now();
  const args = ["--require", probe, script, "check", "--format=json", ...flags];
  const env = { ...environment, CPU_LOG: log };
  const { stdout, stderr } = spawnSync(node, args, { cwd, env, encoding: "utf8" });
  assert.equal(stderr, "");
  const stale = JSON.parse(stdout).filter(({ code }) => code === "stale-reference").length;
  return { wall: performance.now() - start, cpu: Number(readFileSync(log, "utf8")), stale };
}

/**
 * Files of std. Each commit rewords one comment that has code in it, so that the mentions'
 * wordings are spread over all commits; some also rename a mentioned parameter in the code alone.
 */
function makeProject(folder: string): void {
  const std = join(zigLibDir, "std");
  const next = random(1);
  const files = zigFiles("std")
    .map((path) => ({
      name: relative(std, path).replaceAll("\\", "/"),
      lines: readFileSync(path, "utf8").split("\n"),
    }))
    .sort((a, b) => a.name.split("/").length - b.name.split("/").length)
    .slice(0, FILES);
  const places = files.flatMap((file) =>
    file.lines.flatMap((line, index) => (/^\s*\/\/\/[^`]*`\w+`/.test(line) ? { file, index } : [])),
  );
  const stream: Buffer[] = [];
  const commit = (number, changed) => {
    stream.push(
      Buffer.from(
        `commit refs/heads/main\ncommitter B <b@example.invalid> ${1e9 + number} +0000\ndata 0\n`,
      ),
    );
    for (const { name, lines } of changed) {
      const bytes = Buffer.from(lines.join("\n"));
      stream.push(Buffer.from(`M 100644 inline std/${name}\ndata ${bytes.length}\n`), bytes);
    }
  };
  commit(0, files);
  for (let number = 1, renames = 0; number < COMMITS; number++) {
    const { file, index } = next.pick(places);
    const isDue = renames < (RENAMES * number) / COMMITS;
    if (isDue && renameParameter(file.lines, index)) renames++;
    else file.lines[index] += " x";
    commit(number, [file]);
  }
  mkdirSync(folder);
  const git = (args, input?) =>
    assert.equal(spawnSync("git", args, { cwd: folder, input }).status, 0);
  git(["init", "--initial-branch=main"]);
  git(["fast-import", "--quiet"], Buffer.concat(stream));
  git(["reset", "--hard"]);
}

function renameParameter(lines: string[], index: number): boolean {
  const name = /`(\w+)`/.exec(lines[index])![1];
  const head = lines.findIndex((line, at) => at > index && !/^\s*\/\//.test(line));
  const renamed = lines[head]?.replace(new RegExp(`(fn .*[( ])${name}:`), `$1${name}_new:`);
  if (renamed === lines[head]) return false;
  lines[head] = renamed;
  return true;
}

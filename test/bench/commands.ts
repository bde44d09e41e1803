// The commands over all of std, and over ten times their input.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zigExecutable, zigLibDir } from "../conformance/support/zig";
import {
  environment,
  largeFile,
  median,
  printTable,
  repeated,
  scratch,
  scratchFile,
  timed,
} from "./support";

const RUNS = 7;
const std = join(zigLibDir, "std");

export async function commands({ command }) {
  const ours = (...args) => [...command, ...args];
  const format = await medianTime([zigExecutable, "fmt", "--check", std]);
  const rows = [["zig fmt --check", format, 1]];
  for (const flags of [["--no-lints"], [], ["--hints"]]) {
    const time = await medianTime(ours("check", ...flags, std));
    rows.push([["check", ...flags].join(" "), time, time / format]);
  }
  const root = join(std, "std.zig");
  let outputs = 0;
  const output = () => ["--output", join(scratch, `std${outputs++}`)];
  for (const [name, args] of [
    [
      "doc --follow --individual-headings",
      () => ["doc", root, "--follow", "--individual-headings", ...output()],
    ],
    ["doc --format html", () => ["doc", root, "--format", "html", ...output()]],
    ["search", () => ["search", "trim", "whitespace"]],
  ]) {
    const time = median(await repeated(3, () => medianTime(ours(...args()), 1)));
    rows.push([name, time, time / format]);
  }
  printTable(["over std", "median ms", "ratio"], rows);

  const [bare, withPages] = ["bare", "with-pages"].map((name) => join(scratch, name));
  for (const folder of [bare, withPages]) cpSync(join(std, "Io"), folder, { recursive: true });
  const page = "# Title\n\nWords with `code`.\n\n```sh\nzig build\n```\n\n".repeat(200);
  for (let index = 0; index < 50; index++) writeFileSync(join(withPages, `${index}.md`), page);
  const [without, paid] = await repeated(2, (index) =>
    medianTime(ours("check", [bare, withPages][index])),
  );
  printTable(
    ["median ms", "without", "with", "ratio", "target"],
    [["check, 50 pages with no Zig fence", without, paid, paid / without, "1.05"]],
  );

  const posix = ours("doc", "--no-source", join(std, "posix.zig"));
  const [markdown, json] = [
    await medianTime(posix, 3),
    await medianTime([...posix, "-f", "json"], 3),
  ];
  printTable(
    ["median ms", "Markdown", "JSON", "ratio (target 5)"],
    [["doc --no-source std/posix.zig", markdown, json, json / markdown]],
  );

  const copy = readFileSync(largeFile, "utf8").replace(/^\/\/!.*\n/gm, "");
  const copies = (count) =>
    Array.from(
      { length: count },
      (_, index) => `pub const part${index} = struct {\n${copy}};\n`,
    ).join("");
  const files = [1, 10].map((count) => scratchFile(`file${count}.zig`, copies(count)));
  const folders = [1, 10].map((count) => {
    for (let index = 0; index < count; index++) {
      cpSync(join(std, "Io"), join(scratch, `folder${count}`, `part${index}`), { recursive: true });
    }
    return join(scratch, `folder${count}`);
  });
  const growth = [];
  for (const [name, inputs, args] of [
    ["check, one file", files, ["check"]],
    ["check, a folder", folders, ["check"]],
    ["doc, one file", files, ["doc", "--include-private", "--individual-headings"]],
    ["doc, a folder", folders, ["doc", "--recursive", "--output", join(scratch, "pages")]],
  ]) {
    const [once, tenfold] = await repeated(2, (index) =>
      medianTime(ours(...args, inputs[index]), 3),
    );
    growth.push([name, once, tenfold, tenfold / once]);
  }
  printTable(["median ms", "once", "ten times", "ratio"], growth);
}

export async function medianTime([program, ...args], runs = RUNS) {
  const run = () => {
    const { status, stderr } = spawnSync(program, args, {
      cwd: scratch,
      env: environment,
      stdio: ["ignore", "ignore", "pipe"],
    });
    assert.ok(status === 0 || status === 1, `${args.join(" ")} failed: ${stderr}`);
  };
  return median(await repeated(runs, () => timed(run)));
}

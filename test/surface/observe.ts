// Reads the public surface off a built package, from outside, as a list of facts.

import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { LspClient, uriOf } from "../support/lsp-client";
import { bareEnvironment, folderWith } from "../support/run-command";

const project = {
  "build.zig": `pub fn build(b: *@import("std").Build) void {
    _ = b.addModule("kit", .{ .root_source_file = b.path("src/root.zig") });
}`,
  "src/root.zig": `//! A kit.
pub const parts = @import("parts/index.zig");
/// Deprecated: use \`Motor\`.
pub const Engine = Motor;
/// Turns. See \`Motor.halt\`.
pub const Motor = struct {
    /// In a minute.
    speed: u32,
    pub const limit = 1;
    /// Stops.
    ///
    /// Parameters:
    /// - \`motor\`: which one.
    pub fn halt(motor: Motor) Fault!void {}
    test halt {}
};
pub const Fault = error{Stuck};
pub const Gear = enum { low };
pub const Load = union { light: u8 };
pub const Speed = u32;
pub const most = 9;
pub var count: u8 = 0;
pub fn start() !void {} // TODO: sooner
`,
  "src/parts/index.zig": "/// One.\npub const one = 1;\n",
  "faults/placement.zig": `/// a\ntest {}\n/// b\ncomptime {}\nx: u8, /// c\n//! d\nconst e = /// f\n 1;\n/// \x01\nconst g = 1;\n/** h */\nconst i = 1;\n/// j\n`,
  "faults/deep.zig": `const a = ${"(".repeat(100_000)}`,
  "faults/config/zig-doc-lsp.json": "{",
  "faults/config/a.zig": "",
  "warning/a.zig": "/// `open\nconst a = 1;\n",
  "unparsed.zig": "const = ;\n",
};

const EXITS = [
  "check src",
  "check faults",
  "check warning",
  "check warning --deny-warnings",
  "check missing.zig",
  "check --unknown",
  "doc unparsed.zig",
  "doc src/root.zig -o new.md --check",
  "show src/root.zig:gone",
  "coverage src --fail-under 100",
  "search nothing",
];
const JSON_OUTPUTS = [
  "check faults --format json",
  "doc src/root.zig -f json",
  "show src/root.zig:Motor -f json",
  "coverage src -f json",
  "comments src",
  "search motor -f json",
];
const FOLDER_OUTPUTS = [
  "src/root.zig --follow",
  "src/root.zig --follow -f json",
  "src -r",
  "-f html",
];

export async function observeSurface(root: string): Promise<string[]> {
  const cwd = folderWith(project);
  const script = join(root, "dist/zig-doc-lsp.js");
  const run = (line) =>
    spawnSync(process.execPath, [script, ...line.split(" ")], {
      cwd,
      env: bareEnvironment,
      encoding: "utf8",
    });
  const read = (path) => readFileSync(join(root, path), "utf8");
  const facts: string[] = [];
  const add = (kind, names) => facts.push(...names.map((name) => `${kind}: ${name}`));

  const help = run("--help").stdout;
  const commands = help.match(/(?<=^ {2})[a-z]+(?= \[)/gm);
  const flagsIn = (text) => text.match(/(?<=^ +(?:-\w, )?)--?\w[\w-]*/gm);
  add("command", commands);
  add("flag", flagsIn(help));
  for (const command of commands) {
    const text = run(`${command} --help`).stdout;
    add(`flag of ${command}`, flagsIn(text));
    add(`format of ${command}`, /choices:([^)]*)/.exec(text)?.[1].match(/(?<=")\w+/g) ?? []);
  }
  for (const line of EXITS) add(`exit code of ${line}`, [run(line).status]);
  for (const line of JSON_OUTPUTS) {
    const { stdout } = run(line);
    const parts = line.startsWith("comments") ? stdout.trim().split("\n") : [stdout || "null"];
    add(
      `field of ${line.split(" ")[0]}`,
      parts.flatMap((part) => fieldsOf(JSON.parse(part))),
    );
  }
  for (const [index, line] of FOLDER_OUTPUTS.entries()) {
    if (run(`doc ${line} -o out${index}`).status !== 0) continue;
    const names = readdirSync(join(cwd, `out${index}`), { recursive: true, encoding: "utf8" });
    add(
      `file of doc ${line}`,
      names
        .filter((name) => /\.(md|json|html|txt)$/.test(name))
        .map((name) => name.replaceAll(sep, "/")),
    );
  }
  add(
    "code",
    JSON.parse(run(JSON_OUTPUTS[0]).stdout).map(({ code }) => code),
  );

  const manifest = JSON.parse(read("package.json"));
  const { properties } = manifest.contributes.configuration;
  add("rule", Object.keys(properties["zigDocLsp.rules"].properties));
  add("setting", Object.keys(properties));
  add(
    "editor command",
    manifest.contributes.commands.map(({ command }) => command),
  );
  add(
    "key of zig-doc-lsp.json",
    Object.keys(JSON.parse(read("schemas/config.schema.json")).properties),
  );
  add("entry point", [...Object.keys(manifest.exports), ...Object.keys(manifest.bin)]);
  add("export", Object.keys(await import(uriOf(join(root, "dist/library.mjs")))));
  add(
    "exported type",
    read(manifest.types)
      .match(/(?<=^export type \{).*?(?=\})/gms)
      .join()
      .match(/\w+/g),
  );

  const client = new LspClient({
    command: [process.execPath, script, "--stdio"],
    env: bareEnvironment,
  });
  add("capability", Object.keys((await client.initialize({ folders: [cwd] })).capabilities));
  const uri = uriOf(join(cwd, "src/root.zig"));
  client.open(uri, project["src/root.zig"]);
  for (const method of ["zigDocLsp/preview", "zigDocLsp/lookUp", "zigDocLsp/checkWorkspace"])
    add(
      `field of ${method}`,
      fieldsOf(await client.request(method, { textDocument: { uri }, query: "halt" })).filter(
        (field) => field.split(".").length < 4,
      ),
    );
  await client.stop();
  return [...new Set(facts)].sort();
}

/** The path of each value, with its type. */
function fieldsOf(value, path = ""): string[] {
  if (value === null) return path ? [`${path} null`] : [];
  if (Array.isArray(value))
    return [`${path} list`.trim(), ...value.flatMap((item) => fieldsOf(item, `${path}[]`))];
  if (typeof value !== "object") return [`${path} ${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, `${path}.${key}`));
}

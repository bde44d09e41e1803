import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { zigFilesBelow } from "../../../server/src/workspace/files/find-files";
import { RULES } from "../../../server/src/lints/rules";
import { Workspace } from "../../../server/src/workspace/workspace";
import { memoryWorkspace, PROJECT } from "../../support/memory-file-system";
import { folderWith } from "../../support/run-command";

const configOf = (text, path = "main.zig") =>
  memoryWorkspace({ "zig-doc-lsp.json": text }).configFor(join(PROJECT, path));
const levelsOf = (config) =>
  Object.fromEntries(RULES.map((rule) => [rule.code, config.levelOf(rule)]));
const problemsOf = (text) =>
  configOf(text).problems.map(({ line, column, cause }) => `${line}:${column} ${cause}`);

describe("the project file", () => {
  it("wins over the settings, and only the nearest one counts", () => {
    const workspace = memoryWorkspace(
      {
        "zig-doc-lsp.json": '{ "rules": { "deprecated": "off" } }',
        "lib/zig-doc-lsp.json": '{ "rules": { "empty": "error" }, "modules": { "a": "a.zig" } }',
      },
      { rules: { empty: "off", detached: "error" }, modules: { a: "/a.zig", b: "/b.zig" } },
    );
    const config = workspace.configFor(join(PROJECT, "lib/deep/x.zig"));
    assert.deepEqual(levelsOf(config), {
      ...levelsOf(configOf("")),
      empty: "error",
      detached: "error",
    });
    assert.deepEqual(config.modules, { a: join(PROJECT, "lib/a.zig"), b: "/b.zig" });
    assert.equal(levelsOf(workspace.configFor("untitled:1")).empty, "off");
  });

  it("may hold a byte order mark, comments, trailing commas, $schema, or nothing", () => {
    const config = configOf(
      '\ufeff// a\r\n{ "$schema": "x", /* b */ "rules": { "empty": "off", }, }',
    );
    assert.deepEqual([levelsOf(config).empty, config.problems], ["off", []]);
    assert.deepEqual(problemsOf("// Nothing yet.\n"), []);
  });

  it("holds the reflow width, and the options of commands with their faults", () => {
    const text = `{ "reflowWidth": 72, "coverage": [1],
"doc": { "guide": [], "headerLevel": 7, "follow": true, "dependencyUrls": { "a": "ftp://a" } } }`;
    assert.deepEqual(problemsOf(text), [
      '1:22 "coverage" must be an object, not a list',
      '2:10 unknown key "guide"; did you mean "guides"?',
      '2:23 "headerLevel" must be a number from 1 to 6, not 7',
      `2:77 a dependency's docs must be an address that starts with https:// or http://, not "ftp://a"`,
    ]);
    assert.deepEqual([configOf(text).reflowWidth, configOf(text).doc.follow], [72, true]);
  });

  it("names each bad entry, and applies the rest", () => {
    const text = `{
"exlude": [], "zigPath": "./zig",
"rules": { "broken_reference": "off", "empty": "warn", "detached": "error" },
"exclude": [3, "../x"], "modules": { "std": "x.zig", "a": [] }
}`;
    assert.deepEqual(problemsOf(text), [
      '2:1 unknown key "exlude"; did you mean "exclude"?',
      '2:15 unknown key "zigPath"; expected "$schema", "rules", "exclude", "modules", "reflowWidth", "doc" or "coverage"',
      '3:12 unknown rule "broken_reference"; did you mean "broken-reference"?',
      '3:39 the level of "empty" must be "off", "hint", "warning" or "error", not "warn"',
      "4:13 a pattern must be a file name, a folder name or a glob, not 3",
      "4:16 a pattern cannot leave the folder of this file",
      `4:38 the module "std" is Zig's own, and cannot be set here`,
      '4:54 the module "a" must be the path of its root file, not a list',
    ]);
    assert.equal(levelsOf(configOf(text)).detached, "error");
    assert.ok(configOf(text).problems.every(({ isFatal }) => !isFatal));
  });

  for (const [text, problem] of [
    ['{\n "rules": {}\n "exclude": [] }', "3:2 expected a comma before this"],
    ["\ufeff{ rules: {} }", '1:3 unexpected "rules"; text goes in straight double quotes'],
    ['{ "exclude": ["src\\gen"] }', "1:15 this string has a bad escape; write paths with /"],
    ["{\u00a0}", "1:2 unexpected invisible character U+00A0"],
    ['["vendor"]', "1:1 the file must be an object, not a list"],
    ["[".repeat(100_000), "1:1 it nests too deeply"],
    [Buffer.from("\ufeff{}", "utf16le"), "1:1 the file is UTF-16, and a config file must be UTF-8"],
  ]) {
    it(`is refused with: ${problem}`, () => {
      assert.deepEqual(problemsOf(text), [problem]);
      assert.ok(configOf(text).problems[0].isFatal);
    });
  }

  for (const [exclude, excluded, kept] of [
    [["vendor"], ["vendor/a.zig", "src/vendor/.b/c.zig"], ["vendors/a.zig", "vendor.zig"]],
    [
      ["./gen", "/out/"],
      ["gen/a.zig", "out/a.zig"],
      ["src/gen/a.zig", "src/out/a.zig"],
    ],
    [["a.zig/"], ["a.zig/b.zig"], ["a.zig"]],
    [["*.{pb,gen}.zig", "src\\**\\c.zig"], ["x/a.pb.zig", "src/c.zig", "src/x/y/c.zig"], ["c.zig"]],
    [["gen/*", "!gen/api.zig"], ["gen/a.zig"], ["gen/api.zig", "main.zig"]],
    [["gen/**", "!gen/api.zig"], ["gen/a.zig", "gen/x/a.zig"], ["gen/api.zig"]],
    [["caf\u00e9", "e\u0301te\u0301"], ["cafe\u0301/a.zig", "\u00e9t\u00e9/a.zig"], ["cafe/a.zig"]],
    [["v[!0-9].zig", "#x"], ["va.zig", "#x/a.zig"], ["v1.zig"]],
    [
      ["v[0-9].zig", "{a,b}/c.zig"],
      ["v1.zig", "b/c.zig"],
      ["va.zig", "x/b/c.zig"],
    ],
    [["afl++ (old)"], ["afl++ (old)/a.zig"], ["afl old/a.zig"]],
  ]) {
    it(`excludes by ${exclude.join(" and ")}`, () => {
      const isExcluded = (path) => configOf(JSON.stringify({ exclude }), path).isExcluded;
      assert.deepEqual([...excluded, ...kept].filter(isExcluded), excluded);
    });
  }

  it("is seen as it appears and changes on disk", async () => {
    const folder = folderWith({ "a.zig": "", "gen/b.zig": "" });
    const workspace = new Workspace();
    const found = () =>
      workspace.answer(() =>
        [...zigFilesBelow(workspace, folder)].map((path) => relative(folder, path)),
      );
    assert.equal((await found()).length, 2);
    writeFileSync(join(folder, "zig-doc-lsp.json"), '{ "exclude": ["gen/"] }');
    assert.deepEqual(await found(), ["a.zig"]);
    writeFileSync(join(folder, "zig-doc-lsp.json"), '{ "exclude": ["a.zig"] }');
    assert.deepEqual(await found(), [join("gen", "b.zig")]);
  });
});

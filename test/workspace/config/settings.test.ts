import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { RULE_TABLES } from "../../../scripts/rule-tables";
import { RULES } from "../../../server/src/lints/rules";
import { LEVELS } from "../../../server/src/workspace/config/rule-levels";
import { readSettings } from "../../../server/src/workspace/config/settings";
import { memoryWorkspace, PROJECT } from "../../support/memory-file-system";

const read = (name) => readFileSync(join(__dirname, "../../..", name), "utf8");

describe("settings", () => {
  it("get absolute paths, but a program's bare name stays", () => {
    const raw = { zigLibPath: "~/zig/lib", zigPath: "zig-0.16", modules: { a: "src/a.zig" } };
    assert.deepEqual(readSettings(raw, PROJECT, RULES).settings, {
      zigLibPath: join(homedir(), "zig/lib"),
      zigPath: "zig-0.16",
      modules: { a: join(PROJECT, "src/a.zig") },
    });
  });

  it("are unset by null, an empty path or an empty list", () => {
    for (const raw of [null, [], { zigPath: "", zigLibPath: null, companion: "auto" }]) {
      assert.deepEqual(readSettings(raw, PROJECT, RULES), { settings: {}, problems: [] });
    }
  });

  it("lose only their bad values, each with a message", () => {
    const raw = { zig_lib_path: "x", zigPath: 1, reflowWidth: "80", rules: "off", companion: "on" };
    assert.deepEqual(readSettings(raw, PROJECT, RULES), {
      settings: { rules: {}, companion: true },
      problems: [
        'unknown setting "zig_lib_path"; did you mean "zigLibPath"?',
        '"zigPath" must be a path, not 1',
        '"reflowWidth" must be a whole number from 20, not "80"',
        '"rules" must be an object, not "off"',
      ],
    });
  });
});

describe("docs/settings.md", () => {
  const page = read("docs/settings.md");
  const schema = JSON.parse(read("schemas/config.schema.json"));
  const manifest = JSON.parse(read("package.json")).contributes.configuration.properties;
  const rowsOf = (heading) => {
    const section = page.split(/^#+ /m).find((each) => each.startsWith(heading));
    return [...section.matchAll(/^\| `(.+?)` +\| `?([^`|]*)/gm)].map((row) => row.slice(1));
  };
  const namesOf = (heading) =>
    rowsOf(heading)
      .map(([name]) => name)
      .sort();
  const expectedIn = (problem) =>
    [...problem.split("expected")[1].matchAll(/"(.+?)"/g)].map((match) => match[1]).sort();

  it("lists the settings of the server and of the extension", () => {
    const documented = namesOf("Editor settings");
    const [problem] = readSettings({ nothing: 1 }, PROJECT, RULES).problems;
    assert.deepEqual(
      documented.map((name) => name.split(".")[0]),
      expectedIn(problem),
    );
    const offered = Object.keys(manifest).map((name) => name.replace("zigDocLsp.", ""));
    assert.deepEqual(documented, [...offered, "continueComments"].sort());
  });

  it("lists the keys of the project file and of its schema, with an example that is valid", () => {
    const problemsOf = (text) =>
      memoryWorkspace({ "zig-doc-lsp.json": text }).configFor(join(PROJECT, "a.zig")).problems;
    assert.deepEqual(namesOf("The project file"), Object.keys(schema.properties).sort());
    assert.deepEqual(namesOf("The project file"), expectedIn(problemsOf('{"nothing":1}')[0].cause));
    assert.deepEqual(problemsOf(/```jsonc\n(.*?)```/s.exec(page)[1]), []);
  });

  it("has the rules of the code, as the schema and the manifest do", () => {
    for (const [name, update] of Object.entries(RULE_TABLES))
      assert.ok(update(read(name)) === read(name), `${name} is out of date: run \`npm run rules\``);
    assert.deepEqual(
      rowsOf("Rule levels"),
      RULES.map(({ code, defaultLevel }) => [code, defaultLevel]),
    );
    assert.deepEqual(schema.definitions.level.enum, LEVELS);
  });
});

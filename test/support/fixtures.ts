// Tests as data files. A fixture is a `.txt` file below test/fixtures:
//
//     What it shows, in prose.
//     -- main.zig --
//     const a$0 = 1;
//     -- @expected --
//     What the test's `produce` gives.
//
// `UPDATE_FIXTURES=1 npm test` rewrites the `@` sections. `$0`, `$1`… are cursors, and are removed
// from the source. What git or an editor would change is spelled out: `␍`, `␉` and the other
// control pictures are those characters, `⟨BOM⟩` is a byte order mark, and `⟨EOF⟩` ends a section
// that has no final newline.

import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

export { renderDiagnostics, renderEdits, renderSpan } from "./render-diagnostics";

export interface Fixture {
  /** Its path below its folder, without `.txt`. */
  name: string;
  /** All of its file. */
  text: string;
  /** The text of each section that is not an `@` section, by name. */
  files: Record<string, string>;
  /** In the order of their numbers, then of their places. */
  cursors: { number: number; file: string; offset: number }[];
}

/** The text of each `@` section, by name; a lone string is `@expected`. */
type Output = string | Record<string, string>;

const ROOT = path.resolve(__dirname, "../fixtures");
const HEADER = /^-- (.+) --\n/m;

/** Declares one test for each fixture below test/fixtures/`folder`. */
export function runFixtures(
  folder: string,
  produce: (fixture: Fixture) => Output | Promise<Output>,
): void {
  for (const name of fixtureNames(folder)) {
    it(name, async () => {
      const { location, content, inputs, fixture } = load(folder, name);
      const produced = inputs + sectionsOf(await produce(fixture));
      if (!process.env.UPDATE_FIXTURES) {
        assert.equal(produced, content, `${location} differs. UPDATE_FIXTURES=1 rewrites it.`);
      } else if (produced !== content) writeFileSync(location, produced);
    });
  }
}

export function readFixtures(folder: string): Fixture[] {
  return fixtureNames(folder).map((name) => load(folder, name).fixture);
}

function fixtureNames(folder: string): string[] {
  const names = readdirSync(path.join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".txt"))
    .map((name) => name.slice(0, -".txt".length).replaceAll(path.sep, "/"));
  assert.ok(names.length > 0, `test/fixtures/${folder} holds no fixtures.`);
  return names.sort();
}

function load(folder: string, name: string) {
  const location = path.join(ROOT, folder, `${name}.txt`);
  const content = readFileSync(location, "utf8");
  const [description, ...parts] = content.split(HEADER);
  const fixture: Fixture = { name, text: content, files: {}, cursors: [] };
  let inputs = description;
  for (let index = 0; index < parts.length; index += 2) {
    const [file, body] = parts.slice(index, index + 2);
    if (file.startsWith("@")) continue;
    assert.ok(!Object.hasOwn(fixture.files, file), `${location} has two sections named ${file}.`);
    inputs += `-- ${file} --\n${endLine(body)}`;
    let removed = 0;
    fixture.files[file] = unspell(body).replace(/\$(\d+)/g, (cursor, number, offset) => {
      fixture.cursors.push({ number: Number(number), file, offset: offset - removed });
      removed += cursor.length;
      return "";
    });
  }
  fixture.cursors.sort((a, b) => a.number - b.number);
  return { location, content, inputs, fixture };
}

function sectionsOf(output: Output): string {
  return Object.entries(typeof output === "string" ? { expected: output } : output)
    .map(([name, text]) => `-- @${name} --\n${endLine(spell(text))}`)
    .join("");
}

function endLine(text: string): string {
  return text === "" || text.endsWith("\n") ? text : `${text}\n`;
}

function spell(text: string): string {
  return text
    .replace(/[^\n -\uffff]/g, (control) => String.fromCharCode(0x2400 + control.charCodeAt(0)))
    .replaceAll("\x7f", "␡")
    .replaceAll("\ufeff", "⟨BOM⟩");
}

function unspell(text: string): string {
  return text
    .replace(/[␀-␟]/g, (picture) => String.fromCharCode(picture.charCodeAt(0) - 0x2400))
    .replaceAll("␡", "\x7f")
    .replaceAll("⟨BOM⟩", "\ufeff")
    .replace(/⟨EOF⟩\n$/, "");
}

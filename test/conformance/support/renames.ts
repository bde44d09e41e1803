// The renames of renames.tsv, as ZLS would make them in the code of a copy of std.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { subjectAt } from "../../../server/src/features/subject";
import { usesOf } from "../../../server/src/mentions/search";
import { Environment } from "../../../server/src/resolve/evaluate/environment";
import { offsetAt, positionAt } from "../../../server/src/workspace/files/positions";

/** To be called within a question. Places are written `file:line:column`, from 1. */
export function labelledRenames(workspace, std: string) {
  const placeOf = (file, offset) => {
    const { line, character } = positionAt(file, offset);
    return `${relative(std, file.path)}:${line + 1}:${character + 1}`;
  };
  const spotOf = (place: string, home?: string) => {
    const [column, line, path = home] = place.split(":").reverse();
    const file = workspace.files.get(join(std, path));
    const position = { line: Number(line) - 1, character: parseInt(column) - 1 };
    return { file, start: offsetAt(file, position), isOptional: place.endsWith("?") };
  };
  const rows = readFileSync(join(__dirname, "../renames.tsv"), "utf8").match(/^[^#\n].*/gm);
  const renames = rows.map((row, index) => {
    const [place, name, labels] = row.split("\t");
    const origin = spotOf(place);
    const meant = (labels.match(/[^ -]\S*/g) ?? []).map((each) =>
      spotOf(each, place.split(":")[0]),
    );
    for (const { file, start } of [origin, ...meant])
      assert.ok(file.text.startsWith(name, start), `${placeOf(file, start)} is not ${name}`);
    const [declaration] = subjectAt(
      origin.file,
      origin.start,
      Environment.of(workspace),
    ).declarations;
    const homes = new Set([origin, ...meant].map(({ file }) => file.path));
    const uses = [...usesOf(declaration, homes)].flat().filter((use) => !use.isThroughAlias);
    // It shares nothing with the old name, so that only place, type and body can tell.
    return { origin, meant, uses, newName: `zq${index}` };
  });
  return { renames, placeOf };
}

/** `found` has a new name for each place. Only the `known` may be wrong, and `share` of the labelled must be there. */
export function assertTrue(what: string, found: Map<string, string>, truth, share: number) {
  const wanted = [...truth].filter(([, { isOptional }]) => !isOptional).map(([place]) => place);
  const missed = wanted.filter((place) => !found.has(place));
  const wrong = [...found].filter(([place, newName]) => truth.get(place)?.newName !== newName);
  const count = wanted.length - missed.length;
  console.log(`\n${what}: ${count} of ${wanted.length}, and ${wrong.length} wrong`);
  assert.deepEqual(wrong, []);
  assert.ok(count >= share * wanted.length, `Missed:\n${missed.join("\n")}`);
}

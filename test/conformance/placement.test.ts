import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { fixAll } from "../../server/src/lints/fix-all";
import { placementErrors } from "../../server/src/lints/placement";
import { SourceFile } from "../../server/src/syntax/source-file";
import { applyEdits } from "../../server/src/syntax/span";
import { readFixtures, renderSpan } from "../support/fixtures";
import { random } from "../support/random";
import { dropAt, gapsOf, pickGap, withDrops } from "./support/dropped-comments";
import { askOracle, zigFiles } from "./support/zig";

const SEED = Number(process.env.SEED ?? 1);
const DROPS_PER_SOURCE = 5;

const open = (text) => new SourceFile("main.zig", text);
const isBroken = (file) => file.segments.some(({ brokenAt }) => brokenAt !== undefined);
const sourcesOf = (folder) => readFixtures(folder).flatMap(({ files }) => Object.values(files));

function keepValid(sources: string[]): string[] {
  const errors = askOracle("parse", sources);
  return sources.filter((_, index) => errors[index].length === 0);
}

function assertAllParse(sources: string[]) {
  askOracle("parse", sources).forEach(([error], index) => {
    if (error === undefined) return;
    const start = Buffer.from(sources[index]).toString("utf8", 0, error.offset).length;
    const span = { start: Math.max(start - 200, 0), end: start + 100 };
    assert.fail(`${error.message}, about\n${renderSpan(sources[index], span)}`);
  });
}

/** Applies all safe fixes, and checks that nothing is lost and that nothing is left to fix. */
function fixedSafely(text: string): string {
  const fixed = applyEdits(text, fixAll(open(text)));
  const wordsOf = (source) => source.match(/\w+|[^\s/!]/gu)?.sort() ?? [];
  assert.equal(wordsOf(fixed).join(" "), wordsOf(text).join(" "));
  assert.deepEqual(fixAll(open(fixed)), []);
  return fixed;
}

function assertKeepsLayout(before: string, after: string) {
  assert.doesNotMatch(after, before.includes("\r\n") ? /(?<!\r)\n|\r(?!\n)/ : /\r/);
  const lines = new Set(after.split(/\r?\n/));
  const changed = before.split(/\r?\n/).filter((line) => line.trim() && !lines.has(line));
  // Only the comment's line may change, and the one that it moves to.
  assert.ok(changed.filter((line) => !/\/\/[/!]/.test(line)).length <= 1, changed.join("\n"));
}

/** Drops comments into `rounds` picks of `sources`: each alone, and then all of a pick together. */
function checkDrops(sources: string[], rounds: number) {
  const next = random(SEED);
  const gaps = gapsOf(sources);
  const picks = Array.from({ length: rounds }, () => {
    const index = next.below(sources.length);
    const lineBreak = sources[index].includes("\r\n") ? "\r\n" : "\n";
    const chosen = Array.from({ length: DROPS_PER_SOURCE }, () => pickGap(gaps[index], next));
    const drops = chosen.map((gap, number) => dropAt(gap, `é😀${number}`, lineBreak, next));
    // Comments between the same two pieces of code would change each other's verdict.
    const isApart = (gap, number) => chosen.indexOf(gap) === number && !/doc_c/.test(gap.previous);
    const together = drops.filter((_, number) => isApart(chosen[number], number));
    return {
      source: sources[index],
      drops,
      together: together.sort((a, b) => a.offset - b.offset),
    };
  });

  const alone = picks.flatMap(({ source, drops }) =>
    drops.map((drop) => ({ drop, ...withDrops(source, [drop]) })),
  );
  const verdicts = askOracle(
    "parse",
    alone.map(({ text }) => text),
  );
  const refused = new Set();
  const results: string[] = [];
  const checkErrors = ({ text, comments }, drops) => {
    const file = open(text);
    const errors = placementErrors(file);
    const expected = comments.filter((_, index) => refused.has(drops[index]));
    const shown = (spans) => spans.map((span) => renderSpan(text, span));
    assert.deepEqual(shown(errors), shown(expected));
    assert.ok(!isBroken(file), `Taken for broken code:\n${shown(comments)}`);
    return errors;
  };
  alone.forEach((dropped, index) => {
    if (verdicts[index].length > 0) refused.add(dropped.drop);
    for (const fix of checkErrors(dropped, [dropped.drop]).flatMap((error) => error.fixes())) {
      results.push(applyEdits(dropped.text, fix.edits));
      assertKeepsLayout(dropped.text, results.at(-1));
    }
  });
  const fixes = results.length;
  for (const { source, together } of picks) {
    const dropped = withDrops(source, together);
    checkErrors(dropped, together);
    results.push(fixedSafely(dropped.text));
  }
  assertAllParse(results);
  console.log(`      ${alone.length} comments, ${refused.size} refused, ${fixes} fixes`);
}

describe("placement, against Zig's parser", () => {
  let library: string[];
  before(() => (library = keepValid(zigFiles().map((path) => readFileSync(path, "utf8")))));

  it("finds errors in exactly the fixtures that Zig refuses", () => {
    const sources = sourcesOf("placement");
    askOracle("parse", sources).forEach((errors, index) => {
      const ours = placementErrors(open(sources[index]));
      assert.equal(ours.length > 0, errors.length > 0, sources[index]);
    });
  });

  it("mends each fixture, whichever fix is chosen first", () => {
    const mended = (text) => {
      const fixes = placementErrors(open(text)).flatMap((error) => error.fixes());
      return fixes.length > 0
        ? fixes.flatMap((fix) => mended(applyEdits(text, fix.edits)))
        : [text];
    };
    const results = [...new Set(sourcesOf("placement").flatMap(mended))];
    const codesLeft = (text) => placementErrors(open(text)).map(({ code }) => code);
    // Only a block comment after code has no fix, and it stays reported.
    assert.deepEqual([...new Set(results.flatMap(codesLeft))], ["block-comment"]);
    assertAllParse(results.filter((text) => codesLeft(text).length === 0));
  });

  it("finds no error and no broken code in the valid files of Zig's lib", () => {
    assert.ok(library.length > 900);
    for (const text of library) {
      const file = open(text);
      assert.deepEqual(placementErrors(file), []);
      assert.ok(!isBroken(file), text.slice(0, 200));
    }
  });

  it("attaches every doc comment of those files", () => {
    for (const text of library.filter((source) => /\/\/[/!]/.test(source))) {
      const attached = open(text).docBlocks.flatMap((block) => block.lines);
      const [gaps] = gapsOf([text]);
      assert.deepEqual(
        attached.map(({ end }) => end),
        gaps.filter((gap) => gap.previous.endsWith("doc_comment")).map((gap) => gap.offset),
      );
    }
  });

  it("agrees on comments dropped between the tokens of real files", () => {
    const small = library.filter((text) => text.length < 12_000);
    const saved = small.map((text, index) => (index % 4 ? text : text.replaceAll("\n", "\r\n")));
    checkDrops(saved, 4000);
  });

  it("agrees on comments dropped into unusual syntax", () => {
    const sources = sourcesOf("outline/valid");
    assertAllParse(sources);
    checkDrops(sources, 2000);
  });
});

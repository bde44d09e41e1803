import assert from "node:assert/strict";
import { fixAll } from "../../../server/src/lints/fix-all";
import { placementErrors } from "../../../server/src/lints/placement";
import { allMembers, placeAt } from "../../../server/src/syntax/outline/navigation";
import { SourceFile } from "../../../server/src/syntax/source-file";
import { applyEdits, type Span } from "../../../server/src/syntax/span";
import { random } from "../../support/random";
import { generateEdit, generateSoup, generateSource } from "../support/generate-source";
import { renderOutline } from "../support/render-outline";

/** For a long run: `FUZZ_FACTOR=200 npx mocha --timeout 0 --grep "scanner, fuzzed"`. */
const FACTOR = Number(process.env.FUZZ_FACTOR ?? 1);

function forSeeds(count: number, check) {
  for (let seed = 0; seed < count * FACTOR; seed++) {
    try {
      check(random(seed));
    } catch (error) {
      error.message = `With seed ${seed}: ${error.message}`;
      throw error;
    }
  }
}

function everythingAbout(file: SourceFile): string {
  const show = ({ start, end }: Span) => `${start}-${end}`;
  return [
    renderOutline(file, show),
    ...allMembers(file.root).map((member) => `${show(member)} in ${show(member.container)}`),
    ...file.docBlocks.map((block) => `${show(block)} on ${show(block.owner)}`),
    ...placementErrors(file).map((error) => JSON.stringify([error, error.fixes()])),
  ].join("\n");
}

function assertOrdered(spans: readonly Span[], within: Span) {
  let offset = within.start;
  for (const { start, end } of spans) {
    assert.ok(offset <= start && start <= end && end <= within.end, "Spans are out of order.");
    offset = end;
  }
}

function assertSound(text: string) {
  const file = new SourceFile("main.zig", text);
  assertOrdered(file.segments, file.root);
  assertOrdered(file.docBlocks, file.root);
  assertOrdered(file.root.members, file.root);
  for (const member of allMembers(file.root)) {
    assertOrdered(member.regions, member);
    assertOrdered([member], member.container);
    assert.equal(placeAt(file, member.start).member, member);
  }
  for (const error of placementErrors(file)) {
    assert.match(text.slice(error.start, error.end), /^\/(\/[/!]|\*[*!])/);
    for (const { edits } of error.fixes()) {
      assertOrdered(
        edits.toSorted((a, b) => a.start - b.start || a.end - b.end),
        file.root,
      );
    }
  }
  const fixed = applyEdits(text, fixAll(file));
  assert.deepEqual(fixAll(new SourceFile("main.zig", fixed)), []);
}

describe("the scanner, fuzzed", () => {
  it("gives a sound outline and sound fixes for any tokens", () => {
    forSeeds(1500, (next) => assertSound(generateSoup(next)));
  });

  it("does so for damaged sources", () => {
    forSeeds(100, (next) => {
      let text = generateSource(next);
      for (let count = 0; count < 5; count++) text = applyEdits(text, [generateEdit(text, next)]);
      assertSound(text);
    });
  });

  it("gives the same after any edits as for the final text", () => {
    forSeeds(30, (next) => {
      const file = new SourceFile("main.zig", generateSource(next));
      const undoing = [];
      for (let count = 0; count < 15; count++) {
        file.root.membersNamed("S");
        // Undoing takes the text back to valid code, which random edits never do.
        let edit = next() < 0.45 ? undoing.pop() : undefined;
        if (edit === undefined) {
          const { start, end, text } = (edit = generateEdit(file.text, next));
          undoing.push({ start, end: start + text.length, text: file.text.slice(start, end) });
        }
        file.edit(edit);
        const fresh = new SourceFile("main.zig", file.text);
        assert.equal(everythingAbout(file), everythingAbout(fresh));
        const namesakes = ({ root }) => root.membersNamed("S").map(({ start }) => start);
        assert.deepEqual(namesakes(file), namesakes(fresh));
      }
    });
  });
});

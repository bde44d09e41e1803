import assert from "node:assert/strict";
import { withoutForerunners } from "../../server/src/features/brought/pairing";
import { SourceFile } from "../../server/src/syntax/source-file";

/** Each `«text»` is a finding. Those that are new come back as `path:line`. */
function newAmong(before: Record<string, string>, after: Record<string, string>) {
  const foundIn = (files: Record<string, string>) =>
    Object.entries(files).flatMap(([path, marked]) => {
      const file = new SourceFile(path, marked.replace(/[«»]/g, ""));
      return Array.from(marked.matchAll(/«(.*?)»/g), ({ index, 1: text }, count) => {
        const start = index - 2 * count;
        const diagnostic = { start, end: start + text.length, code: "a", severity: "warning" };
        return { file, diagnostic };
      });
    });
  return withoutForerunners(foundIn(after), foundIn(before)).map(
    ({ file, diagnostic }) =>
      `${file.path}:${file.text.slice(0, diagnostic.start).split("\n").length}`,
  );
}

const pop = "/// See `Queue.«peek»`.\nfn pop(queue: *Queue) void {\n    queue.len -= 1;\n}\n";
const other = "/// Other.\nfn other() void {}\n";

describe("a finding is old", () => {
  const reworded = pop.replace("See", "Look at");
  const cases = {
    "if its line moved": { a: other + pop },
    "if it was indented into a struct": { a: `const S = struct {\n${pop.replace(/^/gm, "  ")}};` },
    "if its line ends changed": { a: pop.replaceAll("\n", "\r\n") },
    "if its file was renamed": { b: pop },
    "if its comment was reworded": { a: reworded },
    "if its declaration was renamed": { a: pop.replace("pop", "take") },
    "if that was moved and renamed": { a: other, b: pop.replace("pop", "take") },
    "if that was moved and reworded": { a: other, b: reworded },
    "if that was renamed and reworded": { a: reworded.replace("pop", "take") },
  };
  for (const [name, after] of Object.entries(cases))
    it(name, () => assert.deepEqual(newAmong({ a: pop }, after), []));

  it("if it marks a name that was changed", () => {
    const named = (name) => `pub fn «${name}»(a: u8) u8 {\n    return a + 1;\n}\n`;
    assert.deepEqual(newAmong({ a: named("next") }, { a: named("following") }), []);
  });
});

describe("a finding is new", () => {
  const copy = pop.replace("pop", "take");

  it("in a copy of an old comment, and not in the original", () => {
    assert.deepEqual(newAmong({ a: pop }, { a: copy + pop }), ["a:1"]);
    assert.deepEqual(newAmong({ a: pop }, { b: pop, a: pop }), ["b:1"]);
  });

  it("if it takes the place of another", () =>
    assert.deepEqual(newAmong({ a: pop }, { a: pop.replace("peek", "poke") }), ["a:1"]));

  it("if the same mistake is mended here and made anew there", () => {
    const after = pop.replace("«peek»", "first") + other.replace("Other.", "As `Queue.«peek»`.");
    assert.deepEqual(newAmong({ a: pop + other }, { a: after }), ["a:5"]);
  });

  it("beside an old one in the same comment", () =>
    assert.deepEqual(newAmong({ a: pop }, { a: `/// Not \`Queue.«peek»\`.\n${pop}` }), ["a:1"]));
});

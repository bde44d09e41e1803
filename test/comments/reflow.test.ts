import assert from "node:assert/strict";
import { reflow } from "../../server/src/comments/reflow";
import { random } from "../support/random";

describe("reflow", () => {
  const cases: [string, string, number, string][] = [
    ["joins and splits", " a\n b c d e\n\n f", 6, " a b c\n d e\n\n f"],
    ["indents items", " 1. a b c\n > - d e", 7, " 1. a b\n    c\n > - d\n >   e"],
    ["starts no list or quote", " aaa - b > c 1. d", 4, " aaa -\n b >\n c 1.\n d"],
    ["starts no section", " aaa Note: b", 4, " aaa Note:\n b"],
    ["keeps code spans whole", " a `b c` d", 4, " a\n `b c`\n d"],
    ["keeps and makes no hard break", " a\\\n b c\\ d", 5, " a\\\n b\n c\\ d"],
    [
      "keeps tags on their lines",
      " a\n @param b c\n d\n @return e",
      80,
      " a\n @param b c d\n @return e",
    ],
    ["keeps entries", " Parameters:\n   a: b\n   c: d", 80, " Parameters:\n   a: b\n   c: d"],
    ["leaves other blocks", " # a b\n |c d|\n ```\n e f", 3, " # a b\n |c d|\n ```\n e f"],
    ["keeps a deprecation", " Adds\n Deprecated, use\n `b`", 80, " Adds\n Deprecated, use `b`"],
  ];
  for (const [name, text, width, expected] of cases) {
    it(name, () => assert.equal(reflow(text, width), expected));
  }

  it("fills lines of prose to the width, and then changes nothing more", () => {
    const generator = random(1);
    const word = () => generator.pick(["a", "word", "`a b`", "*it*", "end.", "longer_name"]);
    for (let round = 0; round < 200; round++) {
      const width = 20 + generator.below(60);
      const text = Array.from(
        { length: 60 },
        () => generator.pick([" ", " ", "\n "]) + word(),
      ).join("");
      const result = reflow(text, width);
      const lines = result.trimStart().split("\n");
      assert.ok(lines.every((line) => line.length <= width));
      assert.ok(lines.slice(1, -1).every((line) => line.length >= width - 11));
      assert.equal(reflow(result, width), result);
    }
  });
});

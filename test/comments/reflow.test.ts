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
    ["wraps an entry by itself", " a: b c d\n e: f\n g", 7, " a: b c\n d\n e: f g"],
    ["starts no entry", " aaa b: c", 4, " aaa b:\n c"],
    ["joins Chinese without a space", " 返回数组\n 的长度。", 80, " 返回数组的长度。"],
    ["counts a wide character as two", " 返回数组的长度。", 9, " 返回数组\n 的长度。"],
    ["starts no line with a full stop", " 返回数组。好", 9, " 返回数\n 组。好"],
    ["joins Korean with a space", " 배열의\n 길이", 80, " 배열의 길이"],
    [
      "wraps the prose above code",
      " a\n b c:\n     f(1)\n     g(2)",
      80,
      " a b c:\n     f(1)\n     g(2)",
    ],
    [
      "takes a semicolon in prose for prose",
      " it is one of those things;\n and so",
      80,
      " it is one of those things; and so",
    ],
  ];
  const layouts = {
    "a drawing": " +---+\n | a | b\n +---+",
    "a drawing with labels": " head\n ┌─┐\n tail\n end",
    arrows: " a --> b\n b --> c",
    mappings: " [1, 0] -> [1]\n [0, 0] -> [0]",
    "numbered labels": " Slot 1: head\n Slot 2: tail",
    "aligned columns": " a    one\n bbbb two\n cccc three",
    "indented code": " Like so:\n\n     first\n     second",
    "indented code in an item": " - So:\n\n       first\n       second",
    "code at the margin": " const a = 1;\n const b = 2;",
    "a hanging indent": " a: one two\n    three\n b: four",
    entries: " width: across\n `height` - down\n Both count.",
    "link definitions": " See them.\n [a]: https://example.com/a\n [b]: https://example.com/b",
    labels: " Casts it.\n SAFETY: it is aligned.\n TODO(later): check.",
    "licence lines": " Copyright 2026\n SPDX-License-Identifier: MIT\n a parser",
  };
  for (const [name, text] of Object.entries(layouts))
    it(`leaves ${name}`, () => assert.equal(reflow(text, 80), text));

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

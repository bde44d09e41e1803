import assert from "node:assert/strict";
import fc from "fast-check";
import { loadParser } from "../../../server/src/syntax/tree/parser";
import { SourceFile } from "../../../server/src/syntax/source-file";
import { valueSyntax } from "../../../server/src/syntax/tree/syntax-tree";

function grouped(expression) {
  const file = new SourceFile("main.zig", `const x = ${expression};`);
  const write = (node) => {
    const text = file.text.slice(node.start, node.end);
    if (node.kind === "binary")
      return `(${write(node.left)} ${node.operator} ${write(node.right)})`;
    if (node.kind === "prefix" || node.kind === "pointer-type") {
      return `(${file.text.slice(node.start, node.operand.start)}${write(node.operand)})`;
    }
    return text;
  };
  return write(valueSyntax(file.root.members[0]).expression);
}

describe("grouping of expressions", () => {
  before(loadParser);

  for (const [expression, expected] of [
    ["*a.B", "(*a.B)"],
    ["?[]const a.B(u8)", "(?([]const a.B(u8)))"],
    ["!a.b()", "(!a.b())"],
    ["E!a.B(u8)", "(E ! a.B(u8))"],
    ["try a.b() orelse c", "((try a.b()) orelse c)"],
    ["a catch b() orelse c", "((a catch b()) orelse c)"],
  ]) {
    it(expression, () => assert.equal(grouped(expression), expected));
  }

  it("follows Zig's levels for any chain of operators", () => {
    const levels = [
      ["or"],
      ["and"],
      ["&", "|", "orelse", "catch"],
      ["<<"],
      ["+", "++"],
      ["||", "*"],
    ];
    const reference = (words) => {
      for (const level of levels) {
        const at = words.findLastIndex((word) => level.includes(word));
        if (at >= 0)
          return `(${reference(words.slice(0, at))} ${words[at]} ${reference(words.slice(at + 1))})`;
      }
      return /^(try |!|&)/.test(words[0]) ? `(${words[0]})` : words[0];
    };
    const operand = fc.constantFrom("a", "a.b", "f(x)", "try f()", "!a.b", "&a.b", "a.?", "a[0]");
    const steps = fc.array(fc.tuple(fc.constantFrom(...levels.flat()), operand), { maxLength: 5 });
    fc.assert(
      fc.property(operand, steps, (first, rest) => {
        const words = [first, ...rest.flat()];
        assert.equal(grouped(words.join(" ")), reference(words));
      }),
      { seed: 7, numRuns: 1000 },
    );
  });
});

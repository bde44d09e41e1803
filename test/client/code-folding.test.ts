import assert from "node:assert/strict";
import { foldsOfCode } from "../../client/src/code-folding";

const folds = (source: string) =>
  foldsOfCode(source.split("\n"), 4).map(({ start, end }) => `${start}-${end}`);

describe("folds of code", () => {
  it("nest, and leave the closing line out", () => {
    assert.deepEqual(folds("a {\n  b {\n    c\n\n  }\n  d\n}\n\ne"), ["0-5", "1-3"]);
  });
  it("need an indented line", () => assert.deepEqual(folds("a\n\n\nb\n"), []));
  it("run to the end of an unfinished file", () => assert.deepEqual(folds("a {\n  b"), ["0-1"]));
  it("measure tabs", () => assert.deepEqual(folds("  a\n\tb\n    c\n  d"), ["0-2"]));
  it("span zig fmt markers", () => {
    assert.deepEqual(folds("// zig fmt: off\na\n// zig fmt: on"), ["0-2"]);
  });
});

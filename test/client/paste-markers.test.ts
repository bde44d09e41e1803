import assert from "node:assert/strict";
import { asDocumentedCode, withDocMarkers } from "../../client/src/writing/paste-markers";

describe("pasting into a doc comment", () => {
  const cases: [name: string, line: string, pasted: string, result?: string][] = [
    ["marks each line", "    /// |", "a\r\n\r\nb", "    /// a\n    ///\n    /// b"],
    ["adds the space after a bare marker", "//!|", "a\nb\n", "//! a\n//! b"],
    ["keeps the rest of the line in the comment", "/// |c", "a\nb\n", "/// a\n/// b\n/// c"],
    ["stays in an item", "/// 1. |", "a\nb", "/// 1. a\n///    b"],
    ["stays in a quote", "/// > x |", "a\nb", "/// > x a\n/// > b"],
    ["keeps relative indentation", "/// |", "\t{\n\t\tf();\n\t}\n", "/// {\n///     f();\n/// }"],
    [
      "sees a first line's lost indentation",
      "/// |",
      "{\n      f();\n    }",
      "/// {\n///   f();\n/// }",
    ],
    ["keeps an indented last line", "/// |", "- a\n  - b", "/// - a\n///   - b"],
    ["does not double markers", "/// |", "  //! a\n  //!\n  //!   b\n", "/// a\n///\n///   b"],
    ["takes part of a comment", "/// |", "a\n    /// b", "/// a\n/// b"],
    ["keeps an example's own docs", "/// |", "/// a\nb: u8,", "/// /// a\n/// b: u8,"],
    ["leaves one line alone", "/// |", "a\n"],
    ["leaves a paste before the marker alone", "  |/// a", "b\nc\n"],
    ["leaves plain comments alone", "//// |", "a\nb"],
    ["leaves code alone", 'const s = "/// |', "a\nb"],
  ];
  for (const [name, line, pasted, result] of cases) {
    it(name, () => {
      const [before, after] = line.split("|");
      const text = withDocMarkers(pasted, before, after);
      assert.equal(text && before + text + after, result);
    });
  }
});

describe("pasting on the marker that Enter has left", () => {
  const pasted = (text, above = ["  /// Adds."], below = "") =>
    asDocumentedCode(text, "  /// ", above, below);

  it("puts a declaration or a field in its place, indented like it", () => {
    assert.equal(
      pasted("pub fn add() void {\r\n\r\n    f();\r\n}\r\n"),
      "  pub fn add() void {\n\n      f();\n  }",
    );
    assert.equal(pasted("const a = 1; // One."), "  const a = 1; // One.");
    assert.equal(pasted("    /// More.\n    size: u8,\n"), "  /// More.\n  size: u8,");
  });

  it("leaves prose, an example, and the middle of a comment", () => {
    for (const text of [
      "Note: it is slow,\nand leaks.",
      "const means fixed",
      "/// a\n/// b",
      "f();\ng();",
    ])
      assert.equal(pasted(text), undefined, text);
    for (const above of [["/// ```zig", "/// f();"], ["/// Example:", "///"], ["const b = 2;"]])
      assert.equal(pasted("const a = 1;", above), undefined, above[0]);
    assert.equal(pasted("const a = 1;", undefined, "  /// More."), undefined);
  });
});

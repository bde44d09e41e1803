import assert from "node:assert/strict";
import { withDocMarkers } from "../../client/src/writing/paste-markers";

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

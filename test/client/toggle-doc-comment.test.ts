import assert from "node:assert/strict";
import { toggleDocComment } from "../../client/src/writing/toggle-doc-comment";

function toggle(source: string): string {
  const lines = source.split("\n");
  const edits = toggleDocComment(lines.map((text, lineNumber) => ({ lineNumber, text })));
  for (const { line, column, removed, inserted } of edits) {
    lines[line] = lines[line].slice(0, column) + inserted + lines[line].slice(column + removed);
  }
  return lines.join("\n");
}

describe("toggling a doc comment", () => {
  for (const [name, before, after] of [
    ["strips the whole marker", "  /// a\n  ///b", "  a\n  b"],
    ["strips a top-level marker", "//! a", "a"],
    ["keeps relative indentation", "\t- a\n\n\t  b", "\t/// - a\n\t///\n\t///   b"],
    ["starts one on an empty line", "    ", "    /// "],
    ["promotes plain comments", "/// a\n// b", "/// a\n/// b"],
    ["keeps a comment among code", "// a\nb();", "/// // a\n/// b();"],
    ["does not take four slashes for one", "//// a", "/// //// a"],
  ]) {
    it(name, () => assert.equal(toggle(before), after));
  }

  it("undoes itself", () => assert.equal(toggle(toggle("a\n\n  b")), "a\n\n  b"));
});

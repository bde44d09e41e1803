import assert from "node:assert/strict";
import { beforeCursor, continueComment, pairFence } from "../../server/src/features/typing";
import { applyEdits } from "../../server/src/syntax/span";

/** The text after the edits, with `|` for a cursor that does or does not follow what is inserted at it. */
function typed(text: string, edits, offset: number, follows: boolean) {
  const cursor = edits
    .filter(({ start }) => start < offset || (follows && start === offset))
    .reduce(
      (at, edit) => at + edit.text.length - (Math.min(edit.end, offset) - edit.start),
      offset,
    );
  const result = applyEdits(text, edits);
  return `${result.slice(0, cursor)}|${result.slice(cursor)}`;
}

function check(aid, cases: Record<string, string | undefined>) {
  for (const [before, after] of Object.entries(cases)) {
    it(JSON.stringify(before), () => {
      for (const lineBreak of ["\n", "\r\n"]) {
        const marked = before.replaceAll("\n", lineBreak);
        const text = marked.replace("|", "");
        const offset = marked.indexOf("|");
        const edits = aid(text, offset);
        if (after === undefined) assert.deepEqual(edits, []);
        const expected = (after ?? before).replaceAll("\n", lineBreak);
        assert.equal(typed(text, edits, offset, true), expected);
        const portable = beforeCursor(text, edits, offset);
        for (const follows of [true, false])
          assert.equal(typed(text, portable, offset, follows), expected);
      }
    });
  }
}

describe("Enter in a doc comment", () => {
  describe("repeats the marker", () =>
    check(continueComment, {
      "    /// a\n    |": "    /// a\n    /// |",
      "//! a\n|b": "//! a\n//! |b",
      "/// a\n|": "/// a\n/// |",
      "/// a\n///|": "/// a\n/// |",
      "/// a\n|  b": "/// a\n/// |b",
      "/// é😀\n///\n|": "/// é😀\n///\n/// |",
      "/// a\n/// |": undefined,
      "/// a\n|/// b": undefined,
      "/// a\n|// b": undefined,
      "/// - a\n/// late|": undefined,
      "//// a\n|": undefined,
      "// a\n|": undefined,
      'const s = "/// a";\n|': undefined,
      "a: u8, /// b\n|": undefined,
      "|": undefined,
    }));

  it("goes on without a space where the comment has none to keep before the cursor", () => {
    const text = "const a = 1;\n///a/b\n";
    const edits = beforeCursor(text, continueComment(text, text.length), text.length);
    assert.equal(typed(text, edits, text.length, false), `${text}///|`);
  });

  describe("continues a list or a quote", () =>
    check(continueComment, {
      "/// - a\n/// |": "/// - a\n/// - |",
      "\t/// * a\n\t///   + b\n|": "\t/// * a\n\t///   + b\n\t///   + |",
      "/// 9. a\n/// |": "/// 9. a\n/// 10. |",
      "/// 1) a\n/// 1) b\n/// |": "/// 1) a\n/// 1) b\n/// 1) |",
      "/// - a\n///   wrapped\n/// |": "/// - a\n///   wrapped\n///   |",
      "/// 1. split\n/// |here": "/// 1. split\n///    |here",
      "/// > a\n/// |": "/// > a\n/// > |",
      "/// > - a\n/// |": "/// > - a\n/// > - |",
      "/// * * *\n/// |": undefined,
      "/// -1 is none\n/// |": undefined,
    }));

  describe("ends it on an empty item", () =>
    check(continueComment, {
      "/// - a\n/// - \n/// |": "/// - a\n///\n/// |",
      "/// 1. a\n/// 2. \n|": "/// 1. a\n///\n/// |",
      "/// > a\n/// > \n/// |": "/// > a\n///\n/// |",
      "/// > - a\n/// > - \n/// |": "/// > - a\n/// >\n/// > |",
    }));

  describe("keeps the indentation in a fence, and closes a new one", () =>
    check(continueComment, {
      "/// ```\n///     a();\n/// |\n/// ```\n": "/// ```\n///     a();\n///     |\n/// ```\n",
      "/// ```\n/// - a\n/// |\n/// ```\n": undefined,
      "/// ```\n/// > a\n/// |\n/// ```\n": undefined,
      "/// ```zig\n/// |\nfn f": "/// ```zig\n/// |\n/// ```\nfn f",
      "/// - ````\n|\nfn f": "/// - ````\n///   |\n///   ````\nfn f",
      "/// ```zig\n/// |\n/// ```\n": undefined,
      "/// ```\n/// a\n/// ```\n/// |\n": undefined,
      "/// ```\n/// |\n/// old();\n": undefined,
    }));
});

describe("a third backtick", () =>
  check(pairFence, {
    "  /// ```|\n  fn f": "  /// ```|\n  /// ```\n  fn f",
    "//! > ```|\n": "//! > ```|\n//! > ```\n",
    "/// ```|\n///\n/// ```zig\n/// a\n/// ```\n":
      "/// ```|\n/// ```\n///\n/// ```zig\n/// a\n/// ```\n",
    "/// ```\n/// a\n/// ```|\n/// ```\nfn f": "/// ```\n/// a\n/// ```|\nfn f",
    "/// ```\n/// a\n/// ```|\nfn f": undefined,
    "/// ```\n/// a\n/// ```|\n/// ```\n/// b\n/// ```\n": undefined,
    "/// ```|\n/// old();\n": undefined,
    "/// a ```|\n": undefined,
    "/// ``|\n": undefined,
    "// ```|\n": undefined,
    "/// ```|": undefined,
  }));

import assert from "node:assert/strict";
import { runCommand } from "../support/run-command";

const input = `// SPDX-License-Identifier: MIT
//! The file.

// Note that this is prose.
/// Docs.
const S = struct {
    a: u8, // todo: widen 🙂
    //// FIXME(ops) later
    fn f() void {
        _ = "// no comment"; // TODO
    }
    // Last.

};
test "named" {
    // Inside.
}
`;

function comments(...args) {
  const { stdout } = runCommand(["comments", "-", ...args], { input });
  return stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

describe("comments", () => {
  it("gives each comment's kind, declaration and tag", () => {
    assert.deepEqual(
      comments().map(({ kind, text, declaration, trailing, tag }) => [
        kind,
        text,
        declaration,
        trailing,
        tag,
      ]),
      [
        ["plain", "SPDX-License-Identifier: MIT", null, false, "SPDX-License-Identifier"],
        ["top-level", "The file.", null, false, null],
        ["plain", "Note that this is prose.", "S", false, null],
        ["doc", "Docs.", "S", false, null],
        ["plain", "todo: widen 🙂", "S.a", true, "TODO"],
        ["plain", "// FIXME(ops) later", "S.f", false, "FIXME"],
        ["plain", "TODO", "S.f", true, "TODO"],
        ["plain", "Last.", "S", false, null],
        ["plain", "Inside.", 'test "named"', false, null],
      ],
    );
  });

  it("filters by tag, in any case", () => {
    const found = comments("--tag", "todo", "--tag", "spdx-license-identifier");
    assert.deepEqual(
      found.map(({ range }) => range.line),
      [1, 7, 10],
    );
    assert.deepEqual(found[1].range, { line: 7, column: 12, endLine: 7, endColumn: 29 });
  });
});

import assert from "node:assert/strict";
import { repeats, stemsFrom } from "../../server/src/lsp/twin-errors";

const lines = ["fn f() void {", "", "    /// Stray.", "    a();", "    b();", "}"];
const lineAt = (line: number) => lines[line];
const on = (line: number, message: string, code?: string) => ({
  range: { start: { line }, end: { line } },
  message,
  code,
});
const ours = on(2, "a doc comment cannot go here", "misplaced");
const compilers = "expected statement, found 'a document comment'";

describe("another provider's error", () => {
  it("repeats ours only on the comment, and about it", () => {
    assert.equal(repeats(on(2, compilers), ours), true);
    assert.equal(repeats(on(0, compilers), ours), false);
    assert.equal(repeats(on(2, "unknown word"), ours), false);
    assert.equal(repeats(on(2, compilers), on(2, "no text", "empty")), false);
  });

  it("stems from ours if it is a syntax error with no code between", () => {
    assert.equal(stemsFrom(on(0, compilers), ours, lineAt), true);
    assert.equal(stemsFrom(on(3, "expected type expression"), ours, lineAt), true);
    assert.equal(stemsFrom(on(4, "expected type expression"), ours, lineAt), false);
    assert.equal(stemsFrom(on(3, "use of undeclared identifier 'a'"), ours, lineAt), false);
  });
});

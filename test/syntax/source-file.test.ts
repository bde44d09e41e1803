import assert from "node:assert/strict";
import { allMembers } from "../../server/src/syntax/outline/navigation";
import { SourceFile } from "../../server/src/syntax/source-file";

const functions = (indentation) =>
  "/// Docs.\npub fn f(a: u8) void {\n    g(a);\n}\n".repeat(2000).replace(/^(?=.)/gm, indentation);

/** The most members that any key but the first makes anew. */
function mostRescanned(text: string, typed: string): number {
  const file = new SourceFile("main.zig", text);
  const offset = text.indexOf("g(a)", text.length / 2);
  const counts = [...typed].map((key, index) => {
    const before = new Set(allMembers(file.root));
    file.edit({ start: offset + index, end: offset + index, text: key });
    return allMembers(file.root).filter((member) => !before.has(member)).length;
  });
  return Math.max(...counts.slice(1));
}

describe("an edit", () => {
  const typed = '(.{ "a" }); if (b) { c(); } ';

  it("scans only its own top-level member again", () => {
    assert.equal(mostRescanned(functions(""), typed), 2);
  });

  it("scans only its neighbours again in a file that is one struct", () => {
    const text = `pub const S = struct {\n${functions("    ")}};\n`;
    assert.ok(mostRescanned(text, typed) < 300);
  });
});

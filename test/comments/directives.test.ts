import assert from "node:assert/strict";
import { directivesIn, isHidden } from "../../server/src/comments/directives";
import { allMembers } from "../../server/src/syntax/outline/navigation";
import { SourceFile } from "../../server/src/syntax/source-file";

const hiddenIn = (file) =>
  allMembers(file.root)
    .filter(isHidden)
    .map(({ name }) => name);

describe("directives", () => {
  it("hide the declaration that they stand above, inside or at the end of", () => {
    const text = `\
// zig-doc-lsp: hide
pub const above = 1;
/// Docs.
// zig-doc-lsp: hide -- for tests only
pub const between = 1;
pub const trailing = 1; // zig-doc-lsp: hide
pub const shown = "// zig-doc-lsp: hide";
pub fn inside() void {
    // zig-doc-lsp: hide
}
pub const Opened = struct { // zig-doc-lsp: hide
    kept: u8,
};
pub const Fields = struct {
    field: u8, // zig-doc-lsp: hide
    /// // zig-doc-lsp: hide
    quoted: u8, // zig-doc-lsp: hidden
};
`;
    for (const lineEnd of ["\n", "\r\n"]) {
      const file = new SourceFile("a.zig", text.replaceAll("\n", lineEnd));
      assert.equal(hiddenIn(file).join(" "), "above between trailing inside Opened field");
    }
  });

  it("are read anew after an edit", () => {
    const file = new SourceFile("a.zig", "pub const a = 1;\n");
    assert.deepEqual(hiddenIn(file), []);
    file.edit({ start: 0, end: 0, text: "// zig-doc-lsp: hide\n" });
    assert.deepEqual(hiddenIn(file), ["a"]);
  });

  it("list their codes, and leave out a reason", () => {
    for (const reason of ["", " -- and so on", " - why", ": why", " (why)", " --"]) {
      const file = new SourceFile("a.zig", `// zig-doc-lsp: ignore-file empty,a-b${reason}\n`);
      const [{ codes }] = directivesIn(file);
      assert.deepEqual(
        codes.map(({ start, end }) => file.text.slice(start, end)),
        ["empty", "a-b"],
      );
    }
  });
});

import assert from "node:assert/strict";
import { MAX_FRAGMENT_LENGTH } from "../../server/src/syntax/limits";
import { atCursors, hoverText } from "../support/hover";

describe("code too long to parse whole", () => {
  const HEAD = `const Kind = enum {
    /// A tag.
    plain,
};
const Row = struct {
    /// A field.
    kind: Kind,
};
`;
  const filler = (line) => {
    let text = "";
    for (let n = 0; text.length <= MAX_FRAGMENT_LENGTH; n++) text += `    ${line(n)}\n`;
    return text;
  };
  /** `^` stands before a tag, and `%` before a field. */
  const check = async (source) => {
    const marks = [...(HEAD + source).matchAll(/[%^]/g)];
    const cursors = marks.map(({ index }, count) => ({ file: "main.zig", offset: index - count }));
    const files = { "main.zig": (HEAD + source).replace(/[%^]/g, "") };
    const texts = await atCursors({ files, cursors }, hoverText);
    assert.deepEqual(
      texts.map((text) => /A (tag|field)/.exec(text)?.[1]),
      marks.map(([mark]) => (mark === "^" ? "tag" : "field")),
    );
  };
  const rows = filler(() => ".{ .kind = .plain },");

  it("hovers in a table, and knows its type", () =>
    check(
      `const table = [_]Row{\n${rows}    .{ .%kind = .^plain },\n};\nconst a = table[0].%kind;`,
    ));

  it("hovers in a table within a table, in a function", () =>
    check(`fn f() void {
    const all: []const []const Row = &.{ &.{\n${rows}    .{ .%kind = .^plain } }, &.{.{ .kind = .^plain }} };
    _ = all[0][0].%kind;
}`));

  it("finds a field of a huge anonymous struct", () =>
    check(
      `const all = .{\n${filler((n) => `.f${n} = 1,`)} .last = Row{} };\nconst a = all.last.%kind;`,
    ));

  it("hovers in a body, with the locals above and the return type", () =>
    check(`fn f() Kind {
    const first = Row{};
${filler((n) => `const v${n} = first;`)}    _ = v9000.%kind;
    if (first.%kind == .^plain) return .^plain;
}`));

  it("hovers in a switch, whose prongs have commas of their own", () =>
    check(`fn f(u: union(enum) { row: Row }) Kind {
    return switch (u) {
${filler((n) => `.a${n}, .b${n} => |_, _| .plain,`)}    inline .row, .other => |row, _| if (row.%kind == .plain) .^plain else .plain,
    };
}`));
});

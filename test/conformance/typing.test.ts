import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { placementErrors } from "../../server/src/lints/placement";
import { indentationAt, lineStart } from "../../server/src/syntax/lines";
import { allMembers } from "../../server/src/syntax/outline/navigation";
import { isDeclaration } from "../../server/src/syntax/outline";
import { SourceFile } from "../../server/src/syntax/source-file";
import { random } from "../support/random";
import { zigFiles } from "./support/zig";

const SEED = Number(process.env.SEED ?? 1);
const PAIRS = { "(": ")", "[": "]", "{": "}", '"': '"' };

const STATEMENTS = [
  "const x = foo(.{ .a = 1, .b = bar(items[0..2]) });",
  "std.debug.print(\"{s} (at {d})\\n\", .{ name, '}' });",
  "if (a) |b| {\n    try c(b);\n} else {\n    return error.D;\n}",
  "const S = struct {\n    /// Local.\n    a: u8,\n    pub fn f(x: u8) void {\n        _ = x;\n    }\n};",
  "switch (tag) {\n    .a, .b => {},\n    else => |c| d(c),\n}",
  "const E = error{ A, B };",
  "const text =\n    \\\\ {\n;",
  "const f: *const fn (u8, enum { a, b }) void = g;",
];

const DECLARATIONS = [
  "fn added(a: u8, b: []const u8) error{A}!void {\n    _ = a;\n}",
  "const Added = struct {\n    a: u8 = 0,\n};",
  'const added = @import("added.zig");',
  'test "added" {\n    try f(.{});\n}',
];

/** Types `text` at `offset`, and calls `onKey` with the end of what is there so far. */
function type(file, offset, text, closesPairs, onKey) {
  let cursor = offset;
  let closers = 0;
  for (const key of text) {
    const closer = closesPairs ? (PAIRS[key] ?? "") : "";
    if (closers > 0 && file.text[cursor] === key) closers--;
    else {
      file.edit({ start: cursor, end: cursor, text: key + closer });
      closers += closer.length;
    }
    onKey(++cursor + closers);
  }
  file.edit({ start: offset, end: cursor + closers, text: "" });
}

/** The documented members from `offset` on, by their distance from the end of the file. */
function documentedBelow(file, offset) {
  return allMembers(file.root)
    .filter(({ docs }) => docs && docs.start >= offset)
    .map(({ name, docs, container }) => [file.text.length - docs.start, name, container.kind])
    .join();
}

/** `pickLine` gives the start of a line above which to type, or nothing. */
function measure(snippets, pickLine) {
  const next = random(SEED);
  const paths = zigFiles("std");
  const counts = { keys: 0, kept: 0, squiggled: 0 };
  for (let places = 0; places < 400;) {
    const path = next.pick(paths);
    const file = new SourceFile(path, readFileSync(path, "utf8"));
    const offset = file.text.length < 150_000 ? pickLine(file, next) : undefined;
    const expected = offset === undefined ? "" : documentedBelow(file, offset);
    if (expected === "") continue;
    const indentation = indentationAt(file.text, offset);
    const text = next.pick(snippets).replaceAll("\n", `\n${indentation}`);
    file.edit({ start: offset, end: offset, text: `${indentation}\n` });
    const start = offset + indentation.length;
    type(file, start, text, places++ % 2 === 0 && !text.includes("\n"), (end) => {
      const isKept = documentedBelow(file, end) === expected;
      const isSquiggled = placementErrors(file).some((e) => e.start < start || e.start >= end);
      counts.keys++;
      if (isKept) counts.kept++;
      if (isSquiggled) counts.squiggled++;
    });
  }
  console.log(`      ${JSON.stringify(counts)}`);
  return counts;
}

describe("typing in the files of std", () => {
  it("keeps the docs below an unfinished statement, and blames none of them", () => {
    const { keys, kept, squiggled } = measure(STATEMENTS, (file, next) => {
      const body = next.pick(allMembers(file.root).filter((member) => member.body))?.body;
      const lines = [
        ...(body ? file.text.slice(body.start, body.end) : "").matchAll(/;\n(?= +\w)/g),
      ];
      return lines.length > 0 ? body.start + next.pick(lines).index + 2 : undefined;
    });
    assert.ok(kept / keys >= 0.99);
    assert.equal(squiggled, 0);
  });

  it("does so below an unfinished declaration too", () => {
    const { keys, kept, squiggled } = measure(DECLARATIONS, (file, next) => {
      const member = next.pick(allMembers(file.root).filter((m) => isDeclaration(m) && m.docs));
      return member && lineStart(file.text, member.docs.start);
    });
    assert.ok(kept / keys >= 0.99);
    assert.equal(squiggled, 0);
  });
});

import type { TextEdit } from "../../../server/src/syntax/span";
import { readFixtures } from "../../support/fixtures";
import type { Random } from "../../support/random";

const SAMPLES = ["outline", "placement"]
  .flatMap(readFixtures)
  .flatMap(({ files }) => Object.values(files));

const MEMBERS = [
  "/// A field, with a comment that is long enough to fill a stretch soon.\nname: []const u8,",
  "tag,",
  '/// A constant.\nconst c = .{ .a = "}", .b = f(x[1..]) };',
  "/// A function.\n///\n/// More.\npub fn f(\n    /// A parameter.\n    a: u8,\n) error{E}!void {\n    if (a) {\n        g(a);\n    }\n}",
  "// A plain comment.\ntest {\n    const s =\n        \\\\{\n    ;\n}",
];

const PIECES = [
  ..."{ } ( ) [ ] ; , : = . | * \" ' \\\\ @ / // /// //! //// 😀 a 1 ..".split(" "),
  ..."pub fn const var test comptime extern inline struct enum error switch for break".split(" "),
  ...[" ", "    ", "\n", "\n", "\n    ", "\r\n", "\r", "\t", "\0", "\ufeff", "usingnamespace "],
  ...["\n/// D\n", "\n//! M\n", " /// D\n", "struct {", "};", "const a = ", "fn g() void {"],
];

/** Small valid and invalid samples, or well laid-out containers that are long enough for stretches. */
export function generateSource(next: Random): string {
  if (next() < 0.3) return repeat(1 + next.below(4), () => next.pick(SAMPLES)).join("");
  return repeat(1 + next.below(3), () => container(next, 2)).join("\n");
}

export function generateSoup(next: Random): string {
  return repeat(next.below(60), () => next.pick(PIECES) + next.pick(["", " "])).join("");
}

export function generateEdit(text: string, next: Random): TextEdit {
  let start = next.below(text.length + 1);
  if (next() < 0.5) start = text.indexOf("\n", start) + next.below(2);
  start = Math.max(start, 0);
  const end = Math.min(start + next.pick([0, 0, 0, 1, 1, 3, 40, 3000]), text.length);
  return { start, end, text: repeat(next.below(3), () => next.pick(PIECES)).join("") };
}

function container(next: Random, depth: number): string {
  const member = () =>
    depth > 0 && next() < 0.01 ? container(next, depth - 1) : next.pick(MEMBERS);
  const members = repeat(next.pick([2, 100]), member).join("\n");
  const interior = members.replace(/^/gm, "    ");
  return next() < 0.7
    ? `const S = ${next.pick(["struct", "enum"])} {\n${interior}\n};`
    : `fn F() type {\n    return struct {\n${interior.replace(/^/gm, "    ")}\n    };\n}`;
}

function repeat(count: number, make: () => string): string[] {
  return Array.from({ length: count }, make);
}

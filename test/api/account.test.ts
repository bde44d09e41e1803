import assert from "node:assert/strict";
import { accountOf, type Account } from "../../server/src/api/account";
import { findByName } from "../../server/src/api/look-up/find";
import { memoryWorkspace, PROJECT } from "../support/memory-file-system";

const PRELUDE = 'const b = @import("builtin");\n';

function ask<T>(source: string, question: (account: Account) => T, name = "X"): Promise<T> {
  const workspace = memoryWorkspace({ "a.zig": PRELUDE + source });
  return workspace.answer(() =>
    question(accountOf(findByName(workspace, `a.zig:${name}`, PROJECT).declaration)),
  );
}

const variantsOf = ({ variants }: Account) =>
  variants.map(({ label, expression }) => `${label}: ${expression.text}`);

describe("the account of a declaration", () => {
  for (const [why, source, expected] of [
    [
      "prongs with one result are joined",
      "const X = switch (b.n) { 1...3, 5 => u8, 4 => u16, 6 => u8, else => void };",
      ["b.n is 1...3, 5 or 6: u8", "b.n is 4: u16", "b.n is anything else: void"],
    ],
    [
      "a target that cannot compile leaves the other conditional",
      'const X = if (b.is_test) u8 else @compileError("no");',
      ["b.is_test: u8"],
    ],
    [
      "an early return is a condition of the later one",
      "fn X(comptime n: u8) type { if (n < 8) return u8; return u64; }",
      ["n < 8: u8", "n >= 8: u64"],
    ],
    [
      "a condition speaks of the argument",
      "fn F(comptime on: bool) type { return if (on) u8 else u16; }\nconst X = F(b.is_test);",
      ["b.is_test: u8", "!b.is_test: u16"],
    ],
    [
      "two instances of one generic stay apart",
      "fn L(comptime T: type) type { return struct { a: T }; }\nconst X = if (b.is_test) L(u8) else L(u16);",
      ["b.is_test: L(u8)", "!b.is_test: L(u16)"],
    ],
    [
      "a branch that contradicts the way to it is dropped",
      "const Y = if (b.is_test) u8 else u16;\nconst X = if (b.is_test) Y else void;",
      ["b.is_test: u8", "!b.is_test: void"],
    ],
    ["a decided condition is none", "const on = true;\nconst X = if (on) u8 else u16;", []],
    ["a circle ends", "const Y = X;\nconst X = Y;", []],
    ["an endless generic ends", "fn X(comptime T: type) type { return X(*T); }", []],
  ]) {
    it(`variants: ${why}`, async () => assert.deepEqual(await ask(source, variantsOf), expected));
  }

  it("does not pass the first of very many variants off as all", async () => {
    const prongs = Array.from({ length: 5000 }, (_, i) => `${i} => u${i},`).join("\n");
    const found = await ask(`const X = switch (b.n) { ${prongs} };`, variantsOf);
    assert.deepEqual([found.length, found[0], found.at(-1)], [64, "b.n is 0: u0", ": ..."]);
  });

  it("has one body where a generic calls itself with tidied arguments", async () => {
    const source =
      "fn X(comptime n: ?u8) type { if (n) |m| if (m == 1) return X(null); return struct { a: u8 }; }";
    assert.deepEqual(await ask(source, ({ body }) => body.fields.map(({ name }) => name)), ["a"]);
  });

  it("spans the names in a signature, and not those that it declares", async () => {
    const source =
      "const A = struct { const B = u8; };\nconst on = 1;\nfn X(comptime T: type, A2: *const A.B, m: enum { on, off }) ?A {}";
    const names = await ask(source, (account) => {
      const { text, names } = account.signature();
      return names.map(({ start, end, declaration }) => [
        text.slice(start, end),
        accountOf(declaration).name,
      ]);
    });
    assert.deepEqual(names, [
      ["A.B", "B"],
      ["A", "A"],
    ]);
  });
});

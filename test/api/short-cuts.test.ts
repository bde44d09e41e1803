import assert from "node:assert/strict";
import { join } from "node:path";
import { accountOf } from "../../server/src/api/account";
import { entriesOfModule } from "../../server/src/api/look-up/search";
import { findByName } from "../../server/src/api/look-up/find";
import { memoryWorkspace, PROJECT } from "../support/memory-file-system";

function ask(source, question) {
  const workspace = memoryWorkspace({ "a.zig": source });
  return workspace.answer(() =>
    question(accountOf(findByName(workspace, "a.zig:X", PROJECT).declaration)),
  );
}

describe("short cuts", () => {
  for (const [written, expected] of [
    ["f(a, b)", "f(a, b)"],
    ["f( a , b )", "f(a, b)"],
    ["f(a,  b,)", "f(a, b)"],
    [".{ a, b, }", ".{ a, b }"],
    ["a[ 0 ]\t+ 1 ", "a[0] + 1"],
    ["a // why\n + b", "a + b"],
    ['f("( a  )")', 'f("( a  )")'],
  ]) {
    it(`tidy ${JSON.stringify(written)} in a signature`, async () => {
      const text = await ask(`const X = ${written};`, (account) => account.signature().text);
      assert.equal(text, `const X = ${expected}`);
    });
  }

  it("find the value of a long block through its locals", async () => {
    const filler = "    _ = 1 + 2;\n".repeat(400);
    const source = `const X = blk: {\n    const T = struct { a: u8 };\n${filler}    break :blk T;\n};`;
    const fields = await ask(source, ({ body }) => body.fields.map(({ name }) => name));
    assert.deepEqual(fields, ["a"]);
  });

  it("let an index pause after each file that a root imports", async () => {
    const workspace = memoryWorkspace({
      "root.zig": 'pub const a = @import("a.zig");\npub const b = @import("b.zig");\n',
      "a.zig": "",
      "b.zig": "",
    });
    const root = { name: "m", path: join(PROJECT, "root.zig") };
    const steps = await workspace.answer(() => [...entriesOfModule(workspace, root)]);
    assert.deepEqual(steps.map((entries) => entries.map(({ name }) => name).join()).slice(0, 5), [
      "",
      "",
      "m",
      "a",
      "b",
    ]);
  });
});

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

  it("let an editor answer other requests while a module of many files is indexed", async () => {
    const names = Array.from({ length: 30 }, (_, index) => `f${index}`);
    const workspace = memoryWorkspace({
      "root.zig": names.map((name) => `pub const ${name} = @import("${name}.zig");\n`).join(""),
      ...Object.fromEntries(names.map((name) => [`${name}.zig`, "pub fn run() void {}\n"])),
    });
    const root = { name: "m", path: join(PROJECT, "root.zig") };
    const steps = entriesOfModule(workspace, root);
    const read = new Set<string>();
    let found = 0;
    for (let isDone = false; !isDone;) {
      const before = read.size;
      await workspace.answer(() => {
        const { inputs } = workspace.files.record(() => {
          const step = steps.next();
          isDone = step.done;
          found += step.value?.filter(({ name }) => name === "run").length ?? 0;
        });
        for (const path of inputs.keys()) if (/f\d+\.zig$/.test(path)) read.add(path);
      });
      assert.ok(read.size - before <= 2, `one step read ${read.size - before} files`);
    }
    assert.deepEqual([found, read.size], [names.length, names.length]);
  });
});

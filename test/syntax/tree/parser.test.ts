import assert from "node:assert/strict";
import { join } from "node:path";
import { diagnose } from "../../../server/src/lints/diagnose";
import { parse } from "../../../server/src/syntax/tree/parser";
import { hoverText } from "../../support/hover";
import { memoryWorkspace, PROJECT } from "../../support/memory-file-system";

/** Throws from inside wasm, as an abort does: tree-sitter calls it for its input. */
function abort() {
  const input = () => {
    throw new WebAssembly.RuntimeError("Aborted()");
  };
  parse(input as never, { toleratesErrors: true });
}

describe("after a wasm abort", () => {
  const text =
    "/// One.\nconst a = 1;\n/// See `b.gone` and `open.\nconst b = @This();\nconst d = (a);\n";
  const workspace = memoryWorkspace({});
  const open = () => workspace.files.open(join(PROJECT, "main.zig"), text);

  it("the next question gets a new parser", async () => {
    const file = open();
    const hover = () =>
      workspace.answer(() => hoverText(workspace, file, file.text.lastIndexOf("a")));
    assert.match(await hover(), /One/);
    await assert.rejects(workspace.answer(abort), WebAssembly.RuntimeError);
    file.edit({ start: 0, end: 0, text: "\n" });
    assert.match(await hover(), /One/);
  });

  it("only the rules that needed the parser lose their answer", async () => {
    const file = open();
    const faults = [];
    const found = await workspace.answer(() => {
      assert.throws(abort);
      return diagnose(workspace, file, {
        includeHints: false,
        onFault: (_, code) => faults.push(code),
      });
    });
    assert.deepEqual(
      [faults, found.map(({ code }) => code)],
      [["broken-reference"], ["unclosed-code"]],
    );
  });
});

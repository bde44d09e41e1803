import assert from "node:assert/strict";
import { join } from "node:path";
import { diagnose } from "../../server/src/lints/diagnose";
import { placementErrors } from "../../server/src/lints/placement";
import { sourceFileOf } from "../../server/src/comments/page/page-file";
import { ALIBIS } from "../../server/src/lints/rules/broken-reference/survey";
import { STRAYS } from "../../server/src/mentions/entries/sections";
import { applyEdits } from "../../server/src/syntax/span";
import { renderDiagnostics, runFixtures } from "../support/fixtures";
import { memoryWorkspace, PROJECT } from "../support/memory-file-system";
import { testEachRow } from "../support/tables";

function diagnoseIn(workspace, name, report) {
  return workspace.answer(() => {
    const file = workspace.files.get(join(PROJECT, name));
    return report(diagnose(workspace, file, { includeHints: true }));
  });
}

async function findings({ files }) {
  const workspace = memoryWorkspace(files, { zigLibPath: join(PROJECT, "lib") });
  const output = {};
  for (const [name, text] of Object.entries(files)) {
    if (!/\.(zig|mdx?)$/.test(name)) continue;
    const shown = await diagnoseIn(workspace, name, (found) => {
      for (const { edits } of found.flatMap(({ fixes }) => fixes()))
        assert.deepEqual(placementErrors(sourceFileOf(name, applyEdits(text, edits))), []);
      return renderDiagnostics(text, found);
    });
    if (shown !== "") output[name] = shown;
  }
  return output;
}

describe("lints", () => {
  runFixtures("lints", findings);
  testEachRow(ALIBIS, "lints/broken-reference", findings);
  testEachRow(STRAYS, "lints/stale-parameter", findings);

  it("see that an imported file has changed", async () => {
    const files = {
      "main.zig": 'const lib = @import("lib.zig");\n/// See `lib.b`.\nconst x = lib.a;\n',
      "lib.zig": "pub const a = 1;\npub const b = 2;\n",
    };
    const workspace = memoryWorkspace(files);
    const codes = () => diagnoseIn(workspace, "main.zig", (found) => found.map(({ code }) => code));
    assert.deepEqual(await codes(), []);
    files["lib.zig"] = "/// Deprecated.\npub const a = 1;\n";
    assert.deepEqual(await codes(), ["broken-reference", "deprecated"]);
  });
});

import { join } from "node:path";
import { diagnose } from "../../server/src/lints/diagnose";
import { EXEMPTIONS } from "../../server/src/lints/rules/broken-example/exemptions";
import { DISCLAIMERS } from "../../server/src/mentions/examples/disclaimers";
import { renderDiagnostics, runFixtures } from "../support/fixtures";
import { memoryWorkspace, PROJECT } from "../support/memory-file-system";
import { mill } from "../support/mill";
import { testEachRow } from "../support/tables";

async function findingsIn({ files }) {
  const workspace = memoryWorkspace({ ...mill, ...files }, { zigLibPath: join(PROJECT, "lib") });
  const output = {};
  for (const name of Object.keys(files)) {
    const shown = await workspace.answer(() => {
      const file = workspace.files.get(join(PROJECT, name));
      return renderDiagnostics(file.text, diagnose(workspace, file, { includeHints: false }));
    });
    if (shown !== "") output[name] = shown;
  }
  return output;
}

describe("broken-example", () => {
  runFixtures("broken-example", findingsIn);
  testEachRow(EXEMPTIONS, "broken-example", findingsIn);
  testEachRow(DISCLAIMERS, "broken-example", findingsIn);
});

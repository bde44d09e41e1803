import { fixAll } from "../../server/src/lints/fix-all";
import { placementErrors } from "../../server/src/lints/placement";
import { SourceFile } from "../../server/src/syntax/source-file";
import { applyEdits } from "../../server/src/syntax/span";
import { renderDiagnostics, runFixtures } from "../support/fixtures";

describe("placement errors", () => {
  runFixtures("placement", ({ files }) => {
    const output = {};
    for (const [name, text] of Object.entries(files)) {
      const file = new SourceFile(name, text);
      const errors = placementErrors(file);
      if (errors.length > 0) output[name] = renderDiagnostics(text, errors);
      if (errors.length < 2) continue;
      output[`${name}, all fixed`] = applyEdits(text, fixAll(file));
    }
    return output;
  });
});

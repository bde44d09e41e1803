import assert from "node:assert/strict";
import { codeGuard } from "../../server/src/lints/edits/code-guard";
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

describe("the guard of automatic fixes", () => {
  const text = "const a = 1; // One.\nconst b = 2;\n";
  const allows = (old, written) => {
    const start = text.indexOf(old);
    return codeGuard(text)([{ start, end: start + old.length, text: written }]);
  };

  it("allows what changes only comments and layout", () => {
    assert.ok(allows("// One.", "\n/// Two."));
    assert.ok(allows("a = 1", "a=1"));
  });

  it("refuses what changes, hides or uncovers code", () => {
    assert.ok(!allows("1", "3"));
    assert.ok(!allows("One.\n", "One. "));
    assert.ok(!allows("// ", ""));
  });
});

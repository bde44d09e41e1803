import assert from "node:assert/strict";
import { placementErrors } from "../../../server/src/lints/placement";
import { SourceFile } from "../../../server/src/syntax/source-file";
import { renderDiagnostics, runFixtures } from "../../support/fixtures";
import { renderOutline } from "../support/render-outline";

describe("outline", () => {
  runFixtures("outline", ({ name: fixture, files }) => {
    const output = {};
    for (const [name, text] of Object.entries(files)) {
      const file = new SourceFile(name, text);
      const isBroken = file.segments.some(({ brokenAt }) => brokenAt !== undefined);
      assert.equal(isBroken, fixture.startsWith("broken"), name);
      assert.equal(renderDiagnostics(text, placementErrors(file)), "");
      output[name] = renderOutline(file);
    }
    return output;
  });
});

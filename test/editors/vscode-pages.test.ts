import assert from "node:assert/strict";
import { join } from "node:path";
import { startVsCode } from "./support/code-server";
import { eventually, tinyLib } from "./support/scratch";
import type { Workbench } from "./support/workbench";

describe("a README in VS Code, with no Zig file open", () => {
  let code: Workbench;
  before(async () => {
    code = await startVsCode("README.md", {
      project: join(__dirname, "pages-workspace"),
      workspaceSettings: { "zigDocLsp.zigLibPath": tinyLib },
    });
  });
  afterEach(function () {
    return code.recordFailure(this.currentTest);
  });
  after(() => code?.close());

  it("shows the fault of an example, with the docs of what it calls", async () => {
    await code.expectSquiggles("warning", 1);
    await code.hover("weave", /takes 1 argument, not 2[^]*Throws the shuttle/);
    await code.keepPicture("broken example");
  });

  it("keeps the folds of its sections", async () => {
    await code.goToEndOf("## Weaving");
    await code.press("Control+Shift+[");
    await eventually(async () => assert.doesNotMatch((await code.lines()).join(), /weave\(/));
    await code.run("Unfold All");
  });

  it("completes the members of a variable from an earlier fence", async () => {
    await code.goToEndOf("true);");
    await code.press("Enter");
    await code.type("loom.");
    await code.expectText(".suggest-widget", /shafts[^]*weave/);
    await code.press("Escape", "Shift+Home", "Backspace", "Backspace");
  });

  it("goes to the definition, and follows an unsaved change there", async () => {
    await code.click("weave");
    await code.press("F12");
    await code.waitForFile("src/root.zig");
    await code.goToEndOf("rows: u32) void {");
    await code.press(...Array(8).fill("ArrowLeft"));
    await code.type(", tight: bool");
    await code.open("README.md");
    await code.expectSquiggles("warning", 0);
  });
});

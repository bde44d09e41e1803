import assert from "node:assert/strict";
import { join } from "node:path";
import { startVsCode } from "./support/code-server";
import { eventually, tinyLib, writeFile } from "./support/scratch";
import { plainCommentFix, type Workbench } from "./support/workbench";

describe("VS Code beside the official extension's stand-in", () => {
  let code: Workbench;
  before(async () => {
    code = await startVsCode("src/main.zig", {
      extensions: [join(__dirname, "stand-in")],
      userSettings: { "files.refactoring.autoSave": false },
      workspaceSettings: { "zig.zls.zigLibPath": tinyLib },
    });
  });
  beforeEach(() => code.open("src/main.zig"));
  afterEach(async function () {
    await code.recordFailure(this.currentTest);
    await code.run("Stand-in: Stop ZLS");
    await code.reset();
  });
  after(() => code?.close());

  it("leaves code to the other grammar, and colours the Markdown on top", async () => {
    await eventually(async () => {
      assert.notEqual((await code.locate("pub fn")).color, (await code.locate("fn add")).color);
      assert.equal((await code.locate("wrapping")).fontWeight, "700");
    });
  });

  it("keeps an example in colour under ZLS's tokens for comments", async () => {
    const docs = ["Some prose.", "```zig", 'const word = "text";', "```"].map(
      (line) => `/// ${line}\n`,
    );
    writeFile(join(code.folder, "src/painted.zig"), `${docs.join("")}fn f() void {}\n`);
    await code.open("src/painted.zig");
    const colourOf = async (text) => (await code.locate(text)).color;
    await code.run("Stand-in: Start ZLS");
    await code.expectStatus(/beside ZLS/);
    await eventually(async () => {
      const prose = await colourOf("prose");
      assert.equal(await colourOf("```zig"), prose);
      const colours = [
        prose,
        await colourOf("const word"),
        await colourOf("word ="),
        await colourOf("text"),
      ];
      assert.equal(new Set(colours).size, 4);
    });
  });

  it("takes std from the other extension's settings", () => code.expectStatus(/editors\/lib\/std/));

  it("is a companion only while ZLS is serving", async () => {
    await code.expectStatus(/Zig Doc LSP(?! \(beside)/);
    await code.run("Stand-in: Start ZLS");
    await code.expectStatus(/beside ZLS/);
    await code.hover("area`", /The surface that a rectangle covers/);
    await code.run("Stand-in: Stop ZLS");
    await code.expectStatus(/Zig Doc LSP(?! \(beside)/);
  });

  it("withdraws an error that ZLS shows on the same comment, and keeps the fix", async () => {
    await code.open("src/broken.zig");
    await code.run("Problems: Focus on Problems View");
    await code.expectText(".markers-panel", /on-test/);
    await code.run("Stand-in: Start ZLS");
    await code.expectText(".markers-panel", /^(?![^]*on-test)[^]*zls/);
    await code.click("Checks");
    await code.applyFix(plainCommentFix);
    await code.expectLines("// Checks the answer.");
    await code.expectSquiggles("error", 0);
  });

  it("offers the fix on the line that ZLS blames instead", async () => {
    await code.run("Stand-in: Start ZLS");
    await code.goToEndOf("pub fn main");
    await code.press("Enter", "Home");
    await code.type("    /// Stray.");
    await code.expectSquiggles("error", 2);
    await code.goToEndOf("pub fn main");
    await code.applyFix(plainCommentFix);
    await code.expectSquiggles("error", 0);
  });

  it("leaves .zon files alone", async () => {
    writeFile(join(code.folder, "build.zig.zon"), "/// Not ours to judge.\n");
    await code.open("build.zig.zon");
    await code.run("Zig Doc LSP: Check Workspace");
    await code.expectText(".markers-panel", /^(?![^]*build\.zig\.zon)[^]*broken\.zig/);
    await code.expectSquiggles("error", 0);
  });
});

import assert from "node:assert/strict";
import { startVsCode } from "./support/code-server";
import { eventually, tinyLib } from "./support/scratch";
import { plainCommentFix, type Workbench } from "./support/workbench";

describe("VS Code with our extension alone", () => {
  let code: Workbench;
  before(async () => {
    code = await startVsCode("src/main.zig", {
      workspaceSettings: { "zigDocLsp.zigLibPath": tinyLib },
    });
  });
  beforeEach(() => code.open("src/main.zig"));
  afterEach(async function () {
    await code.recordFailure(this.currentTest);
    await code.reset();
  });
  after(() => code?.close());

  it("colours code, and the Markdown in doc comments", async () => {
    await eventually(async () => {
      const colours = new Set();
      for (const text of ["pub fn", "add(a", '"std"', "Adds"])
        colours.add((await code.locate(text)).color);
      assert.equal(colours.size, 4);
      assert.equal((await code.locate("wrapping")).fontWeight, "700");
      assert.notEqual((await code.locate("shapes.area")).color, (await code.locate("Adds")).color);
    });
  });

  it("continues a doc comment, and closes a backtick", async () => {
    await code.hover("add(1", /Adds two numbers/);
    await code.goToEndOf("For areas");
    await code.type("\nMore.");
    await code.expectLines("/// More.");
    await code.type(" `1");
    await code.expectLines("/// More. `1`", "pub fn add(a: u8, b: u8) u8 {");
  });

  it("toggles a doc comment", async () => {
    await code.click("Adds");
    await code.run("Zig Doc LSP: Toggle Doc Comment");
    await code.expectLines("Adds two numbers, **wrapping** on overflow.");
    await code.press("Control+K", "/");
    await code.expectLines("/// Adds two numbers, **wrapping** on overflow.");

    await code.goToEndOf("return a");
    await code.press("Enter", "Control+K", "/");
    await code.expectLines("    /// ");
    await code.type("Typed.");
    await code.expectLines("    /// Typed.");
  });

  it("shows a rendered hover with a coloured signature", async () => {
    const hover = await code.hover("add(1", /fn add\(a: u8, b: u8\) u8[^]*Adds two numbers/);
    assert.equal(await hover.locator("strong", { hasText: "wrapping" }).count(), 1);
    await eventually(async () => {
      const tokens = hover.locator(".monaco-tokenized-source span");
      const classes = await tokens.evaluateAll((spans) => spans.map((span) => span.className));
      assert.ok(new Set(classes).size > 2);
    });
  });

  it("shows the docs of std", () => code.hover("eql(", /hold the same items/));

  it("squiggles a misplaced comment until the quick fix is applied", async () => {
    await code.open("src/broken.zig");
    await code.expectSquiggles("error", 1);
    await code.click("Checks");
    await code.applyFix(plainCommentFix);
    await code.expectLines("// Checks the answer.");
    await code.expectSquiggles("error", 0);
  });

  it("follows a reference in a comment", async () => {
    await code.hover("area`", /The surface that a rectangle covers/);
    await code.click("area`");
    await code.press("F12");
    await code.waitForFile("src/shapes.zig");
    await code.expectCursorLine(4);
  });

  it("marks the mentions that lead somewhere, and follows an edit", async () => {
    await code.goToEndOf("For areas");
    await code.type(" `main` `mane`");
    const colourOf = async (text: string) => (await code.locate(text)).color;
    await eventually(async () => {
      assert.equal(await colourOf("main`"), await colourOf("area`"));
      assert.notEqual(await colourOf("main`"), await colourOf("mane`"));
    });
  });

  it("lists the mentions among the references, from inside a comment", async () => {
    await code.hover("area`", /The surface/);
    await code.click("area`");
    await code.press("Shift+F12");
    await code.expectText(".peekview-widget .ref-tree", /main\.zig[^]*`shapes\.area` instead/);
  });

  it("follows a link in a hover", async () => {
    const hover = await code.hover("add(1", /For areas/);
    await hover.getByText("shapes.area").click();
    await code.waitForFile("src/shapes.zig");
    await code.expectCursorLine(4);
  });

  it("folds doc blocks, and still folds code", async () => {
    await code.hover("add(1", /Adds two numbers/);
    await code.run("Fold All");
    await code.expectLines(
      "/// Adds two numbers, **wrapping** on overflow.",
      "pub fn add(a: u8, b: u8) u8 {",
      "}",
    );
    await code.run("Unfold All");
  });

  it("looks up declarations, best match first", async () => {
    await code.run("Zig Doc LSP: Look Up");
    await code.page.getByPlaceholder("Search the project and std").fill("eql");
    await code.expectText(
      ".quick-input-list",
      /^std\.mem\.eql[^]*hold the same items[^]*std\.mem\.allEql/,
    );
    await code.press("Enter");
    await code.waitForFile("std/mem.zig");
    await code.expectCursorLine(4);
  });

  it("opens the best match when Enter comes before the answer", async () => {
    await code.run("Zig Doc LSP: Look Up");
    await code.expectText(".quick-input-list", /constant|function/);
    await code.page.getByPlaceholder("Search the project and std").fill("shapes area");
    await code.press("Enter");
    await code.waitForFile("src/shapes.zig");
    await code.expectCursorLine(4);
  });

  it("checks files that are not open, and lists a problem once when they are", async () => {
    await code.run("Zig Doc LSP: Check Workspace");
    await code.expectText(".markers-panel", /broken\.zig[^]*stale\.zig[^]*aera/);
    await code.open("src/stale.zig");
    await code.expectSquiggles("warning", 1);
    await code.hover("square(", /for a square/);
    const rows = code.page.locator(".markers-panel .monaco-list-row", { hasText: "aera" });
    assert.equal(await rows.count(), 1);
  });

  it("serves an untitled document", async () => {
    await code.run("File: New Untitled Text File");
    await code.run("Change Language Mode");
    await code.page.getByPlaceholder("Select Language Mode").fill("zig");
    await code.press("Enter");
    await code.type("/// Documents nothing.");
    await code.expectSquiggles("error", 1);
  });

  it("names the std in use, and leads to its setting", async () => {
    await code.expectStatus(/Zig Doc LSP.*std: .*editors\/lib\/std/s);
    await code.clickInStatus("Change");
    await code.expectText(".settings-editor", /Zig Lib Path/);
  });

  it("has a tour whose pictures show", async () => {
    // VS Code hides them in a narrow window.
    await code.page.setViewportSize({ width: 1600, height: 800 });
    await code.run("Welcome: Open Walkthrough...");
    await code.page.locator(".quick-input-widget").getByText("with Zig Doc LSP").click();
    const picture = code.page.locator(".getting-started-media img");
    for (const step of ["Read more in a hover", "Rename, and the docs follow"]) {
      await code.page.getByText(step).click();
      await picture.waitFor();
      await eventually(async () => assert.ok(await picture.evaluate((it) => it.naturalWidth > 0)));
    }
    await code.page.setViewportSize({ width: 1280, height: 800 });
  });

  it("answers again after a restart", async () => {
    await code.run("Zig Doc LSP: Restart Server");
    await code.hover("add(1", /Adds two numbers/);
  });
});

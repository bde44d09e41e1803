import assert from "node:assert/strict";
import { join } from "node:path";
import { startVsCode } from "./support/code-server";
import { eventually, tinyLib, writeFile } from "./support/scratch";
import type { Workbench } from "./support/workbench";

describe("the docs browser in VS Code", () => {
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

  const entry = (name: string) => code.preview.locator(`#${name}.current`);
  const press = (name: string) => code.preview.getByRole("button", { name }).click();

  it("keeps links in the docs, goes back and forward, and leads to the source", async () => {
    await code.run("Zig Doc LSP: Open Preview");
    await code.preview.getByRole("link", { name: "shapes.area" }).click();
    await entry("area").waitFor();
    await press("Back");
    await code.preview.locator("strong", { hasText: "wrapping" }).waitFor();
    await press("Forward");
    await entry("area").getByRole("link", { name: "source" }).click();
    await code.waitForFile("src/shapes.zig");
    await code.expectCursorLine(4);
  });

  it("follows the cursor and the typing", async () => {
    const constants = Array.from({ length: 30 }, (_, n) => `/// No. ${n}.\npub const n${n} = 0;\n`);
    writeFile(
      join(code.folder, "src/long.zig"),
      `${constants.join("")}/// Last.\npub const z = 0;\n`,
    );
    await code.open("src/long.zig");
    await code.run("Zig Doc LSP: Open Preview");
    const isInView = () =>
      code.preview.locator("#z").evaluate((it) => it.getBoundingClientRect().top < innerHeight);
    assert.equal(await isInView(), false);
    await code.click("No. 0");
    await code.press("Control+End", "ArrowUp", "ArrowUp", "End");
    await eventually(async () => assert.ok(await isInView()));
    await code.type(" And least.");
    await entry("z").getByText("Last. And least.").waitFor();
  });

  it("shows the docs of the name at the cursor, and stays there", async () => {
    await code.click("eql(");
    await code.run("Zig Doc LSP: Show Docs");
    await entry("eql").waitFor();
    await code.preview.getByLabel("Breadcrumbs").getByText("std").waitFor();
    await code.click("Adds two");
    await press("Follow Cursor");
    await entry("add").waitFor();
    await press("Back");
    await entry("eql").waitFor();
  });

  it("shows a builtin's own page", async () => {
    await code.goToEndOf("pub fn main");
    await code.paste(" _ = @sizeOf(u8);");
    await code.click("izeOf");
    await code.run("Zig Doc LSP: Show Docs");
    await code.preview.getByRole("heading", { name: "@sizeOf builtin function" }).waitFor();
    const link = code.preview.getByRole("link", { name: "Language reference" });
    assert.match((await link.getAttribute("href"))!, /#sizeOf$/);
    await code.keepPicture("builtin");
  });

  it("follows a closed file as it changes on disk", async () => {
    const write = (docs: string) =>
      writeFile(join(code.folder, "src/tides.zig"), `/// ${docs}\npub fn rise() void {}\n`);
    write("Twice a day.");
    await code.goToEndOf("pub fn main");
    await code.paste(' @import("tides.zig").rise();');
    await code.click("ise()");
    await code.run("Zig Doc LSP: Show Docs");
    await entry("rise").getByText("Twice a day.").waitFor();
    write("With the moon.");
    await entry("rise").getByText("With the moon.").waitFor();
  });

  it("opens beside the file, though it was left in the file's group", async () => {
    await code.run("Zig Doc LSP: Open Preview");
    await code.preview.locator("main h1").waitFor();
    await code.run("View: Join All Editor Groups");
    await code.open("src/main.zig");
    await code.run("Zig Doc LSP: Open Preview");
    await eventually(async () =>
      assert.equal(await code.page.locator(".editor-group-container").count(), 2),
    );
    await code.preview.locator("main h1").waitFor();
    await code.locate("pub fn main");
  });

  it("shows docs from a hover's link", async () => {
    const hover = await code.hover("eql(", /Show Docs/);
    await hover.getByText("Show Docs").click();
    await entry("eql").waitFor();
  });

  it("shows docs from Look Up", async () => {
    await code.run("Zig Doc LSP: Look Up");
    await code.page.getByPlaceholder("Search the project and std").fill("allEql");
    const row = code.page.locator(".quick-input-list .monaco-list-row", { hasText: "allEql" });
    await row.first().hover();
    await row.first().getByLabel("Show Docs").click();
    await entry("allEql").waitFor();
  });
});

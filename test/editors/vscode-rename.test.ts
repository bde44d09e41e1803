// With `ZLS=/path/to/zls`, these run beside the real one.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { startVsCode } from "./support/code-server";
import { createScratch, eventually, tinyLib, writeFile } from "./support/scratch";
import type { Workbench } from "./support/workbench";

const door = `const std = @import("std");
pub const Door = struct {
    state: enum { open, shut },
    /// True while the state is \`open\`.
    pub fn lets(door: Door) bool {
        return door.state == .open;
    }
    /// Undoes \`Door.open\`. Compare \`std.mem.eql\`.
    pub fn close(door: *Door) void {
        door.state = .shut;
    }
    pub fn open(door: *Door) void {
        door.state = .open;
    }
};
`;
const hall = `const doors = @import("door.zig");
/// Calls \`doors.Door.close\`, and later \`doors.Door.open\`.
pub fn air() void {}
`;
const guide = `# Doors

\`\`\`zig
const house = @import("house");
const shut = house.Door.close;
\`\`\`
`;
const { ZLS } = process.env;

// Each test leaves the two servers as the next one needs them.
describe(`F2 in VS Code, beside ${ZLS ? "ZLS" : "the stand-in for ZLS"}`, () => {
  let code: Workbench;
  before(async () => {
    const { workspace, remove } = createScratch();
    writeFile(join(workspace, "notes.txt"), "Starts no extension.\n");
    writeFile(join(workspace, "house/door.zig"), door);
    writeFile(join(workspace, "house/hall.zig"), hall);
    writeFile(join(workspace, "guide.md"), guide);
    writeFile(join(workspace, "zig-doc-lsp.json"), '{ "modules": { "house": "house/door.zig" } }');
    const real = { zls: ZLS, client: require.resolve("vscode-languageclient/node"), lib: tinyLib };
    code = await startVsCode("notes.txt", {
      project: workspace,
      extensions: [join(__dirname, "stand-in")],
      userSettings: {
        "files.refactoring.autoSave": false,
        "editor.inlayHints.enabled": "off",
        standIn: real,
      },
      workspaceSettings: { "zig.zls.zigLibPath": tinyLib },
    }).finally(remove);
  });
  afterEach(async function () {
    await code.recordFailure(this.currentTest);
    await code.run("Notifications: Clear All Notifications");
    await code.reset();
  });
  after(() => code?.close());

  const startZls = () => code.run(ZLS ? "Stand-in: Start Real ZLS" : "Stand-in: Start ZLS");
  const expectText = (text: string) => code.expectLines(...text.trimEnd().split("\n"));
  const expectDirtyTabs = (count: number) =>
    eventually(async () => assert.equal(await code.page.locator(".tab.dirty").count(), count));

  const renamed = door.replace("Door.open", "Door.unlock").replace("fn open", "fn unlock");
  const rows = () => code.page.locator(".bulk-edit-panel .monaco-list-row");
  const box = (text: string) => rows().filter({ hasText: text }).getByRole("checkbox");
  const apply = () => code.page.getByRole("button", { name: "Apply", exact: true }).click();

  async function openBesideZls(file = "house/door.zig") {
    await code.open(file);
    await code.expectStatus(/beside ZLS/);
    await code.hover("Door.", /Door/);
  }

  async function undo() {
    await code.click("const");
    await code.press("Control+Z");
  }

  async function renamesBothFiles() {
    await code.rename("close(door", "slam");
    await expectText(door.replace("close", "slam"));
    await code.open("house/hall.zig");
    await expectText(hall.replace("close", "slam"));
  }

  it("changes code and comments with one undo, and a second time, when ZLS started first", async () => {
    await startZls();
    await openBesideZls();
    await renamesBothFiles();
    await undo();
    await expectText(hall);
    await expectDirtyTabs(0);
    await code.open("house/door.zig");
    await expectText(door);
    await renamesBothFiles();
  });

  it("starts from a mention of what a closed file declares", async () => {
    await openBesideZls("house/hall.zig");
    await code.rename("close`", "slam");
    await expectText(hall.replace("close", "slam"));
    await code.open("house/door.zig");
    await expectText(door.replace("close", "slam"));
  });

  it("shows a likely mention unticked, and leaves it unless it is ticked", async () => {
    await openBesideZls();
    await code.rename("open(door", "unlock");
    assert.equal(await box("the state is").isChecked(), false);
    await code.keepPicture("rename-review");
    await apply();
    await code.open("house/door.zig");
    await expectText(renamed);
    await undo();
    await expectText(door);

    await code.rename("open(door", "unlock");
    await box("the state is").check();
    await apply();
    await code.open("house/door.zig");
    await expectText(renamed.replace("`open`", "`unlock`"));
  });

  it("starts from an example in Markdown, and leaves a heading to the editor", async () => {
    await code.open("guide.md");
    await code.hover("close;", /Undoes/);
    await code.rename("close;", "slam");
    await code.expectLines("const shut = house.Door.slam;");
    await code.rename("Doors", "Gates");
    await code.expectLines("# Gates");
    await code.open("house/door.zig");
    await expectText(door.replace("close", "slam"));
  });

  it("has the fix for all mentions ask too, after a rename by hand", async () => {
    await code.open("house/door.zig");
    await code.click("open(door");
    await code.press("Control+D");
    await code.paste("unlock");
    await code.expectSquiggles("warning", 2);
    await code.applyFix(/Change all 3 mentions/);
    assert.equal(await box("the state is").isChecked(), false);
    await apply();
    await code.open("house/door.zig");
    await expectText(renamed);
  });

  it("refuses a mention of std, with the reason", async () => {
    const before = readFileSync(join(tinyLib, "std/mem.zig"), "utf8");
    await openBesideZls();
    await code.rename("eql`", "same");
    await code.expectText(".notification-toast", /'eql' is not renamed.*standard library/);
    await code.keepPicture("rename-refused");
    await expectDirtyTabs(0);
    assert.equal(readFileSync(join(tinyLib, "std/mem.zig"), "utf8"), before);
  });

  it("says that it needs ZLS once that has stopped", async () => {
    await code.run("Stand-in: Stop ZLS");
    await code.open("house/door.zig");
    await code.expectStatus(/Zig Doc LSP(?! \(beside)/);
    await code.rename("close(door", "slam");
    await code.expectText(".notification-toast", /needs ZLS/);
    await expectText(door);
  });

  it("is asked first when ZLS starts after us, and while a line is unfinished", async () => {
    await code.open("house/door.zig");
    await startZls();
    await openBesideZls();
    await code.goToEndOf("= .shut");
    await code.paste(" const half =");
    await code.locate("half");
    await code.click("close(door");
    await code.press("F2");
    // Longer than any of our registrations lasts.
    await code.page.waitForTimeout(6000);
    await code.page.locator(".rename-box input").fill("slam");
    await code.press("Enter");
    await code.expectLines("    pub fn slam(door: *Door) void {");
    await code.open("house/hall.zig");
    await expectText(hall.replace("close", "slam"));
  });
});

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { renameSync } from "node:fs";
import { join } from "node:path";
import { startVsCode } from "./support/code-server";
import { eventually, tinyLib, writeFile } from "./support/scratch";
import type { Workbench } from "./support/workbench";

// Each test leaves the project as it found it.
describe("VS Code's Problems after Check Workspace", () => {
  const settings = { "zigDocLsp.zigLibPath": tinyLib };
  const [broken, stale] = ["broken.zig src", "stale.zig src"];
  let code: Workbench;
  before(async () => {
    code = await startVsCode("src/main.zig", { workspaceSettings: settings });
    await code.run("Zig Doc LSP: Check Workspace");
  });
  beforeEach(() => expectFiles(broken, stale));
  afterEach(function () {
    return code.recordFailure(this.currentTest);
  });
  after(() => code?.close());

  const at = (name: string) => join(code.folder, name);
  const git = (...args: string[]) =>
    execFileSync("git", ["-c", "user.name=T", "-c", "user.email=t@example.invalid", ...args], {
      cwd: code.folder,
      stdio: "pipe",
    });

  /** Each as its name and its folder. */
  function expectFiles(...expected: string[]) {
    const rows = code.page.locator(".markers-panel .resource-label-container .monaco-icon-label");
    return eventually(async () => {
      const shown = await rows.evaluateAll((labels) =>
        labels.map((label) =>
          [...label.querySelectorAll(".label-name, .label-description")]
            .map(({ textContent }) => textContent)
            .join(" ")
            .trim(),
        ),
      );
      assert.deepEqual(shown.sort(), expected.sort());
    });
  }

  it("follow a rule that is turned off", async () => {
    const off = { "zigDocLsp.rules": { "broken-reference": "off" } };
    writeFile(at(".vscode/settings.json"), JSON.stringify({ ...settings, ...off }));
    await expectFiles(broken);
    writeFile(at(".vscode/settings.json"), JSON.stringify(settings));
  });

  it("follow a folder that is moved", async () => {
    writeFile(at("old/lost.zig"), "/// Lost.\n");
    await expectFiles(broken, stale, "lost.zig old");
    renameSync(at("old"), at("new"));
    await expectFiles(broken, stale, "lost.zig new");
    renameSync(at("new/lost.zig"), at("new/lost.txt"));
  });

  it("follow a config file that is broken and mended", async () => {
    writeFile(at("zig-doc-lsp.json"), '{ "rulez": {} }');
    await expectFiles(broken, stale, "zig-doc-lsp.json");
    writeFile(at("zig-doc-lsp.json"), "{}");
  });

  it("drop what came of text that was never saved", async () => {
    await code.open("src/shapes.zig");
    await code.press("Control+End");
    await code.paste("pub const aera = 0;\n/// Lost.\n");
    await expectFiles(broken, "shapes.zig src");
    await code.run("View: Revert and Close Editor");
  });

  it("follow a switch of branch in a file that others depend on, after a restart too", async () => {
    git("init", "--initial-branch=main");
    git("add", ".");
    git("commit", "--message=First");
    git("switch", "--create", "other");
    writeFile(at("src/shapes.zig"), "pub const area = 0;\npub const aera = 0;\n");
    git("commit", "--all", "--message=Second");
    await expectFiles(broken);
    await code.run("Zig Doc LSP: Restart Server");
    git("switch", "main");
    await expectFiles(broken, stale);
    await code.keepPicture("problems");
    git("switch", "other");
    await expectFiles(broken);
    git("switch", "main");
  });
});

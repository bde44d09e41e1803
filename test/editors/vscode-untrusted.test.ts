import assert from "node:assert/strict";
import { chmodSync, existsSync } from "node:fs";
import { join } from "node:path";
import { startVsCode } from "./support/code-server";
import { createScratch, eventually, tinyLib, writeFile } from "./support/scratch";
import type { Workbench } from "./support/workbench";

describe("VS Code in an untrusted workspace", () => {
  let code: Workbench;
  const hasRun = () => existsSync(join(code.folder, "tools/zig.ran"));

  before(async () => {
    const { workspace, remove } = createScratch();
    const zig = join(workspace, "tools/zig");
    writeFile(
      zig,
      `#!/bin/sh\ntouch "$0.ran"\necho '{"lib_dir":"${tinyLib}","std_dir":"${tinyLib}/std"}'\n`,
    );
    chmodSync(zig, 0o755);
    code = await startVsCode("src/main.zig", {
      project: workspace,
      untrusted: true,
      userSettings: { "zig.path": "${workspaceFolder}/tools/zig" },
      workspaceSettings: { "zigDocLsp.zigPath": "tools/zig", "zig.zls.zigLibPath": tinyLib },
    }).finally(remove);
  });
  afterEach(function () {
    return code.recordFailure(this.currentTest);
  });
  after(() => code?.close());

  it("works without the workspace's paths, and uses them once it is trusted", async () => {
    await code.hover("add(1", /Adds two numbers/);
    await code.expectStatus(/^(?![^]*(editors\/lib|Looking for std))[^]*Zig Doc LSP/);
    assert.equal(hasRun(), false);

    await code.run("Workspaces: Manage Workspace Trust");
    await code.page
      .getByRole("button", { name: /^Trust\b/ })
      .first()
      .click();
    await eventually(() => assert.ok(hasRun()));
  });
});

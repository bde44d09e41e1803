import assert from "node:assert/strict";
import { join } from "node:path";
import { startVsCode } from "./support/code-server";
import { createScratch, tinyLib, writeFile } from "./support/scratch";
import type { Workbench } from "./support/workbench";

// Each test leaves the two servers as the next one needs them.
describe("VS Code's hovers beside ZLS", () => {
  let code: Workbench;
  before(async () => {
    const { workspace, remove } = createScratch();
    writeFile(join(workspace, "notes.txt"), "Starts no extension.\n");
    writeFile(
      join(workspace, "src/push.zig"),
      `const std = @import("std");
const Error = error{
    /// There is no room.
    Full,
};
/// Adds at the back.
fn push() Error!void {}
const same = std.mem.eql(u8, "", push());
`,
    );
    code = await startVsCode("notes.txt", {
      project: workspace,
      extensions: [join(__dirname, "stand-in")],
      workspaceSettings: { "zig.zls.zigLibPath": tinyLib },
    }).finally(remove);
  });
  afterEach(function () {
    return code.recordFailure(this.currentTest);
  });
  after(() => code?.close());

  async function expectOursBelow() {
    const hover = await code.hover("push())", /^(?=[^]*stand-in)(?=[^]*Full)/);
    const text = await hover.innerText();
    assert.match(text, /^fn.push[^]*Says the stand-in[^]*Full/);
    assert.equal(text.match(/fn.push/g)!.length, 1);
  }

  it("come below when ZLS started first", async () => {
    await code.run("Stand-in: Start ZLS");
    await code.open("src/push.zig");
    await expectOursBelow();
  });

  it("come below when our server has restarted", async () => {
    await code.run("Zig Doc LSP: Restart Server");
    await expectOursBelow();
  });

  it("are whole where ZLS has none", () => code.hover("eql(", /fn eql\([^]*hold the same items/));

  it("are whole once ZLS has stopped", async () => {
    await code.run("Stand-in: Stop ZLS");
    await code.hover("push())", /^fn push[^]*Adds at the back[^]*Full/);
  });

  it("come below when ZLS starts last", async () => {
    await code.run("Stand-in: Start ZLS");
    await expectOursBelow();
  });
});

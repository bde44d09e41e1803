import assert from "node:assert/strict";
import { standIn, until } from "../lsp/proxy/support";
import { LspClient } from "../support/lsp-client";
import { folderWith } from "../support/run-command";
import { commandLine, run, windows } from "./support/platforms";

describe("in front of ZLS, on Windows", () => {
  const platform = windows();

  it("runs zls.cmd from PATH and not the project's, and ends it", async () => {
    const node = platform.node.find((word) => word.endsWith("node.exe"))!;
    const script = `@"${platform.path(node)}" "${platform.path(standIn)}" %*\r\n`;
    const bin = platform.path(`${folderWith({ "my tools/zls.cmd": script })}/my tools`);
    const client = new LspClient({
      command: commandLine(platform, "--stdio", "--zls", "zls"),
      cwd: folderWith({ "zls.cmd": "@exit 9\r\n" }),
      env: { ...platform.env, WINEPATH: bin },
    });
    let pid;
    try {
      await client.initialize({ processId: null });
      // On a busy machine, ZLS may take longer to start than a request waits.
      while (!pid) {
        pid = (await client.request("standIn/state"))?.pid;
        assert.doesNotMatch(JSON.stringify(client.received), /exit code|cannot be started/);
      }
      client.open("untitled:a", "const a = b;");
      assert.match((await client.hover("untitled:a", 0, 10)).contents.value, /Resolved_b/);
    } finally {
      await client.stop();
    }
    // Wine's taskkill ends no trees of processes, so a ZLS that hangs cannot be tried here.
    const probe = [...platform.node, "--eval", `process.kill(${pid}, 0)`];
    await until(() => /ESRCH/.test(run(platform, probe, folderWith()).stderr));
  });
});

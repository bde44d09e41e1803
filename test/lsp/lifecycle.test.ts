import assert from "node:assert/strict";
import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import { LspClient, serverCommand } from "../support/lsp-client";
import { commandScript, runCommand } from "../support/run-command";
import { range, servers } from "./support";

describe("the server's life", () => {
  const start = servers();

  it("leaves to ZLS what only one server can give", async () => {
    const { capabilities } = await start();
    const taken = Object.keys(capabilities).filter((name) =>
      /^(semanticTokens|document(Range)?Formatting|rename|signatureHelp)/.test(name),
    );
    assert.deepEqual(taken, []);
    assert.equal(capabilities.textDocumentSync.change, 2);
  });

  it("refuses requests before initialize and after shutdown", async () => {
    const client = new LspClient();
    await assert.rejects(client.hover("untitled:a", 0, 0), { code: -32002 });
    await client.initialize();
    await client.request("shutdown");
    await assert.rejects(client.hover("untitled:a", 0, 0), { code: -32600 });
    client.notify("exit");
    assert.equal(await client.exited, 0);
  });

  it("refuses a shutdown before initialize, and a second one", async () => {
    const early = new LspClient();
    await assert.rejects(early.request("shutdown"), { code: -32002 });
    early.notify("exit");
    assert.equal(await early.exited, 1);

    const client = await start();
    assert.equal(await client.request("shutdown"), null);
    await assert.rejects(client.request("shutdown"), { code: -32600 });
    client.notify("exit");
    assert.equal(await client.exited, 0);
  });

  it("exits when its input ends", async () => {
    const client = new LspClient();
    await client.initialize();
    client.open("untitled:a", "const a = 1;");
    client.process.stdin.end();
    assert.equal(await client.exited, 1);
  });

  it("exits when the process that it was told to watch is gone", async () => {
    const editor = spawn(process.execPath, ["-e", ""]);
    await once(editor, "exit");
    const client = new LspClient({
      command: [...serverCommand, `--clientProcessId=${editor.pid}`],
    });
    assert.equal(await client.exited, 1);
  });

  it("talks over Node's IPC, until that closes", async () => {
    const server = fork(commandScript, ["--node-ipc"], { execArgv: [] });
    const params = { processId: process.pid, rootUri: null, capabilities: {} };
    server.send({ jsonrpc: "2.0", id: 1, method: "initialize", params });
    const [{ result }] = await once(server, "message");
    server.disconnect();
    assert.equal(result.serverInfo.name, "zig-doc-lsp");
    assert.deepEqual(await once(server, "exit"), [1, null]);
  });

  it("names an option that it does not know", () => {
    const { status, stderr } = runCommand(["--stdio", "--zig-libdir"]);
    assert.equal(status, 4);
    assert.match(stderr, /--zig-libdir/);
  });

  it("answers the next request after any malformed message", async () => {
    const client = await start();
    const uri = "untitled:a";
    client.open(uri, "/// Docs.\nconst a = 1;");
    const framed = (method, params) => JSON.stringify({ jsonrpc: "2.0", method, params });
    const textDocument = { uri, version: 2 };
    const bodies = [
      ...["", "{", "null", "7", "[]", "{}", '{"id":null,"method":"x"}', '{"id":900}'],
      framed("$/cancelRequest", undefined),
      framed("textDocument/didOpen", {}),
      framed("textDocument/didOpen", { textDocument: { uri, text: 7 } }),
      framed("textDocument/didChange", { textDocument, contentChanges: [{ range: {}, text: "" }] }),
      framed("textDocument/didChange", { textDocument, contentChanges: [{ range: range(0, 0) }] }),
      framed("textDocument/didChange", { textDocument: { uri: "x:y" }, contentChanges: [] }),
      framed("textDocument/didClose", { textDocument: { uri: "file://" } }),
      framed("workspace/didChangeConfiguration", null),
      framed("workspace/didChangeWorkspaceFolders", {}),
    ];
    const rubbish = ["Content-Length: x\r\n\r\n{}", "\r\n\r\n", "x".repeat(9000)];
    for (const bad of [...bodies, ...rubbish]) {
      if (rubbish.includes(bad)) client.process.stdin.write(bad);
      else client.sendBody(bad);
      assert.match((await client.hover(uri, 1, 6))?.contents.value ?? "", /Docs\./, bad);
    }
  });

  it("says what is wrong with a request", async () => {
    const client = await start();
    client.open("untitled:a", "");
    for (const params of [undefined, null, {}, { textDocument: { uri: "untitled:a" } }]) {
      await assert.rejects(client.request("textDocument/hover", params), { code: -32602 });
    }
    await assert.rejects(client.request("textDocument/rename", {}), { code: -32601 });
  });
});

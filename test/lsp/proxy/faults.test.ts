import assert from "node:assert/strict";
import { chmodSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "../../support/run-command";
import { range } from "../support";
import { isRunning, proxies, standIn, until, type ProxyClient } from "./support";

const uri = "untitled:a";
const text = "/// The answer.\nconst a = undeclared;\n";

describe("in front of a ZLS that fails", () => {
  const { spawn, start } = proxies();
  const hoverText = async (client: ProxyClient) => (await client.hover(uri, 1, 6)).contents.value;

  async function assertOursGoOn(client: ProxyClient, warning: RegExp) {
    client.open(uri, text);
    assert.match(await hoverText(client), /The answer/);
    assert.equal(client.warnings().length, 1);
    assert.match(client.warnings()[0], warning);
  }

  it("says once that it is missing, and offers only our features", async () => {
    const client = await start({ program: "zls" });
    assert.equal(client.capabilities.renameProvider, undefined);
    await assertOursGoOn(client, /"zls" is not on PATH/);
    assert.equal(await client.at("completion", uri, 1, 6), null);
    await assert.rejects(client.at("rename", uri, 1, 6, { newName: "b" }), /needs ZLS/);
  });

  it("never runs a program that only the project names or holds", async () => {
    const client = spawn({
      program: "zls",
      env: { PATH: ".::bin" },
      files: { zls: "#!/bin/sh\n" },
    });
    chmodSync(join(client.folder, "zls"), 0o755);
    await client.initialize({ initializationOptions: { zls: { path: process.execPath } } });
    await assertOursGoOn(client, /not on PATH/);
  });

  for (const [how, warning] of [
    ["crash", /exit code 3/],
    ["babble", /not LSP/],
  ] as const) {
    it(`gives up on one that can only ${how}, after three restarts`, async () => {
      const client = spawn({ standInArgs: ["--start", how] });
      const initialized = client.initialize();
      const logged = (text: string) =>
        client.message("window/logMessage", ({ message }) => message.includes(text));
      for (const [restart, pause] of [
        [2, 1],
        [3, 3],
      ]) {
        await logged(`${restart} of 3`);
        for (let second = 0; second < pause; second++) await client.tick();
      }
      await Promise.all([initialized, logged("not restarted")]);
      await assertOursGoOn(client, warning);
      assert.equal(client.pids().length, 4);
    });
  }

  it("restarts one that dies mid-request, with all that it had been told", async () => {
    const didChangeWatchedFiles = { dynamicRegistration: true };
    const client = await start({ capabilities: { workspace: { didChangeWatchedFiles } } });
    const added = [{ uri: "file:///added", name: "added" }];
    client.notify("workspace/didChangeWorkspaceFolders", { event: { added, removed: [] } });
    client.notify("workspace/didChangeConfiguration", { settings: { zls: { warn_style: true } } });
    client.open(uri, text);
    client.open("untitled:b.zon", ".{}");
    client.open("untitled:closed", "");
    client.close("untitled:closed");
    client.change(uri, { range: range(2, 0), text: "// 😀" });
    const complaint = { method: "window/showMessage", params: { type: 2, message: "No zig" } };
    await client.request("standIn/send", complaint);
    const begin = { token: "build", value: { kind: "begin", title: "Loading" } };
    await client.request("standIn/send", { method: "$/progress", params: begin });
    await client.diagnostics(uri, ({ length }) => length > 0);
    await client.script("textDocument/hover", { crashes: true });

    assert.match(await hoverText(client), /The answer/);
    const { texts, settings, received } = await client.state();
    assert.deepEqual(texts, { [uri]: `${text}// 😀`, "untitled:b.zon": ".{}" });
    assert.equal(settings.warn_style, true);
    assert.deepEqual(received[0].params.workspaceFolders.at(-1), added[0]);
    assert.match(await hoverText(client), /Resolved_a/);
    await client.request("standIn/send", complaint);
    assert.equal(client.received.filter(({ params }) => params?.message === "No zig").length, 1);
    await client.message("$/progress", ({ value }) => value.kind === "end");
    assert.equal(client.received.filter(({ params }) => params?.registrations).length, 1);
    assert.equal(client.warnings().length, 1);
    assert.match(client.warnings()[0], /SIGKILL/);

    assert.equal(await client.request("standIn/crash"), null);
    await client.diagnostics(uri, ({ length }) => length === 0);
    assert.equal(client.warnings().length, 1);
  });

  it("serves ours while it is slow to start, and brings it up to date", async () => {
    const go = join(folderWith(), "go");
    const client = spawn({ standInArgs: ["--until", go] });
    const textDocument = { semanticTokens: { dynamicRegistration: true } };
    const initialized = client.initialize({ capabilities: { textDocument } });
    for (let second = 0; second < 3; second++) await client.tick();
    const { capabilities } = await initialized;
    assert.ok(capabilities.documentFormattingProvider && !capabilities.semanticTokensProvider);
    client.open(uri, text);
    await client.request("zigDocLsp/preview", { textDocument: { uri } });
    client.change(uri, { range: range(2, 0), text: "// more" });
    const completion = client.at("completion", uri, 1, 6);
    writeFileSync(go, "");
    assert.equal((await completion).items[0].label, "from_zls");
    assert.deepEqual((await client.state()).texts, { [uri]: `${text}// more` });
    const { registrations } = await client.message("client/registerCapability");
    assert.deepEqual(registrations[0].registerOptions.legend.tokenTypes, ["a"]);
    assert.deepEqual(client.warnings(), []);
  });

  it("lets our hover go ahead of one that is late", async () => {
    const client = await start();
    await client.script("textDocument/hover");
    client.open(uri, text);
    await client.request("zigDocLsp/preview", { textDocument: { uri } });
    const hover = hoverText(client);
    await client.tick();
    assert.match(await hover, /The answer/);
    assert.deepEqual(client.warnings(), []);
  });

  it("gives up on one request that hangs, and keeps ZLS", async () => {
    const client = await start();
    await client.script("textDocument/inlayHint");
    const hints = client.request("textDocument/inlayHint", {});
    for (let second = 0; second < 40; second++) {
      await client.tick();
      await client.state();
    }
    assert.equal(await hints, null);
    await assertOursGoOn(client, /did not answer textDocument\/inlayHint/);
    assert.equal(client.pids().length, 1);
  });

  it("stops waiting for one that hangs for good, and then replaces it", async () => {
    const client = await start();
    assert.equal(await client.tickUntil(client.request("standIn/hang")), null);
    client.open(uri, text);
    assert.match(await hoverText(client), /The answer/);
    assert.equal(await client.at("completion", uri, 1, 6), null);
    for (let second = 0; second < 20; second++) await client.tick();
    await until(() => client.pids().length === 2 && !isRunning(client.pids()[0]));
    assert.match(await hoverText(client), /Resolved_a/);
    assert.equal(client.warnings().length, 1);
  });

  it("reads on past rubbish", async () => {
    const client = await start();
    const frame = (body: string) => `Content-Length: ${body.length}\r\n\r\n${body}`;
    const publish = '{"method":"textDocument/publishDiagnostics"}';
    for (const text of ["debug: hello\n", ...["{oops", "[]", "null", "{}", publish].map(frame)])
      assert.equal(await client.request("standIn/print", { text }), null);
    await client.script("workspace/symbol");
    const long = "1,".repeat(40_000);
    for (const rest of ['"result":[oops}', `"result":[${long}oops}`, '"error":5}', '"x":1}']) {
      const symbols = client.request("workspace/symbol", {});
      const garbled = `{"jsonrpc":"2.0","id":${client.lastRequestId},${rest}`;
      await client.request("standIn/print", { text: frame(garbled) });
      assert.equal(await symbols, null);
    }
    await assertOursGoOn(client, /not LSP/);
    assert.match(await hoverText(client), /Resolved_a/);
  });

  it("gives our part of an answer whatever the shape of ZLS's", async () => {
    const client = await start();
    client.open(uri, "/// See `a`,\n/// the answer.\nconst a = 1;\n/// Checks.\ntest {}\n");
    const textDocument = { uri };
    const params = { textDocument, position: range(2, 6).start, range: range(3, 4), context: {} };
    const methods = ["foldingRange", "codeAction", "references", "definition", "hover"];
    const shapes = [[null], [5], [{}], {}, "text", 0, [{ title: "a", edit: { changes: [null] } }]];
    for (const method of methods.map((name) => `textDocument/${name}`)) {
      await client.script(method, { result: null });
      const ours = await client.request(method, params);
      assert.ok(ours.contents || ours.length > 0, method);
      for (const result of [...shapes, { contents: [null] }]) {
        await client.script(method, { result });
        assert.deepEqual(await client.request(method, params), ours, JSON.stringify(result));
      }
    }
    assert.match(client.warnings().join("\n"), /^.*foldingRange in a wrong shape.*$/);

    const fold = { startLine: 3, endLine: 4 };
    await client.script("textDocument/foldingRange", { result: [null, fold] });
    assert.deepEqual((await client.request("textDocument/foldingRange", params))[0], fold);
    const edits = [{ range: range(2, 6, 2, 7), newText: "b" }, null];
    await client.script("textDocument/rename", { result: { changes: { [uri]: edits } } });
    await assert.rejects(client.at("rename", uri, 2, 6, { newName: "b" }), /needs ZLS/);
  });

  describe("and hangs behind a wrapper script, it does not outlive", () => {
    const endings = {
      "the editor's pipe": (client) => client.process.stdin.end(),
      "an exit": (client) => client.notify("exit"),
      SIGTERM: (client) => client.process.kill("SIGTERM"),
      SIGKILL: (client) => client.process.kill("SIGKILL"),
    };
    for (const [name, end] of Object.entries(endings)) {
      it(name, async () => {
        const bin = folderWith({ zls: `#!/bin/sh\n"${process.execPath}" "${standIn}"\nexit\n` });
        chmodSync(join(bin, "zls"), 0o755);
        const client = await start({ program: "zls", env: { PATH: bin } });
        const { pid } = await client.state();
        client.notify("standIn/hang");
        await client.tick();
        end(client);
        await client.exited;
        await until(() => !isRunning(pid));
      });
    }
  });
});

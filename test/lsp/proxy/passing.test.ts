import assert from "node:assert/strict";
import { join } from "node:path";
import { runCommand, folderWith } from "../../support/run-command";
import { range } from "../support";
import { proxies, until } from "./support";

describe("in front of ZLS, passing messages", () => {
  const { start } = proxies();
  const sent = async (client, method) =>
    (await client.state()).received.filter((message) => message.method === method);

  it("offers what either server does, in UTF-16, with pushed diagnostics", async () => {
    const client = await start({
      capabilities: {
        general: { positionEncodings: ["utf-8", "utf-16"] },
        textDocument: { diagnostic: {} },
        workspace: { diagnostics: { refreshSupport: true } },
      },
    });
    const { capabilities } = client;
    assert.equal(capabilities.positionEncoding, "utf-16");
    assert.equal(capabilities.diagnosticProvider, undefined);
    assert.deepEqual(capabilities.completionProvider.triggerCharacters, [".", "@", "/", "`"]);
    assert.deepEqual(capabilities.semanticTokensProvider.legend.tokenTypes, ["a"]);
    assert.ok(capabilities.documentFormattingProvider && capabilities.documentLinkProvider);
    for (const kind of ["source.organizeImports", "refactor.rewrite"])
      assert.ok(capabilities.codeActionProvider.codeActionKinds.includes(kind));
    const [{ params }] = await sent(client, "initialize");
    assert.deepEqual(params.capabilities.general.positionEncodings, ["utf-16"]);
    const { diagnostic, publishDiagnostics } = params.capabilities.textDocument;
    assert.deepEqual([diagnostic, publishDiagnostics], [undefined, {}]);
  });

  it("leaves a request, its result and its error as they are", async () => {
    const client = await start();
    const params = { query: "é😀", workDoneToken: 7, partialResultToken: "p" };
    for (const result of [[{ name: "é😀" }], [{ name: "é😀".repeat(100_000) }]]) {
      await client.script("workspace/symbol", { result });
      assert.deepEqual(await client.request("workspace/symbol", params), result);
    }
    assert.deepEqual((await sent(client, "workspace/symbol"))[0].params, params);
    const error = { code: -32803, message: "No." };
    await client.script("workspace/executeCommand", { error });
    await assert.rejects(client.request("workspace/executeCommand", { command: "zls.x" }), error);
  });

  it("passes on cancellation, also of a request that both servers have", async () => {
    const client = await start();
    for (const method of ["textDocument/inlayHint", "textDocument/hover"]) {
      await client.script(method);
      const position = { line: 0, character: 0 };
      const asked = client.request(method, { textDocument: { uri: "untitled:a" }, position });
      asked.catch(() => {});
      client.notify("$/cancelRequest", { id: client.lastRequestId });
      if (method.endsWith("hover")) await assert.rejects(asked, { code: -32800 });
      const [request] = await sent(client, method);
      assert.equal((await sent(client, "$/cancelRequest")).at(-1).params.id, request.id);
    }
  });

  it("takes ZLS's requests and progress to the editor, and each answer back under its id", async () => {
    const client = await start();
    client.handlers["window/showMessageRequest"] = ({ message }) => ({ title: message });
    const ask = (message) => ({ id: 1, method: "window/showMessageRequest", params: { message } });
    const progress = { token: "t", value: { kind: "begin", title: "Loading" } };
    await client.request("standIn/send", ask("a"));
    await client.request("standIn/send", ask("b"));
    await client.request("standIn/send", { method: "$/progress", params: progress });
    assert.deepEqual(await client.message("$/progress"), progress);
    const answers = (await sent(client, undefined)).map(({ id, result }) => [id, result.title]);
    assert.deepEqual(answers, [
      [1, "a"],
      [1, "b"],
    ]);
  });

  it("gives whole texts to a ZLS that takes no changes", async () => {
    const client = await start({ standInArgs: ["--whole-texts"] });
    client.open("untitled:a", "const a = 1;");
    client.change("untitled:a", { range: range(0, 6, 0, 7), text: "b" });
    const [{ params }] = await sent(client, "textDocument/didChange");
    assert.deepEqual(params.contentChanges, [{ text: "const b = 1;" }]);
  });

  it("leaves ZON files to ZLS", async () => {
    const client = await start({ files: { "build.zig.zon": "/// Stray.\n.{ undeclared }" } });
    const uri = client.openFile("build.zig.zon");
    const sources = (await client.diagnostics(uri)).map(({ source }) => source);
    assert.deepEqual(sources, ["zls"]);
    assert.match((await client.hover(uri, 1, 4)).contents.value, /Resolved_undeclared/);
  });

  it("shuts both down in order", async () => {
    const client = await start();
    await client.script("shutdown");
    const shutdown = client.request("shutdown");
    await assert.rejects(client.hover("untitled:a", 0, 0), { code: -32600 });
    assert.equal(await client.tickUntil(shutdown), null);
    client.notify("exit");
    assert.equal(await client.exited, 0);
    assert.deepEqual(client.warnings(), []);
  });

  describe("settings", () => {
    const lib = folderWith({ "std/std.zig": "/// From this std.\npub const one = 1;\n" });
    const files = {
      "a.zig": 'const one = @import("std").one;\n///\npub fn snake_case() void {}\n',
    };
    const zls = { warn_style: true, zig_lib_path: lib };
    const ours = { rules: { empty: "error" }, companion: true };

    async function assertBothAreSet(client) {
      const uri = client.openFile("a.zig");
      const wanted = ({ code, severity, message }) =>
        (code === "empty" && severity === 1) || /camelCase/.test(message);
      await client.diagnostics(uri, (found) => found.filter(wanted).length === 2);
      assert.match((await client.hover(uri, 0, 28)).contents.value, /From this std/);
      const shown = client.received.filter(({ method }) => method === "window/showMessage");
      assert.deepEqual(shown, []);
    }

    it("come as bare initialization options", async () => {
      await assertBothAreSet(await start({ files, initializationOptions: { ...zls, ...ours } }));
    });

    it("come as sections of the initialization options", async () => {
      await assertBothAreSet(
        await start({ files, initializationOptions: { zls, zigDocLsp: ours } }),
      );
    });

    it("are pushed", async () => {
      const client = await start({ files });
      client.notify("workspace/didChangeConfiguration", { settings: { zls, zigDocLsp: ours } });
      await assertBothAreSet(client);
    });

    it("are pulled", async () => {
      const client = await start({ files, capabilities: { workspace: { configuration: true } } });
      client.handlers["workspace/configuration"] = ({ items }) =>
        items.map(({ section }) => (section === "zls" ? zls : ours));
      await until(async () => (await client.state()).settings.warn_style);
      await assertBothAreSet(client);
    });

    it("keep a std that is named for us", async () => {
      const client = await start({ files, initializationOptions: { zigLibPath: lib } });
      const settings = { zls: { zig_lib_path: join(lib, "elsewhere") } };
      client.notify("workspace/didChangeConfiguration", { settings });
      const { contents } = await client.hover(client.openFile("a.zig"), 0, 28);
      assert.match(contents.value, /From this std/);
    });
  });

  it("refuses a command line that cannot work", () => {
    for (const args of [
      ["--stdio", "--zls"],
      ["--stdio", "--zls="],
      ["--node-ipc", "--zls", "zls"],
      ["--stdio", "--", "--log-level"],
    ]) {
      const { status, stderr } = runCommand(args);
      assert.equal(status, 4);
      assert.match(stderr, /--zls/);
    }
  });
});

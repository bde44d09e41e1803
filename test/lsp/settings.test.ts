import assert from "node:assert/strict";
import { chmodSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { serverCommand, uriOf } from "../support/lsp-client";
import { bareEnvironment, folderWith } from "../support/run-command";
import { codes, servers } from "./support";

const usesStd = 'const std = @import("std");\nconst a = std.value;\n';
const stale = "const S = struct {};\n/// See `S.gone`.\nconst a = 1;\n";
const libWith = (docs: string) =>
  folderWith({ "std/std.zig": `/// ${docs}\npub const value = 1;\n` });
const stdDocs = async (client, uri) => (await client.hover(uri, 1, 15))?.contents.value ?? "";
const level = (name: string) => ({ rules: { "broken-reference": name } });

describe("the server's settings", () => {
  const start = servers();
  const configure = (client, settings) =>
    client.notify("workspace/didChangeConfiguration", { settings });

  it("come from the flag, the options and the configuration, each over the last", async () => {
    const command = [...serverCommand, "--zig-lib-dir", libWith("Flag.")];
    const initializationOptions = { zigLibPath: libWith("Option.") };
    const client = await start({ command, env: bareEnvironment, initializationOptions });
    client.open("untitled:a", usesStd);
    configure(client, { zigDocLsp: { reflowWidth: 80 } });
    assert.match(await stdDocs(client, "untitled:a"), /Option\./);
    configure(client, { zigDocLsp: { zigLibPath: libWith("Pushed.") } });
    assert.match(await stdDocs(client, "untitled:a"), /Pushed\./);
    configure(client, { zigDocLsp: {} });
    assert.match(await stdDocs(client, "untitled:a"), /Flag\./);
  });

  it("are asked for by folder, also for a folder that is added", async () => {
    const folders = ["One.", "Two."].map(libWith);
    const capabilities = { workspace: { configuration: true, workspaceFolders: true } };
    const client = await start({ capabilities, folders: folders.slice(0, 1) });
    client.handlers["workspace/configuration"] = ({ items }) =>
      items.map(({ scopeUri }) => (scopeUri ? { zigLibPath: "." } : null));
    const [one, two] = folders.map((folder) => uriOf(join(folder, "a.zig")));
    for (const uri of [one, two]) client.open(uri, usesStd);
    assert.match(await stdDocs(client, one), /One\./);
    assert.doesNotMatch(await stdDocs(client, two), /One|Two/);
    const event = { added: [{ uri: uriOf(folders[1]), name: "two" }], removed: [] };
    client.notify("workspace/didChangeWorkspaceFolders", { event });
    assert.match(await stdDocs(client, two), /Two\./);
  });

  it("change a rule's level without a restart", async () => {
    const client = await start({ initializationOptions: level("error") });
    client.open("untitled:a", stale);
    const [{ severity }] = await client.diagnostics("untitled:a", (found) => found.length > 0);
    assert.equal(severity, 1);
    configure(client, { zigDocLsp: level("off") });
    assert.deepEqual(await client.diagnostics("untitled:a", (found) => found.length === 0), []);
  });

  it("leave to ZLS what it shows, in companion mode", async () => {
    const client = await start({ initializationOptions: { companion: true } });
    client.open("untitled:a", "/// Docs.\nconst a = 1;\n/// See `a`.\nconst b = a;\n");
    assert.equal(await client.hover("untitled:a", 3, 10), null);
    assert.match((await client.hover("untitled:a", 2, 9)).contents.value, /Docs\./);
  });

  it("get a warning if they are bad", async () => {
    const client = await start({ initializationOptions: { reflowWidth: "wide" } });
    client.open("untitled:a", "");
    const { type } = await client.message("window/showMessage", ({ message }) =>
      /"reflowWidth" must be/.test(message),
    );
    assert.equal(type, 2);
  });

  it("follow the project file, whose faults are shown until they are mended", async () => {
    const folder = folderWith({ "zig-doc-lsp.json": '{\n  "rules" {}\n}' });
    const [uri, config] = ["a.zig", "zig-doc-lsp.json"].map((name) => uriOf(join(folder, name)));
    const client = await start();
    client.open(uri, stale);
    const [fault] = await client.diagnostics(config);
    assert.deepEqual([fault.code, fault.range.start.line], ["invalid-config", 1]);
    await client.message("window/showMessage", ({ message }) =>
      /zig-doc-lsp\.json, line 2: expected a colon/.test(message),
    );
    await client.diagnostics(uri, (found) => found.length > 0);
    writeFileSync(join(folder, "zig-doc-lsp.json"), JSON.stringify(level("off")));
    assert.deepEqual(await client.diagnostics(config, (found) => found.length === 0), []);
    assert.deepEqual(await client.diagnostics(uri, (found) => found.length === 0), []);
  });
});

describe("the search for std", () => {
  const start = servers();

  it("says once that there is no Zig, and later where std is", async () => {
    const client = await start({ capabilities: { experimental: { zigDocLspStatus: true } } });
    for (const uri of ["untitled:a", "untitled:b"]) client.open(uri, usesStd);
    const { problem } = await client.message("zigDocLsp/status");
    assert.match(problem, /No zig.*with the setting zigDocLsp.zigLibPath or ZIG_LIB_DIR/);
    const zigLibPath = libWith("Found.");
    client.notify("workspace/didChangeConfiguration", { settings: { zigDocLsp: { zigLibPath } } });
    const status = await client.message("zigDocLsp/status", ({ stdDir }) => stdDir);
    assert.deepEqual(status, { stdDir: join(zigLibPath, "std") });
    assert.equal(client.received.filter(({ method }) => method === "window/showMessage").length, 1);
  });

  it("holds up only what needs std, and such a request can be cancelled", async function () {
    if (process.platform === "win32") this.skip();
    const hang = `#!${process.execPath}\nsetTimeout(() => {}, 20000);\n`;
    const zigPath = join(folderWith({ zig: hang }), "zig");
    chmodSync(zigPath, 0o755);
    const client = await start({ initializationOptions: { zigPath } });
    client.open("untitled:a", `${usesStd}/// Docs.\nconst b = 1;\n/// Lost.`);
    const waiting = client.hover("untitled:a", 1, 15);
    const id = client.lastRequestId;
    assert.deepEqual(codes(await client.diagnostics("untitled:a")), ["unattached"]);
    assert.match((await client.hover("untitled:a", 3, 6)).contents.value, /Docs\./);
    client.notify("$/cancelRequest", { id });
    await assert.rejects(waiting, { code: -32800 });
  });
});

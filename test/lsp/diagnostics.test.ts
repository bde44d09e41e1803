import assert from "node:assert/strict";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { uriOf } from "../support/lsp-client";
import { folderWith } from "../support/run-command";
import { codes, range, servers } from "./support";

const main =
  'const other = @import("other.zig");\n/// See `other.value`.\nconst a = 1;\n/// Lost.\n';
const withValue = "pub const value = 1;\n";
const withoutValue = "pub const renamed = 1;\n";
const both = ["broken-reference", "unattached"];

function project(other: string) {
  const folder = folderWith({ "main.zig": main, "other.zig": other });
  const otherPath = join(folder, "other.zig");
  return { folder, uri: uriOf(join(folder, "main.zig")), otherPath };
}

const count = (length: number) => (found: unknown[]) => found.length === length;

describe("pushed diagnostics", () => {
  const start = servers();

  it("give placement errors first, and lints after them", async () => {
    const { uri } = project(withoutValue);
    const client = await start();
    client.open(uri, main);
    const first = await client.message("textDocument/publishDiagnostics");
    assert.deepEqual(codes(first.diagnostics), ["unattached"]);
    assert.deepEqual(codes(await client.diagnostics(uri, count(2))), both);
  });

  it("keep a lint in its place while the user types", async () => {
    const { uri } = project(withoutValue);
    const client = await start();
    client.open(uri, main);
    const [{ range: before }] = await client.diagnostics(uri, count(2));
    client.change(uri, { range: range(0, 0), text: "\n" }, { range: range(2, 4), text: "😀 " });
    const [lint] = await client.diagnostics(uri);
    assert.deepEqual(lint.range, range(2, before.start.character + 3, 2, before.end.character + 3));
  });

  it("follow another buffer, and the disk once it is closed", async () => {
    const { uri, otherPath } = project(withoutValue);
    const client = await start();
    client.open(uri, main);
    await client.diagnostics(uri, count(2));
    client.open(uriOf(otherPath), withoutValue);
    client.change(uriOf(otherPath), { text: withValue });
    assert.deepEqual(codes(await client.diagnostics(uri, count(1))), ["unattached"]);
    client.close(uriOf(otherPath));
    assert.deepEqual(codes(await client.diagnostics(uri, count(2))), [
      "stale-reference",
      "unattached",
    ]);
  });

  it("follow the disk, whether or not the client watches it", async () => {
    const { uri, otherPath } = project(withoutValue);
    const client = await start();
    client.open(uri, main);
    await client.diagnostics(uri, count(2));
    rmSync(otherPath);
    assert.deepEqual(codes(await client.diagnostics(uri, count(1))), ["unattached"]);
    writeFileSync(otherPath, withoutValue);
    client.notify("workspace/didChangeWatchedFiles", { changes: [] });
    assert.deepEqual(codes(await client.diagnostics(uri, count(2))), both);
  });

  it("strike through a deprecated use", async () => {
    const client = await start();
    client.open("untitled:a", "/// Deprecated.\nconst old = 1;\nconst a = old + 1;\n");
    const [{ code, severity, tags }] = await client.diagnostics("untitled:a", count(1));
    assert.deepEqual([code, severity, tags], ["deprecated", 4, [2]]);
  });

  it("are capped, and say so", async () => {
    const client = await start();
    client.open("untitled:a", "/// No.\ntest {}\n".repeat(30_000));
    const found = await client.diagnostics("untitled:a");
    assert.equal(found.length, 1000);
    assert.match(found.at(-1).message, /^29001 more problems/);
  });

  it("give one message for a file past the limits, and other files go on working", async () => {
    const client = await start();
    client.open("untitled:deep", `const a = ${"(".repeat(100_000)}`);
    client.open("untitled:a", "/// Docs.\nconst a = 1;");
    assert.deepEqual(codes(await client.diagnostics("untitled:deep")), ["too-deep"]);
    assert.equal(await client.hover("untitled:deep", 0, 5000), null);
    assert.match((await client.hover("untitled:a", 1, 6)).contents.value, /Docs\./);
  });
});

describe("pulled diagnostics", () => {
  const start = servers();
  const textDocument = { diagnostic: {} };
  const pull = async (client, uri) =>
    codes((await client.request("textDocument/diagnostic", { textDocument: { uri } })).items);

  it("are pushed to a client that cannot be told to pull again", async () => {
    const { uri } = project(withoutValue);
    const client = await start({ capabilities: { textDocument } });
    client.open(uri, main);
    assert.equal(client.capabilities.diagnosticProvider, undefined);
    assert.deepEqual(codes(await client.diagnostics(uri, count(2))), both);
  });

  it("do not wait for lints if the client can be told to ask again", async () => {
    const { uri } = project(withoutValue);
    const workspace = { diagnostics: { refreshSupport: true } };
    const client = await start({ capabilities: { textDocument, workspace } });
    client.open(uri, main);
    assert.deepEqual(await pull(client, uri), ["unattached"]);
    await client.message("workspace/diagnostic/refresh");
    assert.deepEqual(await pull(client, uri), both);
    client.close(uri);
    assert.deepEqual(await pull(client, uri), []);
    assert.equal(client.published.size, 0);
  });

  it("are not offered to a client that does not pull", async () => {
    assert.equal((await start()).capabilities.diagnosticProvider, undefined);
  });
});

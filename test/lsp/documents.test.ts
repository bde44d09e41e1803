import assert from "node:assert/strict";
import { join } from "node:path";
import { uriOf } from "../support/lsp-client";
import { folderWith } from "../support/run-command";
import { codes, markdownClient, range, servers } from "./support";

const answer = "/// The **answer**.\nconst answer = 42;\n";
const importer = 'const other = @import("other.zig");\nconst x = other.value;\n';

describe("the server's documents", () => {
  const start = servers();
  const definition = (client, uri, line, character) =>
    client.request("textDocument/definition", {
      textDocument: { uri },
      position: { line, character },
    });

  it("hovers in Markdown for a client that asks for it", async () => {
    const client = await start({ capabilities: markdownClient });
    client.open("untitled:Untitled-1", answer);
    const hover = await client.hover("untitled:Untitled-1", 1, 8);
    assert.equal(hover.contents.kind, "markdown");
    assert.match(hover.contents.value, /^```zig\nconst answer = 42\n```[^]*The \*\*answer\*\*\./);
    assert.deepEqual(hover.range, range(1, 6, 1, 12));
  });

  it("hovers in plain text for a client that declares nothing", async () => {
    const client = await start();
    client.open("untitled:a", answer);
    const { contents } = await client.hover("untitled:a", 1, 8);
    assert.equal(contents.kind, "plaintext");
    assert.match(contents.value, /^const answer = 42\s+The answer\./);
  });

  it("answers about the text that a request was sent for", async () => {
    const client = await start();
    client.open("untitled:a", answer);
    const hover = client.hover("untitled:a", 1, 8);
    client.change("untitled:a", { text: "\n\n\nconst other = 1;" });
    assert.match((await hover).contents.value, /The answer\./);
  });

  it("clears a file's diagnostics when it is closed", async () => {
    const client = await start();
    client.open("untitled:a", "/// Lost.\n");
    const [error] = await client.diagnostics("untitled:a");
    assert.deepEqual(error.range, range(0, 0, 0, 9));
    assert.deepEqual([error.code, error.severity, error.source], ["unattached", 1, "zig-doc-lsp"]);
    client.close("untitled:a");
    assert.deepEqual(await client.diagnostics("untitled:a", (found) => found.length === 0), []);
    assert.equal(await client.hover("untitled:a", 0, 0), null);
  });

  it("leaves ZON alone", async () => {
    const client = await start();
    client.open("file:///build.zig.zon", `${answer}/// Lost.\n`);
    assert.equal(await client.hover("file:///build.zig.zon", 1, 8), null);
    assert.equal(client.published.size, 0);
  });

  it("counts a byte order mark that the client sends", async () => {
    const client = await start();
    client.open("untitled:a", "\ufeff/// Lost.\r\n");
    const [error] = await client.diagnostics("untitled:a");
    assert.deepEqual(error.range, range(0, 1, 0, 10));
  });

  it("follows imports in a folder with awkward characters", async () => {
    const name = "a b#c%41 é";
    const folder = folderWith({ [`${name}/other.zig`]: "/// On disk.\npub const value = 1;\n" });
    const [main, other] = ["main.zig", "other.zig"].map((file) => uriOf(join(folder, name, file)));
    const client = await start();
    client.open(main, importer);
    assert.match((await client.hover(main, 1, 17)).contents.value, /On disk\./);
    assert.deepEqual(await definition(client, main, 1, 17), [
      { uri: other, range: range(1, 10, 1, 15) },
    ]);

    const ownSpelling = other.replace("%C3%A9", "é");
    client.open(ownSpelling, "/// In the buffer.\npub const value = 1;\n");
    assert.match((await client.hover(main, 1, 17)).contents.value, /In the buffer\./);
    assert.equal((await definition(client, main, 1, 17))[0].uri, ownSpelling);
  });

  it("takes a drive letter in either spelling, and answers in the client's", async () => {
    const capabilities = { textDocument: { definition: { linkSupport: true } } };
    const client = await start({ capabilities });
    client.open("file:///C:/work/main.zig", `${importer}/// Lost.`);
    client.open("file:///c%3A/work/other.zig", "pub const value = 1;\n");
    assert.deepEqual(codes(await client.diagnostics("file:///C:/work/main.zig")), ["unattached"]);
    const [link] = await definition(client, "file:///c%3a/work/main.zig", 1, 17);
    assert.equal(link.targetUri, "file:///c%3A/work/other.zig");
    assert.deepEqual(link.originSelectionRange, range(1, 16, 1, 21));
  });

  it("takes edits and positions past the end as the end", async () => {
    const client = await start();
    client.open("untitled:a", "const a = 1;");
    client.change("untitled:a", { range: range(7, 0, 9, 3), text: "\n/// One\n" });
    client.change("untitled:a", { range: range(1, 99), text: "." });
    const [error] = await client.diagnostics("untitled:a");
    assert.deepEqual(error.range, range(1, 0, 1, 8));
    assert.equal(await client.hover("untitled:a", 99, 99), null);
  });
});

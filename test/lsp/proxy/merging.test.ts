import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { applied, markdownClient, range } from "../support";
import { proxies } from "./support";

const main = `const shapes = @import("shapes.zig");

/// Doubles \`n\`. See \`shapes.area\`.
pub fn double(n: u8) u8 {
    return n + undeclared; // \`n\`
}
`;
const shapes = "/// Covers. `area` is square,\n/// unlike `double`.\npub fn area() void {}\n";
const files = { "main.zig": main, "shapes.zig": shapes };

describe("in front of ZLS, merging", () => {
  const { start } = proxies();
  const opened = async (options = {}) => {
    const client = await start({ files, ...options });
    return { client, uri: client.openFile("main.zig") };
  };

  describe("hover", () => {
    it("has our signature, ZLS's type and the docs once", async () => {
      const { client, uri } = await opened({ capabilities: markdownClient });
      const value = "```zig\nfn double(n: u8) u8\n```\n```zig\n(Callback)\n```\n\nDoubles `n`.";
      await client.script("textDocument/hover", {
        result: { contents: { kind: "markdown", value } },
      });
      const { contents } = await client.hover(uri, 3, 8);
      assert.match(
        contents.value,
        /^```zig\npub fn double\(n: u8\) u8\n\(Callback\)\n```\n\nDoubles/,
      );
      assert.equal(contents.value.match(/Doubles/g).length, 1);
    });

    it("is ZLS's for a builtin", async () => {
      const { client, uri } = await opened();
      client.change(uri, { text: "const a = @sizeOf(u8);" });
      assert.equal((await client.hover(uri, 0, 12)).contents.value, "sizeOf\n(Resolved_sizeOf)");
    });

    it("is ZLS's where we have none, and ours where it has none or fails", async () => {
      const { client, uri } = await opened();
      const { contents } = await client.hover(uri, 4, 16);
      assert.equal(contents.value, "undeclared\n(Resolved_undeclared)");
      assert.match((await client.hover(uri, 2, 30)).contents.value, /Covers/);
      await client.script("textDocument/hover", { error: { code: -32603, message: "Oops" } });
      assert.match((await client.hover(uri, 3, 8)).contents.value, /Doubles/);
      await assert.rejects(client.hover(uri, 4, 16), { message: "Oops" });
    });
  });

  describe("diagnostics", () => {
    const text = "const a = undeclared;\n/// Checks.\ntest {}\n";
    const summary = (found) => found.map(({ source, range }) => `${source} ${range.start.line}`);

    it("give one error for one fault at all times, and keep ZLS's others", async () => {
      const client = await start();
      client.open("untitled:a", text);
      const found = await client.diagnostics("untitled:a", ({ length }) => length > 1);
      assert.deepEqual(summary(found), ["zls 0", "zig-doc-lsp 1"]);
      client.change("untitled:a", { range: range(1, 0, 1, 1), text: "" });
      await client.diagnostics("untitled:a", ({ length }) => length === 1);
      await client.state();
      assert.doesNotMatch(
        JSON.stringify(client.received),
        /"zls"[^{]*documentation|documentation[^{]*"zls"/,
      );
      client.close("untitled:a");
      await client.next(({ params }) => params?.diagnostics?.length === 0);
    });

    it("move ZLS's with the text until it speaks again", async () => {
      const client = await start();
      client.open("untitled:a", "const a = undeclared;");
      await client.diagnostics("untitled:a", ({ length }) => length > 0);
      await client.script("textDocument/didChange");
      client.change("untitled:a", { range: range(0, 0, 0, 6), text: "\n\nvar " });
      const [moved] = await client.diagnostics("untitled:a");
      assert.deepEqual(moved.range, range(2, 8, 2, 18));
    });

    it("are one list however ZLS spells the URI", async () => {
      const client = await start({ files: { "a b.zig": "/// Checks.\n\ntest {}\n" } });
      const uri = client.openFile("a b.zig");
      const diagnostics = [{ range: range(9, 0), message: "From the build", source: "zls" }];
      const params = { uri: uri.replace(".zig", "%2Ezig"), diagnostics };
      await client.request("standIn/send", { method: "textDocument/publishDiagnostics", params });
      const found = await client.diagnostics(uri, ({ length }) => length > 1);
      assert.deepEqual(summary(found), ["zls 9", "zig-doc-lsp 0"]);
    });
  });

  it("completes from ZLS in code and from us in a comment, each on its own triggers", async () => {
    const { client, uri } = await opened();
    const labels = async (line, character, triggerCharacter?) => {
      const context = { triggerKind: triggerCharacter ? 2 : 1, triggerCharacter };
      const list = await client.at("completion", uri, line, character, { context });
      return list?.items.map(({ label }) => label);
    };
    assert.deepEqual(await labels(4, 12), ["from_zls"]);
    assert.deepEqual(await labels(2, 29, "."), ["area"]);
    assert.equal(await labels(4, 31, "`"), undefined);
    assert.equal(await labels(2, 3, "/"), undefined);
    client.change(uri, { text: 'const url = "file:///" ++ a.' });
    assert.deepEqual(await labels(0, 28, "."), ["from_zls"]);
  });

  it("takes ZLS's definition, and ours in a comment or where it has none", async () => {
    const { client, uri } = await opened();
    assert.deepEqual(await client.at("definition", uri, 4, 11), [
      { uri, range: range(3, 14, 3, 15) },
    ]);
    const result = { uri, range: range(3, 14, 3, 19) };
    await client.script("textDocument/definition", { result });
    assert.deepEqual(await client.at("definition", uri, 4, 11), result);
    assert.equal((await client.at("definition", uri, 2, 30))[0].uri, client.uri("shapes.zig"));
  });

  it("lists each reference once, from code and from a mention", async () => {
    const { client, uri } = await opened();
    for (const [line, character] of [
      [4, 11],
      [2, 13],
    ]) {
      const context = { includeDeclaration: true };
      const found = await client.at("references", uri, line, character, { context });
      assert.deepEqual(found.map(({ range }) => range.start.line).sort(), [2, 3, 4]);
    }
  });

  it("lists a reference once though ZLS has another path to its file", async function () {
    if (process.platform === "win32") this.skip();
    const { client, uri } = await opened();
    symlinkSync("shapes.zig", join(client.folder, "twin.zig"));
    const result = [{ uri: client.uri("twin.zig"), range: range(2, 7, 2, 11) }];
    await client.script("textDocument/references", { result });
    const context = { includeDeclaration: true };
    const found = await client.at("references", uri, 2, 30, { context });
    assert.deepEqual(found.map(({ range }) => range.start.character).sort(), [13, 29, 7]);
  });

  it("folds what either does, once", async () => {
    const client = await start();
    client.open("untitled:a", `${shapes}\n${shapes}`);
    const result = [{ startLine: 0, endLine: 1, endCharacter: 11 }];
    await client.script("textDocument/foldingRange", { result });
    const textDocument = { uri: "untitled:a" };
    const [first, ...rest] = await client.request("textDocument/foldingRange", { textDocument });
    assert.deepEqual([first, rest.map(({ startLine }) => startLine)], [result[0], [4]]);
  });

  describe("code actions", () => {
    const uri = "untitled:a";
    const text = "const a = 1;\n/// Checks.\ntest {}\n";
    const codeActionLiteralSupport = { codeActionKind: { valueSet: [] } };
    const capabilities = { textDocument: { codeAction: { codeActionLiteralSupport } } };
    async function actions(result, only?) {
      const client = await start({ capabilities });
      client.open(uri, text);
      await client.script("textDocument/codeAction", { result });
      const context = { diagnostics: [], only };
      const params = { textDocument: { uri }, range: range(1, 4), context };
      return client.request("textDocument/codeAction", params);
    }

    it("have the fixes of both first", async () => {
      const organize = { title: "organize", kind: "source.organizeImports" };
      const fix = { title: "discard", kind: "quickfix" };
      const found = await actions([organize, fix]);
      assert.equal(found[0].diagnostics[0].code, "on-test");
      const at = found.findIndex(({ kind }) => kind !== "quickfix");
      assert.deepEqual(found.slice(at - 1, at + 1), [fix, organize]);
    });

    it("fix all in one edit", async () => {
      const edit = { changes: { [uri]: [{ range: range(0, 0), newText: "pub " }] } };
      const found = await actions(
        [{ title: "fix", kind: "source.fixAll", edit }],
        ["source.fixAll"],
      );
      assert.equal(found.length, 1);
      const fixed = applied(text, found[0].edit.changes[uri]);
      assert.equal(fixed, "pub const a = 1;\n// Checks.\ntest {}\n");
    });
  });

  describe("rename", () => {
    it("changes the code and the mentions in one edit, but no plain comment", async () => {
      const { client, uri } = await opened();
      const { changes } = await client.at("rename", uri, 4, 11, { newName: "a b" });
      assert.deepEqual(Object.keys(changes), [uri]);
      const expected = main.replace(/`n`\./, '`@"a b"`.').replace(/\bn(?=:| \+)/g, '@"a b"');
      assert.equal(applied(main, changes[uri]), expected);
    });

    it("starts from a mention of what a closed file declares, and closes that again", async () => {
      const { client, uri } = await opened();
      const prepared = await client.at("prepareRename", uri, 2, 30);
      assert.deepEqual(prepared, { range: range(2, 29, 2, 33), placeholder: "area" });
      const { changes } = await client.at("rename", uri, 2, 30, { newName: "size" });
      assert.equal(applied(main, changes[uri]), main.replace("area", "size"));
      const other = changes[client.uri("shapes.zig")];
      assert.equal(applied(shapes, other), shapes.replaceAll("area", "size"));
      assert.deepEqual(Object.keys((await client.state()).texts), [uri]);
    });

    it("leaves the mentions of a namesake, and of an alias that keeps its name", async () => {
      const text =
        'const area = @import("shapes.zig").area;\n/// `area`, `S.area`\nconst S = struct { area: u8 };\n';
      const client = await start({ files: { ...files, "alias.zig": text } });
      const uri = client.openFile("shapes.zig");
      const { changes } = await client.at("rename", uri, 2, 8, { newName: "size" });
      assert.deepEqual(Object.keys(changes), [uri, client.uri("main.zig")]);
    });

    it("joins ZLS's documentChanges", async () => {
      const { client, uri } = await opened();
      const edits = [{ range: range(3, 14, 3, 15), newText: "m" }];
      const result = { documentChanges: [{ textDocument: { uri, version: 1 }, edits }] };
      await client.script("textDocument/rename", { result });
      const { documentChanges } = await client.at("rename", uri, 3, 14, { newName: "m" });
      assert.equal(documentChanges.length, 1);
      assert.match(applied(main, documentChanges[0].edits), /Doubles `m`[^]*double\(m:/);
    });

    it("leaves a likely mention, which then gets its warning and its fix", async () => {
      const door = (name) => `const Door = struct {
    state: enum { open, shut },
    /// True after \`open\`, as \`Door.${name}\` says.
    fn lets() bool {}
    fn ${name}(door: *Door) void { door.* = undefined; }
};
`;
      const changeAnnotationSupport = { groupsOnLabel: true };
      const workspace = { workspaceEdit: { documentChanges: true, changeAnnotationSupport } };
      const client = await start({ files: { "a.zig": door("open") }, capabilities: { workspace } });
      const uri = client.openFile("a.zig");
      const edits = [{ range: range(4, 7, 4, 11), newText: "unlock" }];
      await client.script("textDocument/rename", { result: { changes: { [uri]: edits } } });
      const { changes } = await client.at("rename", uri, 4, 8, { newName: "unlock" });
      assert.equal(applied(door("open"), changes[uri]), door("unlock"));
      client.change(uri, { text: door("unlock") });
      const params = { textDocument: { uri }, range: range(2, 21), context: {} };
      const [fix] = await client.request("textDocument/codeAction", params);
      assert.equal(fix.diagnostics[0].code, "stale-reference");
      assert.deepEqual(fix.edit.changes[uri], [{ range: range(2, 20, 2, 24), newText: "unlock" }]);
    });

    it("refuses, with the reason, what would change std", async () => {
      const text = 'const std = @import("std");\n/// `std.eql`\nconst a = std.eql;\n';
      const client = await start({
        files: { "lib/std/std.zig": "pub fn eql() void {}\n", "a.zig": text },
        initializationOptions: { zigLibPath: "lib" },
      });
      const uri = client.openFile("a.zig");
      client.openFile("lib/std/std.zig");
      const refusal = { code: -32803, message: /`eql` is not renamed.*standard library/ };
      await assert.rejects(client.at("prepareRename", uri, 1, 10), refusal);
      await assert.rejects(client.at("rename", uri, 1, 10, { newName: "same" }), refusal);
      await assert.rejects(client.at("rename", uri, 2, 15, { newName: "same" }), refusal);
    });

    it("renames the code alone where the docs cannot be searched, and says so", async () => {
      const { client, uri } = await opened();
      const edits = [{ range: range(0, 6, 0, 7), newText: "m" }];
      const result = { changes: { [client.uri("gone.zig")]: edits } };
      await client.script("textDocument/rename", { result });
      assert.deepEqual(await client.at("rename", uri, 3, 14, { newName: "m" }), result);
      await client.message("window/showMessage", ({ message }) =>
        /may still have the old name: gone.zig cannot be read/.test(message),
      );
    });

    it("edits a file once, under its buffer's URI, whatever paths ZLS has to it", async function () {
      if (process.platform === "win32") this.skip();
      const client = await start({ files });
      symlinkSync("main.zig", join(client.folder, "twin.zig"));
      symlinkSync("main.zig", join(client.folder, "third.zig"));
      const uri = client.openFile("twin.zig");
      const edits = [{ range: range(3, 7, 3, 13), newText: "twice" }];
      const changes = { [client.uri("main.zig")]: edits, [client.uri("third.zig")]: edits };
      await client.script("textDocument/rename", { result: { changes } });
      const rename = () => client.at("rename", uri, 4, 1, { newName: "twice" });
      assert.deepEqual((await rename()).changes[uri], edits);
      assert.equal((await rename()).changes[client.uri("main.zig")], undefined);
      client.change(uri, { text: `\n${main}` });
      await assert.rejects(rename(), /Save main.zig first/);
    });

    it("changes nothing in prose, or where ZLS changes no code", async () => {
      const { client, uri } = await opened();
      assert.equal(await client.at("prepareRename", uri, 2, 6), null);
      assert.equal(await client.at("rename", uri, 2, 6, { newName: "m" }), null);
      await client.script("textDocument/rename", { result: null });
      assert.equal(await client.at("rename", uri, 2, 13, { newName: "m" }), null);
    });
  });
});

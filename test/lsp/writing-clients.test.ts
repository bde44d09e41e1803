import assert from "node:assert/strict";
import { applied, codes, range, servers } from "./support";

const uri = "untitled:a";

describe("writing aids, by what the client declares", () => {
  const start = servers();
  async function opened(text: string, capabilities = {}) {
    const client = await start({ capabilities });
    client.open(uri, text);
    const ask = (method, params) =>
      client.request(`textDocument/${method}`, { textDocument: { uri }, ...params });
    const action = async (title: string) =>
      (await ask("codeAction", { range: range(1, 4), context: { diagnostics: [] } })).find(
        (each) => each.title === title,
      );
    return { client, ask, action };
  }
  const source = "const S = struct {\n    fn f() void {}\n};\n";
  const documented = source.replace("    fn", "    /// \n    fn");

  it("put the cursor in a new comment or doctest by a snippet", async () => {
    const workspaceEdit = { documentChanges: true, snippetEditSupport: true };
    const { action } = await opened(source, { workspace: { workspaceEdit } });
    const snippetOf = async (title) => {
      const [edit] = (await action(title)).edit.documentChanges[0].edits;
      return applied(source, [{ range: edit.range, newText: edit.snippet.value }]);
    };
    assert.equal(await snippetOf("Add a doc comment"), documented.replace("/// ", "/// $0"));
    assert.match(
      await snippetOf("Add a doctest"),
      /\n {4}test f \{\n {8}\$\{0:_ = f;\}\n {4}\\\}\n/,
    );
  });

  it("or else by showing the document", async () => {
    const { client, action } = await opened(source, {
      window: { showDocument: { support: true } },
    });
    client.handlers["window/showDocument"] = () => ({ success: true });
    const { edit, command } = await action("Add a doc comment");
    assert.equal(applied(source, edit.changes[uri]), documented);
    await client.request("workspace/executeCommand", command);
    assert.deepEqual((await client.message("window/showDocument")).selection, range(1, 8));
    const [{ show }] = (await action("Add a doctest")).command.arguments;
    assert.deepEqual(show.selection, range(4, 8, 4, 14));
  });

  it("come as commands to a client that takes no literals", async () => {
    const textDocument = { codeAction: {} };
    const { client, action } = await opened(source, {
      textDocument,
      workspace: { applyEdit: true },
    });
    assert.equal(client.capabilities.codeActionProvider, true);
    client.handlers["workspace/applyEdit"] = () => ({ applied: true });
    const command = await action("Add a doc comment");
    assert.deepEqual(Object.keys(command), ["title", "command", "arguments"]);
    await client.request("workspace/executeCommand", command);
    const { edit } = await client.message("workspace/applyEdit");
    assert.equal(applied(source, edit.changes[uri]), documented);
    await assert.rejects(client.request("workspace/executeCommand", { command: "x" }), /Unknown/);

    assert.equal(await (await opened(source, { textDocument })).action("Add a doctest"), undefined);
  });

  const declarations = "\nconst S = struct {};\n/// Deprecated.\nfn old() void {}\n";
  async function completed(comment: string, completionItem = {}) {
    const { ask } = await opened(comment.replace("|", "") + declarations, {
      textDocument: { completion: { completionItem } },
    });
    const { items } = await ask("completion", { position: range(0, comment.indexOf("|")).start });
    return Object.fromEntries(items.map((item) => [item.label, item]));
  }

  it("tag a deprecated completion only where tags are declared", async () => {
    assert.equal((await completed("/// `|")).old.tags, undefined);
    assert.deepEqual((await completed("/// `|", { tagSupport: { valueSet: [1] } })).old.tags, [1]);
  });

  it("close the span with a completion, unless it is closed or goes on", async () => {
    const inserted = async (comment, completionItem?) =>
      Object.values(await completed(comment, completionItem))
        .map(({ textEdit }) => textEdit.newText)
        .join(" ");
    assert.equal(await inserted("/// `|"), "S` old` std");
    assert.equal(await inserted("/// `o| and `S`."), "S` old` std");
    assert.equal(await inserted("/// `|", { snippetSupport: true }), "S$0` old` std$0`");
    for (const comment of ["/// `|`", "/// `o| + 1`", "/// `|ld", "/// `|.x"])
      assert.equal(await inserted(comment), "S old std", comment);
  });

  it("close a fence at its third backtick", async () => {
    const text = "/// ```\nconst a = 1;\n";
    const { ask } = await opened(text);
    const edits = await ask("onTypeFormatting", { position: range(0, 7).start, ch: "`" });
    assert.equal(applied(text, edits), `/// \`\`\`\n${text}`);
  });
});

describe("a span that is being typed", () => {
  const start = servers();
  const declarations = "\nconst S = struct { const length = 1; };\n/// `S.gone`\nconst a = 1;\n";
  /** Types at the `|`. The older fault below shows when the lints have run on the typed text. */
  async function typed(comment: string, keys: string) {
    const client = await start();
    client.open(uri, comment.replace("|", "") + declarations.replace("gone", "length"));
    client.change(uri, { range: range(2, 7, 2, 13), text: "gone" });
    for (const [index, text] of [...keys].entries())
      client.change(uri, { range: range(0, comment.indexOf("|") + index), text });
    const found = await client.diagnostics(uri, (all) => all.length > 0);
    assert.deepEqual(
      found.map((each) => each.range.start.line),
      [2],
    );
    const released = async () => codes(await client.diagnostics(uri, (all) => all.length > 1))[0];
    return { client, released };
  }

  it("has no warning until the file is saved", async () => {
    const { client, released } = await typed("/// See |", "`S.le");
    client.notify("textDocument/didSave", { textDocument: { uri } });
    assert.equal(await released(), "unclosed-code");
  });

  it("has none until the cursor is seen on another line", async () => {
    const { client, released } = await typed("/// See `|`.", "S.le");
    const params = { range: range(3, 0), context: { diagnostics: [], triggerKind: 2 } };
    await client.request("textDocument/codeAction", { textDocument: { uri }, ...params });
    assert.equal(await released(), "broken-reference");
  });

  it("has none on a later span that it leaves unpaired, until typing goes on elsewhere", async () => {
    const { client, released } = await typed("/// See | and `a`.", "`S.le");
    client.change(uri, { range: range(3, 12), text: " " });
    assert.equal(await released(), "unclosed-code");
  });

  it("may be a fence", async () => {
    const { client, released } = await typed("/// |", "```zi");
    client.notify("textDocument/didSave", { textDocument: { uri } });
    assert.equal(await released(), "unclosed-code");
  });
});

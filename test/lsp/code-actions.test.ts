import assert from "node:assert/strict";
import { applied, range, servers } from "./support";

const uri = "untitled:a";
const text =
  "fn f() void {\r\n    f();\r\n\r\n    /// Again.\r\n    f();\r\n    f();\r\n}\r\n/// Checks.\r\ntest {}\r\n";

describe("code actions", () => {
  const start = servers();
  async function opened(source: string, initializationOptions?: object) {
    const client = await start({ initializationOptions });
    client.open(uri, source);
    const actionsAt = (at, context = {}) =>
      client.request("textDocument/codeAction", {
        textDocument: { uri },
        range: at,
        context: { diagnostics: [], ...context },
      });
    return { client, actionsAt };
  }
  const quickFixes = { only: ["quickfix"] };

  it("fix the error on the cursor's line", async () => {
    const { client, actionsAt } = await opened(text);
    const [error] = await client.diagnostics(uri);
    const [action, , ...others] = await actionsAt(range(3, 0), quickFixes);
    assert.deepEqual([action.kind, action.isPreferred, others], ["quickfix", true, []]);
    assert.deepEqual(action.diagnostics, [error]);
    assert.equal(applied(text, action.edit.changes[uri]), text.replace("/// Again", "// Again"));
    assert.deepEqual(await actionsAt(range(1, 4), quickFixes), []);
  });

  it("offer the bulb a fix for all, where there are several", async () => {
    const { client, actionsAt } = await opened(text);
    const [, all] = await actionsAt(range(3, 4), { triggerKind: 2 });
    assert.deepEqual([all.title, all.kind], ["Fix all doc comments in this file", "quickfix"]);
    assert.equal(applied(text, all.edit.changes[uri]), text.replaceAll("///", "//"));
    client.change(uri, { text: text.replace("/// Checks", "// Checks") });
    assert.equal((await actionsAt(range(3, 4), { triggerKind: 2 })).length, 1);
  });

  it("fix all, when that kind is asked for", async () => {
    const { actionsAt } = await opened(text);
    for (const only of [["source.fixAll"], ["source"]]) {
      const [action, ...others] = await actionsAt(range(0, 0), { only });
      assert.deepEqual([action.kind, others], ["source.fixAll", []]);
      assert.equal(applied(text, action.edit.changes[uri]), text.replaceAll("///", "//"));
    }
    assert.deepEqual(await actionsAt(range(3, 4), { only: ["source.organizeImports"] }), []);
  });

  it("reach our fix from the line that another provider blames", async () => {
    const { actionsAt } = await opened(text);
    const blamed = (line, message) =>
      actionsAt(range(line, 4), {
        ...quickFixes,
        diagnostics: [{ range: range(line, 4, line, 8), source: "zls", message }],
      });
    const [action] = await blamed(1, "expected statement, found 'a document comment'");
    assert.equal(action.diagnostics[0].code, "misplaced");
    assert.deepEqual(await blamed(1, "unused local constant"), []);
    assert.deepEqual(await blamed(5, "expected ';' after statement"), []);
  });

  it("reach it beside ZLS even if the client passes on no diagnostics", async () => {
    const { actionsAt } = await opened(text, { companion: true });
    const [action] = await actionsAt(range(1, 4), quickFixes);
    assert.equal(action.diagnostics[0].code, "misplaced");
  });

  it("include a lint's fix, for the text as it is now", async () => {
    const source = "const S = struct { const length = 1; };\n/// See `S.lenght`.\nconst a = 1;\n";
    const { client, actionsAt } = await opened(source);
    await client.diagnostics(uri, (found) => found.length > 0);
    client.change(uri, { range: range(0, 0), text: "\n" });
    const [action] = await actionsAt(range(2, 12), { ...quickFixes, triggerKind: 2 });
    const expected = `\n${source.replace("lenght", "length")}`;
    assert.equal(applied(`\n${source}`, action.edit.changes[uri]), expected);
  });

  it("light no bulb for a writing aid, and offer no second comment beside a trailing one", async () => {
    const { actionsAt } = await opened("/// Fine.\na: u8,\nb: u8, /// Trailing.\nc: u8,\n");
    const titlesAt = async (line, triggerKind) =>
      (await actionsAt(range(line, 0), { triggerKind })).map(({ title }) => title).join();
    assert.deepEqual([await titlesAt(0, 2), await titlesAt(3, 2)], ["", ""]);
    assert.match(await titlesAt(3, 1), /Add a doc comment/);
    assert.match(await titlesAt(2, 1), /^Move/);
    assert.doesNotMatch(await titlesAt(2, 1), /Add a doc comment/);
  });

  it("include the writing aids, which follow the settings", async () => {
    const source = "/// One two three four five six seven.\nconst a = 1;\n";
    const { actionsAt } = await opened(source, { reflowWidth: 24 });
    const [reflow, other] = await actionsAt(range(0, 5), { only: ["refactor.rewrite.reflow"] });
    assert.deepEqual([reflow.kind, other], ["refactor.rewrite.reflow", undefined]);
    const expected = "/// One two three four\n/// five six seven.\nconst a = 1;\n";
    assert.equal(applied(source, reflow.edit.changes[uri]), expected);
  });

  it("reflow every comment of a selection", async () => {
    const source =
      "const a = 1;\n/// One\n/// two.\nb: u8,\n/// Three\n/// four.\nc: u8,\n/// Five\n/// six.\nd: u8,\n";
    const { actionsAt } = await opened(source);
    const [reflow] = await actionsAt(range(0, 0, 6, 0), { only: ["refactor"] });
    const expected = source.replace("\n/// two", " two").replace("\n/// four", " four");
    assert.equal(applied(source, reflow.edit.changes[uri]), expected);
  });
});

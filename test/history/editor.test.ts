import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { applied, range, servers } from "../lsp/support";
import { uriOf } from "../support/lsp-client";
import { gitEnvironment, Repo, ring, user } from "./support";

const capabilities = {
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
  },
};
const messages = (found) => found.map(({ message }) => message);
const RENAMED = "`push` was a function of `Ring`, and is now `append`";
const NAME = { line: 4, start: 11 };

describe("stale-reference in the editor", () => {
  const start = servers();

  async function editorOn(repo: Repo, initializationOptions = {}) {
    const folders = [repo.folder];
    const client = await start({
      capabilities,
      folders,
      initializationOptions,
      env: gitEnvironment,
    });
    const uri = (name) => uriOf(join(repo.folder, name));
    /** The request waits for the lints. */
    const fixesAt = (name, line, character = 0) =>
      client.request("textDocument/codeAction", {
        textDocument: { uri: uri(name) },
        range: range(line, character),
        context: { diagnostics: [], only: ["quickfix"] },
      });
    async function settled(name) {
      await fixesAt(name, 0);
      return messages(await client.diagnostics(uri(name)));
    }
    function open(name) {
      client.open(uri(name), readFileSync(join(repo.folder, name), "utf8"));
      return settled(name);
    }
    const shows = (name, count) => client.diagnostics(uri(name), ({ length }) => length === count);
    return { client, uri, fixesAt, settled, open, shows };
  }

  function withoutGit() {
    const repo = new Repo();
    repo.write({ "ring.zig": ring(), "user.zig": user() });
    return repo;
  }

  it("follows a name that is typed key by key, however slowly, and undo clears it", async () => {
    const { client, uri, open, settled } = await editorOn(withoutGit());
    await open("ring.zig");
    const { line, start } = NAME;
    for (let end = start + 4; end > start; end--) {
      client.change(uri("ring.zig"), { range: range(line, end - 1, line, end), text: "" });
      assert.equal((await settled("ring.zig")).length, 1);
    }
    for (const [index, text] of [..."append"].entries()) {
      client.change(uri("ring.zig"), { range: range(line, start + index), text });
      assert.equal((await settled("ring.zig")).length, 1);
    }
    assert.deepEqual(await settled("ring.zig"), [RENAMED]);
    client.change(uri("ring.zig"), { text: ring() });
    assert.deepEqual(await settled("ring.zig"), []);
  });

  it("shows nothing of a half-typed name", async function () {
    // A stalled machine can stretch the pause below into one after which the name counts as typed.
    this.retries(3);
    const { client, uri, open, shows } = await editorOn(withoutGit());
    await open("ring.zig");
    const { line, start } = NAME;
    for (const [index, text] of [..."append"].entries()) {
      const end = start + (index === 0 ? 4 : index);
      client.change(uri("ring.zig"), { range: range(line, start + index, line, end), text });
      // Longer than other lints wait after a key.
      if (index === 2) await sleep(300);
    }
    await shows("ring.zig", 1);
    const shown = client.received.flatMap(({ params }) => messages(params?.diagnostics ?? []));
    assert.deepEqual([...new Set(shown)], [RENAMED]);
  });

  it("neither adds nor drops a warning while code is broken", async () => {
    const { client, uri, open, settled } = await editorOn(withoutGit());
    await open("ring.zig");
    client.change(uri("ring.zig"), { text: ring("append") });
    assert.deepEqual(await settled("ring.zig"), [RENAMED]);
    client.change(uri("ring.zig"), { text: ring("append").replace("byte: u8) void {", "") });
    assert.deepEqual(await settled("ring.zig"), [RENAMED]);
  });

  it("follows a rename in another buffer, into a file that is opened later", async () => {
    const { client, uri, open } = await editorOn(withoutGit());
    // As when a rename by another server opens a file and edits it at once.
    client.open(uri("ring.zig"), ring());
    client.change(uri("ring.zig"), { text: ring("append") });
    assert.deepEqual(await open("user.zig"), [RENAMED]);
  });

  it("follows a rename on disk, and its undoing", async () => {
    const repo = withoutGit();
    const { open, shows } = await editorOn(repo);
    await open("user.zig");
    repo.write({ "ring.zig": ring("append") });
    assert.deepEqual(messages(await shows("user.zig", 1)), [RENAMED]);
    repo.write({ "ring.zig": ring() });
    await shows("user.zig", 0);
  });

  it("changes all mentions in one edit, from a warning or from the new name", async () => {
    const repo = withoutGit();
    repo.write({ "other.zig": "/// See `push`.\nfn pull() void {}\nfn push() void {}\n" });
    const { client, uri, open, fixesAt, settled } = await editorOn(repo);
    await open("ring.zig");
    client.change(uri("ring.zig"), { text: ring("append") });
    const [one, all, ...others] = await fixesAt("ring.zig", 8, 17);
    assert.deepEqual(
      [one.title, all.title, others[0].title],
      [
        "Change to `append`",
        "Change all 2 mentions of `push` to `append` in 2 files",
        "Ignore stale-reference here",
      ],
    );
    const { changes } = all.edit;
    assert.equal(applied(user(), changes[uri("user.zig")]), user().replace("push", "append"));
    const [fromName] = await fixesAt("ring.zig", NAME.line, NAME.start);
    assert.deepEqual(fromName.edit, all.edit);

    client.change(uri("ring.zig"), { text: applied(ring("append"), changes[uri("ring.zig")]) });
    assert.deepEqual(await settled("ring.zig"), []);
    const [rest] = await fixesAt("ring.zig", NAME.line, NAME.start);
    assert.equal(rest.title, "Change the mention of `push` to `append`");
  });

  it("asks git only with the setting, and then for closed files too", async () => {
    const repo = Repo.with({ "ring.zig": ring(), "user.zig": user() });
    const [written, renamed] = [repo.head, repo.commit({ "ring.zig": ring("append") })];
    const { client, uri, open, shows, fixesAt, settled } = await editorOn(repo);
    assert.deepEqual(await open("ring.zig"), []);
    const workspace = async () =>
      (await client.request("zigDocLsp/checkWorkspace", {})).flatMap(({ diagnostics }) =>
        diagnostics.map(({ code }) => code),
      );
    assert.deepEqual(await workspace(), ["broken-reference"]);

    client.notify("workspace/didChangeConfiguration", {
      settings: { zigDocLsp: { history: true } },
    });
    const expected = [
      `\`push\` was a function of \`Ring\` at commit ${written}, and is now \`append\` (since ${renamed})`,
    ];
    assert.deepEqual(messages(await shows("ring.zig", 1)), expected);
    assert.deepEqual(await workspace(), ["stale-reference", "stale-reference"]);
    const [, all] = await fixesAt("ring.zig", 8, 17);
    assert.deepEqual(Object.keys(all.edit.changes), [uri("ring.zig"), uri("user.zig")]);
    client.change(uri("ring.zig"), { text: `const unsaved = 1;\n${ring("append")}` });
    assert.deepEqual(await settled("ring.zig"), expected);
  });

  it("only logs that there is no repository", async () => {
    const { client, open } = await editorOn(withoutGit(), { history: true });
    await open("ring.zig");
    await client.message("window/logMessage", ({ message }) => /no git repository/.test(message));
    const popups = client.received.filter(({ method }) => method === "window/showMessage");
    assert.ok(popups.every(({ params }) => !/git/.test(params.message)));
  });
});

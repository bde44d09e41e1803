// Renames declarations in a copy of std. What becomes of the comments is judged by renames.tsv, which
// owes nothing to our own look-up: no other word may change, and most of those that mean it must.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { presentIn } from "../../server/src/cli/check/present";
import { followCodeEdit } from "../../server/src/features/rename/code-edit";
import { changeMentionsData } from "../../server/src/lsp/rename-protocol";
import { SourceFile } from "../../server/src/syntax/source-file";
import { applyEdits } from "../../server/src/syntax/span";
import { positionAt } from "../../server/src/workspace/files/positions";
import { Workspace } from "../../server/src/workspace/workspace";
import { Repo } from "../history/support";
import { range } from "../lsp/support";
import { LspClient, uriOf } from "../support/lsp-client";
import { assertTrue, labelledRenames } from "./support/renames";
import { zigLibDir } from "./support/zig";

describe("renames in std", () => {
  const repo = new Repo();
  const std = join(repo.folder, "std");
  const workspace = new Workspace();
  /** By place. The code's edits move no comment, since each stands on lines of its own. */
  const truth = new Map();
  /** For each file that is edited or has a labelled word. */
  const texts = new Map<string, { before: string; after: SourceFile; edits }>();
  let renames, placeOf;

  before(async () => {
    cpSync(join(zigLibDir, "std"), std, { recursive: true });
    repo.git("init");
    repo.commit();
    ({ renames, placeOf } = await workspace.answer(() => labelledRenames(workspace, std)));
    for (const { meant, uses, newName } of renames) {
      for (const { file } of [...meant, ...uses])
        if (!texts.has(file.path)) texts.set(file.path, { before: file.text, edits: [] });
      for (const { file, start, isOptional } of meant)
        truth.set(placeOf(file, start), { newName, isOptional });
      for (const use of uses) texts.get(use.file.path).edits.push({ ...use, text: newName });
    }
    for (const [path, each] of texts)
      each.after = new SourceFile(path, applyEdits(each.before, each.edits));
  });

  const placeIn = (uri, { line, character }) =>
    `${relative(std, fileURLToPath(uri))}:${line + 1}:${character + 1}`;

  it("take the comments along, and ask about the doubtful ones", async () => {
    const [unasked, all] = [new Map(), new Map()];
    const present = presentIn(workspace, std);
    for (const { origin, uses, newName } of renames) {
      const { edits } = await followCodeEdit(present, {
        origin: { file: origin.file, offset: origin.start },
        ownPaths: [origin.file.path],
        names: uses,
        newText: newName,
      });
      for (const { file, start, text, needsReview } of edits) {
        const place = placeOf(file, start);
        if (!needsReview) unasked.set(place, text);
        // The user turns down the others.
        if (truth.get(place)?.newName === text) all.set(place, text);
      }
    }
    assertTrue("edited unasked", unasked, truth, 0.65);
    assertTrue("edited, or offered for review", all, truth, 0.9);
  });

  it("of the code alone leave warnings in the editor, and one fix for all that are sure", async () => {
    const client = new LspClient();
    await client.initialize({ folders: [repo.folder] });
    const fixesAt = (path, { line, character }) =>
      client.request("textDocument/codeAction", {
        textDocument: { uri: uriOf(path) },
        range: range(line, character),
        context: { diagnostics: [], only: ["quickfix"] },
      });
    try {
      for (const [path, { before }] of texts) client.open(uriOf(path), before);
      for (const [path, { after }] of texts) client.change(uriOf(path), { text: after.text });
      const [warned, fixed] = [new Map(), new Map()];
      for (const path of texts.keys()) {
        // The request waits for the lints.
        await fixesAt(path, { line: 0, character: 0 });
        for (const { code, range, message } of await client.diagnostics(uriOf(path))) {
          const place = placeIn(uriOf(path), range.start);
          const named = /is now `(\w+)`/.exec(message)?.[1] ?? truth.get(place)?.newName;
          if (code === "stale-reference") warned.set(place, named ?? message);
        }
      }
      for (const { origin, newName } of renames) {
        const { after, edits } = texts.get(origin.file.path);
        const earlier = edits.filter(({ end }) => end <= origin.start);
        const offset = applyEdits(origin.file.text.slice(0, origin.start), earlier).length;
        assert.ok(after.text.startsWith(newName, offset));
        const actions = await fixesAt(after.path, positionAt(after, offset));
        const { changes = {} } =
          actions.find(({ data }) => data === changeMentionsData)?.edit ?? {};
        for (const [uri, list] of Object.entries(changes))
          for (const { range, newText } of list) fixed.set(placeIn(uri, range.start), newText);
      }
      assertTrue("changed by the fix for all", fixed, truth, 0.65);
      assertTrue("warned of in the editor", warned, truth, 0.9);
    } finally {
      await client.stop();
    }
  });

  it("are found by check --history, before the commit and after it", () => {
    const names = [...texts.keys()].map((path) => relative(repo.folder, path));
    for (const [path, { after }] of texts)
      repo.write({ [relative(repo.folder, path)]: after.text });
    for (const label of ["uncommitted", "committed"]) {
      if (label === "committed") repo.commit();
      // All of std once is enough to show that no other file is flagged.
      const { findings } = repo.check(label === "committed" ? [] : names);
      const warned = new Map();
      for (const { code, file, line, column, replacement, message } of findings) {
        const place = `${relative("std", file)}:${line}:${column}`;
        const named = replacement ?? truth.get(place)?.newName;
        if (code === "stale-reference") warned.set(place, named ?? message);
      }
      assertTrue(`warned of by --history, ${label}`, warned, truth, 0.9);
    }
  });
});

// Renames mentioned declarations in a copy of std, in the code only. Find References says beforehand
// which mentions go stale. `RENAME_SEED=N` draws another sample.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join, relative } from "node:path";
import { Environment } from "../../server/src/resolve/evaluate/environment";
import { mentionsInDocs } from "../../server/src/mentions";
import { mentionsOf, usesOf } from "../../server/src/mentions/search";
import { applyEdits } from "../../server/src/syntax/span";
import { SourceFile } from "../../server/src/syntax/source-file";
import { zigFilesBelow } from "../../server/src/workspace/files/find-files";
import { positionAt } from "../../server/src/workspace/files/positions";
import { Workspace } from "../../server/src/workspace/workspace";
import { Repo } from "../history/support";
import { applied, range } from "../lsp/support";
import { LspClient, uriOf } from "../support/lsp-client";
import { random } from "../support/random";
import { zigLibDir } from "./support/zig";

const SEED = Number(process.env.RENAME_SEED ?? 1);
const KINDS = ["parameter", "field", "function"];
const PER_KIND = 30;
const TARGET = 0.97;

/** New names that share nothing with the old, so that only place, type and body can tell. */
const newName = (number) => `zq${number}`;

async function planRenames(root: string) {
  const workspace = new Workspace();
  const next = random(SEED);
  const paths = [...zigFilesBelow(workspace, root)];
  const renames = [];
  const taken = new Set();
  await workspace.answer(() => {
    while (renames.length < KINDS.length * PER_KIND) {
      const kind = KINDS[renames.length % KINDS.length];
      const { docBlocks } = workspace.files.get(next.pick(paths));
      if (docBlocks.length === 0) continue;
      const targets = mentionsInDocs(next.pick(docBlocks), Environment.of(workspace), "package")
        .map(({ declaration }) => declaration)
        .filter((target) => target?.kind === "member" && target.member.kind === kind);
      const target = next.pick(targets);
      if (!target || !paths.includes(target.member.file.path) || taken.has(target.member)) continue;
      taken.add(target.member);
      const direct = (steps) => [...steps].flat().filter(({ isThroughAlias }) => !isThroughAlias);
      const mentions = direct(mentionsOf(target, paths));
      const homes = new Set([target.member, ...mentions].map(({ file }) => file.path));
      const uses = direct(usesOf(target, homes));
      renames.push({ member: target.member, mentions, uses, name: newName(renames.length) });
    }
  });

  const files = new Map<string, { before: string; code: []; docs: [] }>();
  for (const { name: text, uses, mentions } of renames) {
    for (const [list, references] of Object.entries({ code: uses, docs: mentions })) {
      for (const { file, start, end } of references) {
        if (!files.has(file.path)) files.set(file.path, { before: file.text, code: [], docs: [] });
        files.get(file.path)[list].push({ start, end, text });
      }
    }
  }
  const after = new Map(
    [...files].map(([path, { before, code }]) => [
      path,
      new SourceFile(path, applyEdits(before, code)),
    ]),
  );
  /** Where an offset of the old text has got to. */
  const placeOf = (path, offset) => {
    const earlier = files.get(path).code.filter(({ end }) => end <= offset);
    const growth = earlier.reduce(
      (sum, { start, end, text }) => sum + text.length - end + start,
      0,
    );
    return positionAt(after.get(path), offset + growth);
  };
  const expected = new Map(
    [...files].flatMap(([path, { docs }]) =>
      docs.map(({ start, text }) => [keyOf(path, placeOf(path, start)), text]),
    ),
  );
  const declarations = renames.map(({ member: { file, nameSpan } }) => ({
    path: file.path,
    ...placeOf(file.path, nameSpan.start),
  }));
  return { files, after, expected, declarations };
}

const keyOf = (path, { line, character }) => `${path}:${line + 1}:${character + 1}`;

/** `flagged` and `fixed` hold places; the latter with the new name that is offered there. */
function assertFound(label, expected, flagged: string[], fixed: Map<string, string>) {
  const missed = [...expected.keys()].filter((key) => !flagged.includes(key));
  const found = expected.size - missed.length;
  console.log(`\n${label}: ${found} of ${expected.size} mentions flagged`);
  assert.deepEqual(
    flagged.filter((key) => !expected.has(key)),
    [],
  );
  assert.deepEqual(fixed, new Map(flagged.map((key) => [key, expected.get(key)])));
  assert.ok(found >= TARGET * expected.size, `Missed:\n${missed.join("\n")}`);
}

describe("renames in std", () => {
  const repo = new Repo();
  let plan;

  before(async () => {
    cpSync(join(zigLibDir, "std"), join(repo.folder, "std"), { recursive: true });
    repo.git("init");
    repo.commit();
    plan = await planRenames(repo.folder);
  });

  it("are followed by the editor, whose fixes mend the mentions", async () => {
    const { files, after, expected, declarations } = plan;
    const client = new LspClient();
    const codeAction = { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } };
    await client.initialize({
      folders: [repo.folder],
      capabilities: { textDocument: { codeAction } },
    });
    const fixesAt = (path, line = 0, character = 0) =>
      client.request("textDocument/codeAction", {
        textDocument: { uri: uriOf(path) },
        range: range(line, character),
        context: { diagnostics: [], only: ["quickfix"] },
      });
    async function stalePlaces() {
      const places = [];
      for (const path of files.keys()) {
        await fixesAt(path);
        for (const { code, range } of await client.diagnostics(uriOf(path)))
          if (code === "stale-reference") places.push(keyOf(path, range.start));
      }
      return places;
    }
    try {
      for (const [path, { before }] of files) client.open(uriOf(path), before);
      for (const [path, { text }] of after) client.change(uriOf(path), { text });
      const flagged = await stalePlaces();
      const edits = new Map([...files.keys()].map((path) => [uriOf(path), { path, list: [] }]));
      const fixed = new Map();
      for (const { path, line, character } of declarations) {
        const actions = await fixesAt(path, line, character);
        const { changes = {} } =
          actions.find(({ title }) => / mentions? of /.test(title))?.edit ?? {};
        for (const [uri, list] of Object.entries(changes)) {
          edits.get(uri).list.push(...list);
          for (const { range, newText } of list)
            fixed.set(keyOf(edits.get(uri).path, range.start), newText);
        }
      }
      assertFound("editor", expected, flagged, fixed);
      for (const [uri, { path, list }] of edits)
        client.change(uri, { text: applied(after.get(path).text, list) });
      assert.deepEqual(await stalePlaces(), []);
    } finally {
      await client.stop();
    }
  });

  it("are found by check --history, before the commit and after it", () => {
    const { after, expected } = plan;
    const lineOf = ({ file, line }) => `${file}:${line}`;
    const nameOf = (path) => relative(repo.folder, path);
    const isChanged = ({ file }) => after.has(join(repo.folder, file));
    const known = new Set(repo.check([...after.keys()].map(nameOf)).findings.map(lineOf));
    for (const [path, { text }] of after) repo.write({ [nameOf(path)]: text });
    for (const label of ["uncommitted", "committed"]) {
      if (label === "committed") repo.commit();
      // All of std once is enough to show that no other file is flagged.
      const { findings } = repo.check(label === "committed" ? [] : [...after.keys()].map(nameOf));
      const stale = findings.filter(
        (each) => each.code === "stale-reference" || (isChanged(each) && !known.has(lineOf(each))),
      );
      const places = stale.map(
        ({ file, line, column }) => `${join(repo.folder, file)}:${line}:${column}`,
      );
      const fixed = new Map(places.map((place, index) => [place, stale[index].replacement]));
      assertFound(`--history, ${label}`, expected, places, fixed);
    }
  });
});

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { writingActions } from "../../server/src/features/actions";
import { diagnose } from "../../server/src/lints/diagnose";
import { SourceFile } from "../../server/src/syntax/source-file";
import { applyEdits } from "../../server/src/syntax/span";
import { RULES } from "../../server/src/lints/rules";
import { Workspace } from "../../server/src/workspace/workspace";
import { renderEdits } from "../support/fixtures";
import { random } from "../support/random";
import { zigExecutable, zigFiles, zigLibDir } from "./support/zig";

function astCheck(text: string): string {
  const env = { ...process.env, ZIG_LIB_DIR: zigLibDir };
  return spawnSync(zigExecutable, ["ast-check"], { input: text, env, encoding: "utf8" }).stderr;
}

/** The actions in as few groups as can be, none of which has two that touch. */
function batchesOf(actions) {
  const batches = [];
  for (const action of actions) {
    const start = Math.min(...action.edits.map((edit) => edit.start));
    const end = Math.max(...action.edits.map((edit) => edit.end));
    const isApart = (other) =>
      other.title === action.title && (other.end < start || end < other.start);
    let batch = batches.find((each) => each.every(isApart));
    if (!batch) batches.push((batch = []));
    batch.push({ ...action, start, end });
  }
  return batches;
}

function assertCompile(path: string, text: string, actions) {
  for (const batch of batchesOf(actions)) {
    if (
      astCheck(
        applyEdits(
          text,
          batch.flatMap(({ edits }) => edits),
        ),
      ) === ""
    )
      continue;
    for (const { title, edits } of batch)
      assert.equal(
        astCheck(applyEdits(text, edits)),
        "",
        `${path}: ${title}\n${renderEdits(text, edits)}`,
      );
  }
}

describe("code actions, against zig ast-check", () => {
  const next = random(Number(process.env.SEED ?? 1));
  let sources: { path: string; text: string }[];
  before(() => {
    const all = zigFiles().map((path) => ({ path, text: readFileSync(path, "utf8") }));
    sources = all.filter(({ text }) => text.length < 100_000 && text.includes("///"));
  });

  it("leave real code sound, whichever writing aid is taken on whichever line", () => {
    const counts = new Map();
    for (const { path, text } of sources.filter(() => next.below(4) === 0)) {
      if (astCheck(text) !== "") continue;
      const file = new SourceFile(path, text);
      const offered = [...text.matchAll(/^(?=.)/gm)].flatMap(({ index }) =>
        writingActions(file, { start: index, end: index }, 60),
      );
      const actions = [...new Map(offered.map((each) => [JSON.stringify(each), each])).values()];
      for (const { title } of actions) counts.set(title, (counts.get(title) ?? 0) + 1);
      assertCompile(path, text, actions);
    }
    console.log(`      ${[...counts].map(([title, count]) => `${count} ${title}`).join(", ")}`);
    assert.ok(counts.size >= 5 && [...counts.values()].every((count) => count > 50));
  });

  it("leave real code sound, whichever fix of a lint is taken", async () => {
    const rules = Object.fromEntries(RULES.map(({ code }) => [code, "warning"]));
    const workspace = new Workspace({ settingsFor: () => ({ zigLibPath: zigLibDir, rules }) });
    const codes = new Set();
    for (const { path, text } of sources) {
      const actions = await workspace.answer(() =>
        diagnose(workspace, workspace.files.get(path), { includeHints: true }).flatMap(
          ({ code, fixes }) =>
            fixes().map(({ edits }, index) => ({
              code,
              title: `${code}, fix ${index + 1}`,
              edits,
            })),
        ),
      );
      if (actions.length === 0 || astCheck(text) !== "") continue;
      for (const { code } of actions) codes.add(code);
      assertCompile(path, text, actions);
    }
    assert.ok(codes.size >= 5, [...codes].join());
  });
});

// A fixture's `between/` files replace the others, and then its `after/` files; an empty one is removed.
// The editor's past and git's must find the same.

import assert from "node:assert/strict";
import { join } from "node:path";
import { EXCUSES } from "../../server/src/history/excuses";
import { GitHistory } from "../../server/src/history/git-history";
import { Journal } from "../../server/src/history/journal";
import { PastWorkspace } from "../../server/src/history/past-workspace";
import { RecentPast } from "../../server/src/history/recent-past";
import { OBSTACLES } from "../../server/src/history/replacement";
import { withStale } from "../../server/src/lints/rules/stale-reference";
import { diagnose } from "../../server/src/lints/diagnose";
import { renderDiagnostics, runFixtures } from "../support/fixtures";
import { testEachRow } from "../support/tables";
import { Repo, staleIn, workspaceWith } from "./support";

/** Plays the fixture's steps in a folder. `afterStep` is called after each but the last. */
async function play({ files }, repo: Repo, afterStep = () => {}) {
  const steps = [{}, {}, {}];
  for (const [path, text] of Object.entries(files)) {
    const [, step, name] = /^(?:(between|after)\/)?(.*)/.exec(path);
    steps[[undefined, "between", "after"].indexOf(step)][name] = step ? text || null : text;
  }
  const workspace = workspaceWith();
  const fileOf = (name) => workspace.files.get(join(repo.folder, name));
  const journal = new Journal(workspace);
  for (const step of steps.filter((each) => Object.keys(each).length > 0)) {
    repo.write(step);
    if (step === steps[0]) for (const name of Object.keys(step)) journal.watch(fileOf(name));
    else await workspace.answer(() => [...journal.catchUp()]);
    if (step !== steps[2]) afterStep();
  }

  async function shown(past) {
    const output = {};
    for (const [name, text] of Object.entries(Object.assign({}, ...steps))) {
      if (text === null || !/\.(zig|md)$/.test(name)) continue;
      const file = fileOf(name);
      const found = await staleIn(workspace, repo.folder, file, past);
      const others = await workspace.answer(() =>
        diagnose(workspace, file, { includeHints: false }),
      );
      const rendered = renderDiagnostics(file.text, withStale(others, found));
      if (rendered !== "") output[name] = rendered.replace(/ at commit \w+| \(since [^)]+\)/g, "");
    }
    return output;
  }
  return {
    workspace,
    shown,
    inEditor: await shown(new RecentPast(journal, new PastWorkspace(workspace))),
  };
}

describe("stale-reference", () => {
  runFixtures("stale-reference", async (fixture) => {
    const repo = new Repo();
    repo.git("init");
    const { workspace, shown, inEditor } = await play(fixture, repo, () => repo.commit());
    for (const step of [() => {}, () => repo.commit()]) {
      step();
      const git = new GitHistory(workspace, assert.fail);
      const past = await git.pastOf(await git.commitsOf(join(repo.folder, "main.zig")));
      assert.deepEqual(await shown(past), inEditor);
    }
    return inEditor;
  });

  for (const table of [EXCUSES, OBSTACLES])
    testEachRow(
      table,
      "stale-reference",
      async (fixture) => (await play(fixture, new Repo())).inEditor,
    );
});

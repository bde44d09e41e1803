// A fixture's `after/` files replace the others; an empty one is removed. The editor's past and git's
// must find the same.

import assert from "node:assert/strict";
import { join } from "node:path";
import { diagnose } from "../../server/src/lints/diagnose";
import { RULES } from "../../server/src/lints/rules";
import { staleMentionsIn, withStale } from "../../server/src/lints/rules/stale-reference";
import { GitHistory } from "../../server/src/history/git-history";
import { RecentPast } from "../../server/src/history/recent-past";
import { PastWorkspace } from "../../server/src/history/past-workspace";
import { Journal } from "../../server/src/history/journal";
import { Workspace } from "../../server/src/workspace/workspace";
import { renderDiagnostics, runFixtures } from "../support/fixtures";
import { gitEnvironment, Repo } from "./support";

describe("stale-reference", () => {
  runFixtures("stale-reference", async ({ files }) => {
    const before = {};
    const after = {};
    for (const [name, text] of Object.entries(files)) {
      if (name.startsWith("after/")) after[name.slice("after/".length)] = text || null;
      else before[name] = text;
    }
    const repo = Repo.with(before);
    const workspace = new Workspace({ variables: gitEnvironment, rules: RULES });
    const fileOf = (name) => workspace.files.get(join(repo.folder, name));
    const journal = new Journal(workspace);
    for (const name of Object.keys(before)) journal.watch(fileOf(name));
    repo.write(after);
    await workspace.answer(() => [...journal.catchUp()]);

    const names = Object.keys({ ...before, ...after }).filter((name) => after[name] !== null);
    const present = {
      workspace,
      gather: (steps) => workspace.answer(() => [...steps()].flat()),
      pause: async () => {},
      projectOf: () => names.map((name) => join(repo.folder, name)),
    };
    async function shown(pastOf) {
      const output = {};
      for (const name of names.filter((each) => each.endsWith(".zig"))) {
        const file = fileOf(name);
        const past = await pastOf(file.path);
        const { found } = await staleMentionsIn(present, file, past ? [past] : []);
        const others = await workspace.answer(() =>
          diagnose(workspace, file, { includeHints: false }),
        );
        const text = renderDiagnostics(file.text, withStale(others, found));
        if (text !== "") output[name] = text.replace(/ at commit \w+| \(since [^)]+\)/g, "");
      }
      return output;
    }
    const inEditor = await shown(() => new RecentPast(journal, new PastWorkspace(workspace)));
    for (const step of [() => {}, () => repo.commit()]) {
      step();
      const git = new GitHistory(workspace, assert.fail);
      assert.deepEqual(
        await shown(async (path) => git.pastOf(await git.commitsOf(path))),
        inEditor,
      );
    }
    return inEditor;
  });
});

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findByName } from "../../server/src/api/look-up/find";
import { Ranker } from "../../server/src/api/search";
import { pathOf } from "../../server/src/api/search/findable";
import { stdRenames } from "../../server/src/workspace/imports/std-renames";
import { stdEntries } from "../../server/src/api/look-up/search";
import { Workspace } from "../../server/src/workspace/workspace";
import { folderWith, runCommand } from "../support/run-command";
import { zigLibDir } from "./support/zig";

describe("searching std", () => {
  const workspace = new Workspace({ settingsFor: () => ({ zigLibPath: zigLibDir }) });
  let ranker;
  const search = (query, limit) => ranker.search(query, limit).map(pathOf);
  before(async () => {
    ranker = await workspace.answer(
      () => new Ranker([...stdEntries(workspace, `${zigLibDir}/std`)].flat()),
    );
  });

  for (const [query, wanted] of [
    ["trim whitespace", "std.mem.trim"],
    ["parseFromSlice", "std.json.parseFromSlice"],
    ["ArrayList.append", "std.ArrayList.append"],
    ["parse integer", "std.fmt.parseInt"],
    ["sha256", "std.crypto.hash.sha2.Sha256"],
    ["open file", "std.Io.Dir.openFile"],
    ["binary search", "std.sort.binarySearch"],
  ]) {
    it(`has ${wanted} among the first three for "${query}"`, () => {
      const found = search(query, 3);
      assert.ok(found.includes(wanted), found.join(", "));
    });
  }

  it("has what is wanted first for 70% of the model-labelled queries, and within five for 90%", () => {
    const rows = readFileSync(join(__dirname, "search-queries.tsv"), "utf8").trim().split(/\r?\n/);
    const places = rows.map((row) => {
      const [, query, wanted] = row.split("\t");
      return search(query, 5).findIndex((path) => wanted.split(",").includes(path));
    });
    const [first, five] = [places.filter((at) => at === 0), places.filter((at) => at >= 0)];
    console.log(`      ${first.length} first and ${five.length} within five, of ${rows.length}`);
    assert.ok(first.length >= 0.7 * rows.length && five.length >= 0.9 * rows.length);
  });

  it("leads from each name in the table of renames, which is gone, to one that is there", async () => {
    const exists = (path) => findByName(workspace, path, zigLibDir).declaration !== undefined;
    const wrong = await workspace.answer(() =>
      [...stdRenames()].filter(
        ([old, { path }]) =>
          exists(old) ||
          !exists(path) ||
          search(old, 1)[0]?.split(".").at(-1) !== path.split(".").at(-1),
      ),
    );
    assert.deepEqual(wrong, []);
  });

  it("suggests where a name has moved to", () => {
    const { stderr } = runCommand(["show", "std.fs.File", "--zig-lib-dir", zigLibDir], {
      cwd: folderWith(),
    });
    assert.match(stderr, /Did you mean std\.Io\.File/);
  });
});

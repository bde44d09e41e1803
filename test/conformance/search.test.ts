import assert from "node:assert/strict";
import { search } from "../../server/src/api/search";
import { stdEntries } from "../../server/src/api/look-up/search";
import { Workspace } from "../../server/src/workspace/workspace";
import { folderWith, runCommand } from "../support/run-command";
import { zigLibDir } from "./support/zig";

describe("searching std", () => {
  let entries;
  before(async () => {
    const workspace = new Workspace();
    entries = await workspace.answer(() => [...stdEntries(workspace, `${zigLibDir}/std`)].flat());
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
      const found = search(entries, query, 3).map(({ path }) => path);
      assert.ok(found.includes(wanted), found.join(", "));
    });
  }

  it("suggests where a name has moved to", () => {
    const { stderr } = runCommand(["show", "std.fs.File", "--zig-lib-dir", zigLibDir], {
      cwd: folderWith(),
    });
    assert.match(stderr, /Did you mean std\.Io\.File/);
  });
});

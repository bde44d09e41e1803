import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { judge } from "../change/support";
import { Repo, ring } from "./support";

describe("an ignore comment for stale-reference", () => {
  it("is judged only where all of the history was read", () => {
    const ignoring = (text) =>
      text.replace(/^ *\/\/\//gm, "// zig-doc-lsp: ignore stale-reference\n$&");
    const repo = Repo.with({ "ring.zig": ignoring(ring()) });
    repo.commit({ "ring.zig": ignoring(ring("append")) });
    assert.deepEqual(judge(repo, ["--hints", "--history"]).found, ["ring.zig:4 unused-ignore"]);
    assert.deepEqual(judge(repo, ["--hints"]).found, []);
    assert.deepEqual(judge(repo, ["--hints", "--since=HEAD^"]).found, []);
    const shallow = new Repo();
    shallow.git("clone", "--depth=1", pathToFileURL(repo.folder).href, ".");
    assert.deepEqual(judge(shallow, ["--hints", "--history"]).found, []);
  });
});

import assert from "node:assert/strict";
import { join } from "node:path";
import { Vocabulary } from "../../../server/src/workspace/words";
import { WordSet } from "../../../server/src/workspace/words/word-set";
import { memoryWorkspace, PROJECT } from "../../support/memory-file-system";

function finish(steps) {
  for (let count = 0; ; count++) {
    const { done, value } = steps.next();
    if (done) return { value, count };
  }
}

const isNowhere = (workspace, name, word) =>
  workspace.answer(() => {
    const file = workspace.files.get(join(PROJECT, name));
    return finish(new Vocabulary(workspace, file).isNowhere(word)).value;
  });

describe("the words of a file", () => {
  const source = `const a = "b // c\\"d"; // e\nf('"', g) / h;\n    \\\\ i // j\n/// k\nl`;
  for (const [reading, expected] of [
    ["code", "afghl"],
    ["code-and-strings", "abcdfghijl"],
    ["text", "abcdefghijkl"],
  ] as const) {
    it(`are those of its ${reading}`, () => {
      const { value: words } = finish(WordSet.of(Buffer.from(source), reading));
      assert.equal([..."abcdefghijklm"].filter((word) => words.has(word)).join(""), expected);
    });
  }

  for (const [reading, separator] of [
    ["code", "\n"],
    ["text", ";"],
  ] as const) {
    it(`are read as ${reading} in steps, and all found`, () => {
      const names = Array.from({ length: 100_000 }, (_, index) => `name${index}`);
      const { value: words, count } = finish(
        WordSet.of(Buffer.from(names.join(separator)), reading),
      );
      assert.ok(count > 3);
      assert.ok(names.every((name) => words.has(name)));
    });
  }
});

describe("a word that is nowhere", () => {
  it("follows files that are changed, added and removed", async () => {
    const files: Record<string, string> = { "main.zig": "", "src/a.zig": "" };
    const workspace = memoryWorkspace(files);
    const ask = () => isNowhere(workspace, "main.zig", "openDoor");
    assert.equal(await ask(), true);
    files["src/a.zig"] = "fn openDoor() void {}";
    assert.equal(await ask(), false);
    files["src/a.zig"] = "// openDoor";
    assert.equal(await ask(), true);
    files["src/b.zig"] = "fn openDoor() void {}";
    assert.equal(await ask(), false);
    delete files["src/b.zig"];
    assert.equal(await ask(), true);
  });

  it("goes by open buffers, not by their files", async () => {
    const workspace = memoryWorkspace({ "main.zig": "openDoor", "a.zig": "" });
    workspace.files.open(join(PROJECT, "main.zig"), "");
    assert.equal(await isNowhere(workspace, "main.zig", "openDoor"), true);
    workspace.files.open(join(PROJECT, "a.zig"), "openDoor");
    assert.equal(await isNowhere(workspace, "main.zig", "openDoor"), false);
  });

  it("is looked for in the whole package, but not in what a build leaves", async () => {
    const workspace = memoryWorkspace({
      "build.zig": "",
      "src/ui/main.zig": "",
      "tools/a.zig": "inTools",
      "zig-out/a.zig": "inOutput",
    });
    assert.equal(await isNowhere(workspace, "src/ui/main.zig", "inTools"), false);
    assert.equal(await isNowhere(workspace, "src/ui/main.zig", "inOutput"), true);
  });

  it("is unknown where the file's std is", async () => {
    const workspace = memoryWorkspace({ "main.zig": 'const std = @import("std");' });
    assert.equal(await isNowhere(workspace, "main.zig", "appendSlice"), false);
  });

  it("is unknown in a folder that is too large to list", async () => {
    const workspace = memoryWorkspace({ "main.zig": "" });
    const names = Array.from({ length: 60_000 }, (_, index) => `f${index}`);
    workspace.fileSystem.list = (folder) => (folder === PROJECT ? names : []);
    assert.equal(await isNowhere(workspace, "main.zig", "openDoor"), false);
  });
});

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import * as library from "../../server/src/library";
import { validateDocs } from "../support/generated";
import { folderWith } from "../support/run-command";

describe("the library", () => {
  const folder = folderWith({
    "src/root.zig": 'pub const util = @import("util.zig");\n',
    "src/util.zig": "/// Deprecated: use `b`.\npub fn a() void {}\nfn b() void {}\n",
  });
  const root = join(folder, "src/root.zig");

  it("exports a fixed set, and starts nothing when it is imported", () => {
    const script = `const names = Object.keys(require(process.argv[1])); console.log(names.sort().join(), process.getActiveResourcesInfo().filter((name) => name !== "PipeWrap").length)`;
    const output = execFileSync(process.execPath, [
      "-e",
      script,
      join(__dirname, "../../dist/library.js"),
    ]);
    assert.equal(
      String(output),
      "check,extractDocs,loadModuleGraph,lookUp,parseComment,renderMarkdown,renderPage 0\n",
    );
  });

  it("checks text in memory against the files around its path", async () => {
    const text =
      'const util = @import("util.zig");\n/// See `util.gone`.\nconst x = util.a;\n/// Lost.\n';
    const found = await library.check({ text, path: join(folder, "src/new.zig") }, { hints: true });
    assert.deepEqual(
      found.map(({ line, code }) => `${line} ${code}`),
      ["2 broken-reference", "3 deprecated", "4 unattached"],
    );
  });

  it("extracts docs, follows modules and looks names up", async () => {
    const docs = await library.extractDocs(join(folder, "src/util.zig"), { includePrivate: true });
    validateDocs(docs);
    assert.deepEqual(
      docs.functions.map(({ name, deprecation }) => [name, deprecation?.replacement]),
      [
        ["a", "b"],
        ["b", undefined],
      ],
    );
    assert.deepEqual(
      (await library.loadModuleGraph(root)).map(({ module }) => module),
      ["root", "util"],
    );
    assert.equal((await library.lookUp("util.a", { folder })).signature, "pub fn a() void");
    assert.equal(await library.lookUp("util.nothing", { folder }), undefined);
    assert.match(await library.renderPage(root, { individualHeadings: true }), /^### `util`$/m);
  });

  it("reads a comment with or without markers", () => {
    for (const comment of [
      "/// Adds <T>.\r\n/// @param n how many\r\n",
      "Adds <T>.\n@param n how many",
    ]) {
      const { summary, sections } = library.parseComment(comment);
      assert.equal(summary, "Adds <T>.");
      assert.deepEqual(sections[0].entries, [{ name: "n", text: "how many" }]);
      assert.match(library.renderMarkdown(comment), /^Adds (\\<|&lt;)T/);
    }
  });

  it("names the cause of bad input", async () => {
    await assert.rejects(library.extractDocs({ text: "\nconst a = ;" }), {
      name: "SyntaxError",
      message: /^source\.zig:2:11: /,
    });
    await assert.rejects(
      library.check(join(folder, "gone.zig")),
      /cannot read .*gone\.zig: no such file/,
    );
    await assert.rejects(library.check(root, { zigLibDir: folder }), /does not hold std/);
    await assert.rejects(library.check(undefined), TypeError);
  });
});

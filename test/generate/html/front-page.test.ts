import assert from "node:assert/strict";
import { repositoryOf } from "../../../server/src/cli/doc/repository";
import { folderWith } from "../../support/run-command";
import { faultsIn, filesIn, makeSite, textOf } from "./support";

const script = (modules: string[][]) => `pub fn build(b: *@import("std").Build) void {
    _ = b.standardTargetOptions(.{});
${modules.map(([name, path]) => `    _ = b.addModule("${name}", .{ .root_source_file = b.path("${path}") });`).join("\n")}
}`;
const origin = (url) => ({ ".git/config": `[remote "origin"]\n\turl = ${url}\n` });

describe("the site of a package, with no arguments", () => {
  let site, read, stderr;
  before(() => {
    ({ site, read, stderr } = makeSite(
      {
        "build.zig": script([
          ["demo", "examples/demo.zig"],
          ["demo", "tests/demo.zig"],
          ["gen", "src/gen.zig"],
          ["units", "src/units.zig"],
          ["pipes", "src/root.zig"],
        ]),
        "build.zig.zon": '.{ .name = .pipes, .version = "1.2.3", .minimum_zig_version = "0.15.2" }',
        "examples/demo.zig": "/// Shows off.\npub fn main() void {}\n/// Misplaced.\n",
        "tests/demo.zig": "test {}\n",
        "src/gen.zig": "/// Writes tables.\npub fn main() void {}\n",
        "src/units.zig": "/// In bytes.\npub const kilo = 1024;\n",
        ".github/README.md": "# Installation\n\nFetch it first.\n",
        "README.md": "Not this one.\n",
        ...origin("https://user:TOKEN@github.com/o/pipes.git"),
      },
      "--guide",
      ".github/README.md",
    ));
  });

  it("leads with the library, and keeps programs off the front page and out of its way", () => {
    assert.deepEqual([stderr, faultsIn(site)], ["", []]);
    assert.match(textOf(read("index.html")), /Module pipes[^]*Module units/);
    for (const file of ["index.html", "llms.txt", "api.md", "assets/search.js"])
      assert.doesNotMatch(read(file), /demo|Shows off|Writes tables/);
    assert.match(textOf(read("examples-and-tools.html")), /demo[^]*gen/);
    assert.match(read("demo.html"), /Shows off/);
  });

  it("shows the README that GitHub shows, whole, and the root's docs too", () => {
    const text = textOf(read("index.html"));
    assert.match(text, /Installation\s*Fetch it first[^]*Moves bytes/);
    assert.doesNotMatch(text, /Not this one/);
    assert.ok(filesIn(site).includes("readme.html"));
  });

  it("says which Zig it needs, and how to depend on it", () => {
    const text = textOf(read("index.html"));
    assert.match(text, /Needs Zig 0\.15\.2 or later/);
    assert.ok(text.includes("zig fetch --save git+https://github.com/o/pipes"));
    assert.ok(text.includes('const pipes = b.dependency("pipes", .{\n    .target = target,\n});'));
    assert.ok(text.includes('addImport("pipes", pipes.module("pipes"));'));
    assert.doesNotMatch(read("index.html"), /TOKEN/);
  });

  it("shows a module of constants", () => {
    assert.match(textOf(read("index.html")), /Module unitsConstantskiloIn bytes\./);
  });

  it("names the main types and namespaces in llms.txt", () => {
    for (const line of [
      "- [pipes.Queue](pipes.Queue.html): First in, first out.",
      "- [pipes.reader](pipes.reader-2.html): Helpers for readers.",
      "- [pipes.connect](pipes.html#connect): Opens a connection.",
    ])
      assert.ok(read("llms.txt").includes(line), line);
  });
});

describe("a site's description", () => {
  const described = (files) => /^> (.*)/m.exec(makeSite(files).read("llms.txt"))?.[1];
  it("is the first paragraph that is no logo, link or alert", () => {
    assert.equal(
      described({
        "src/root.zig": "//! ![logo](https://a.example/a.svg)\n//!\n//! Moves bytes.\n",
      }),
      "Moves bytes.",
    );
    const readme =
      "# Other\n\n[Docs](https://a.example)\n\n> [!NOTE]\n> Moved.\n\nPumps water.\n\nMore.\n";
    assert.equal(described({ "src/root.zig": "", "README.md": readme }), "Pumps water.");
  });
});

describe("a package's address", () => {
  const url = "https://github.com/o/r";
  it("comes from --source-url, unless the package lies deeper", () => {
    const folder = folderWith();
    assert.deepEqual(repositoryOf(folder, `${url}/blob/v1.0`), { url, revision: "v1.0" });
    assert.equal(repositoryOf(folder, `${url}/blob/v1.0/libs/r`), undefined);
  });

  it("comes from a remote on a public forge", () => {
    const from = (remote) => repositoryOf(folderWith(origin(remote)), undefined)?.url;
    for (const remote of ["git@github.com:o/r.git", "ssh://git@github.com:22/o/r", `${url}/`])
      assert.equal(from(remote), url);
    for (const remote of ["git@work:o/r.git", "/srv/git/r", "https://git.example.org/o/r"])
      assert.equal(from(remote), undefined);
  });
});

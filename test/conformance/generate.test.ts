import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { Workspace } from "../../server/src/workspace/workspace";
import { disagreements } from "../support/agreement";
import { deadLinks, readTree, shuffled, validateDocs } from "../support/generated";
import { random } from "../support/random";
import { folderWith, runCommand } from "../support/run-command";
import { askOracle, zigFiles, zigLibDir } from "./support/zig";

const std = join(zigLibDir, "std");
const nameOf = (path) => relative(std, path).replaceAll(sep, "/");

function run(...args) {
  const { status, stdout, stderr } = runCommand(args, { env: { ZIG_LIB_DIR: zigLibDir } });
  assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
  return stdout;
}

function tree(...args) {
  const output = folderWith();
  run("doc", ...args, "-o", output);
  return readTree(output);
}

describe("generated docs of std", () => {
  let sources, pages;
  before(() => {
    sources = zigFiles("std").map((path) => [nameOf(path), readFileSync(path, "utf8")]);
    pages = tree("-r", std, "--individual-headings");
  });

  it("have no dead link, trailing space or absolute path", () => {
    for (const each of [pages, tree("--follow", join(std, "std.zig"))]) {
      assert.deepEqual(deadLinks(each), []);
      for (const [page, text] of each)
        assert.ok(!/[ \t]$/m.test(text) && !text.includes(std), page);
    }
  });

  it("have a heading for every public declaration that Zig's parser sees", () => {
    const declared = askOracle(
      "declarations",
      sources.map(([, text]) => text),
    );
    const bare = (name) => name.replace(/@"|"/g, "");
    const missing = sources.flatMap(([name], index) => {
      const page = pages.get(name.replace(/\.zig$/, ".md"));
      const headings = new Set([...page.matchAll(/^#+ `(.*)`$/gm)].map((match) => bare(match[1])));
      return declared[index]
        .filter((each) => !headings.has(bare(each)))
        .map((each) => `${name}:${each}`);
    });
    console.log(`      ${declared.flat().length} declarations on ${pages.size} pages`);
    assert.ok(declared.flat().length > 20_000);
    assert.deepEqual(missing, []);
  });

  it("keep every byte when declarations are shuffled", () => {
    const next = random(5);
    const copy = folderWith(
      Object.fromEntries(sources.map(([name, text]) => [`std/${name}`, shuffled(text, next)])),
    );
    const again = tree("-r", join(copy, "std"), "--individual-headings");
    assert.deepEqual(
      [...pages.keys()].filter((page) => again.get(page) !== pages.get(page)),
      [],
    );
  });

  it("compile as MDX", async () => {
    const { compile } = await import("@mdx-js/mdx");
    const refused = [];
    for (const [page, text] of pages)
      await compile(text).catch(({ message }) => refused.push(`${page}: ${message}`));
    assert.deepEqual(refused, []);
  });

  it("have whatever show reaches by a public path, with its signature and errors", async () => {
    const workspace = new Workspace({ settingsFor: () => ({ zigLibPath: zigLibDir }) });
    const { faults, count } = await disagreements(workspace, join(std, "std.zig"));
    console.log(`      ${count} public paths`);
    assert.ok(count > 20_000);
    assert.deepEqual(faults, []);
  });

  it("follow the schema as JSON", () => {
    for (const text of tree("-r", std, "-p", "-f", "json").values()) validateDocs(JSON.parse(text));
  });

  it("agree with coverage, comments and show", () => {
    const { files, total } = JSON.parse(run("coverage", std, "--format", "json"));
    assert.equal(files.length, sources.length);
    assert.ok(total.public > 20_000 && total.documented > 5000);

    const listed = run("comments", std)
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line));
    const tags = askOracle(
      "tokens",
      sources.map(([, text]) => text),
    ).flatMap((tokens) => tokens.map(([tag]) => tag));
    for (const [kind, tag] of [
      ["doc", "doc_comment"],
      ["top-level", "container_doc_comment"],
    ])
      assert.equal(
        listed.filter((each) => each.kind === kind).length,
        tags.filter((each) => each === tag).length,
      );

    assert.match(
      run("show", "std.ArrayList.append"),
      /^pub fn append.*Extend the list.*array_list.zig:\d+\n$/s,
    );
  });
});

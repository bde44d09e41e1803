import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createProgram } from "../../server/src/cli/main";
import { deadLinks } from "../support/generated";

const root = join(__dirname, "../..");
const read = (path) => readFileSync(join(root, path), "utf8");

describe("the manual", () => {
  const sections = `${read("docs/command-line.md")}\n${read("docs/generating-docs.md")}`.split(
    /^## /m,
  );

  for (const command of createProgram().commands) {
    it(`lists the flags of ${command.name()}, and no others`, () => {
      const section = sections.find((text) => text.startsWith(`${command.name()}\n`));
      const listed = section.match(/(?<=`)--?[a-z][a-z-]*/g);
      const flags = command.options.flatMap(({ short, long }) => [short, long]).filter(Boolean);
      const own = (all) => [...new Set(all)].filter((flag) => flag !== "--zig-lib-dir").sort();
      assert.deepEqual(own(listed), own(flags));
    });
  }

  it("has no dead link, and the README leads to every page", () => {
    const pages = readdirSync(join(root, "docs"))
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`);
    const isOtherFile = (link) => {
      const [page, target] = link.split(" -> ");
      return existsSync(join(root, page, "..", target));
    };
    const dead = deadLinks(new Map(["README.md", ...pages].map((page) => [page, read(page)])));
    assert.deepEqual(
      dead.filter((link) => !isOtherFile(link)),
      [],
    );
    assert.deepEqual(
      pages.filter((page) => !read("README.md").includes(`(${page})`)),
      [],
    );
  });
});

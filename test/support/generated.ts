// Checks on generated docs.

import Ajv from "ajv";
import GithubSlugger from "github-slugger";
import { marked } from "marked";
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, posix, relative, sep } from "node:path";
import schema from "../../schemas/docs.schema.json";
import { isDeclaration } from "../../server/src/syntax/outline";
import { SourceFile } from "../../server/src/syntax/source-file";

/** The text of every file below a folder, by its relative path. */
export function readTree(folder: string): Map<string, string> {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(
    paths
      .sort()
      .map((path) => [relative(folder, path).replaceAll(sep, "/"), readFileSync(path, "utf8")]),
  );
}

/** The relative links that lead to no page or no heading, as `marked` reads the pages. */
export function deadLinks(pages: Map<string, string>): string[] {
  const targets = new Set<string>();
  const links: [string, string][] = [];
  const textOf = (token) => (token.tokens ? token.tokens.map(textOf).join("") : token.text);
  for (const [page, text] of pages) {
    const slugger = new GithubSlugger();
    targets.add(page);
    marked.walkTokens(marked.lexer(text), (token) => {
      if (token.type === "heading") targets.add(`${page}#${slugger.slug(textOf(token))}`);
      if (token.type === "link" && !/^\w+:/.test(token.href)) links.push([page, token.href]);
    });
  }
  return links
    .filter(([page, href]) => {
      const [path, fragment] = href.split("#").map(decodeURIComponent);
      const target = path === "" ? page : posix.join(posix.dirname(page), path);
      return !targets.has(fragment === undefined ? target : `${target}#${fragment}`);
    })
    .map((link) => link.join(" -> "));
}

/** The same source with the declarations of every container in each other's places, but for those in examples. */
export function shuffled(text: string, random: { below(limit: number): number }): string {
  const startOf = (part) => part.docs?.start ?? part.start;
  const spliced = (start, end, slots, texts) => {
    let result = "";
    for (const [index, slot] of slots.entries()) {
      result += text.slice(start, slot.start) + texts[index];
      start = slot.end;
    }
    return result + text.slice(start, end);
  };
  const ofMember = (member) =>
    member.kind === "test"
      ? text.slice(member.start, member.end)
      : spliced(startOf(member), member.end, member.regions, member.regions.map(ofRegion));
  function ofRegion(region) {
    if (region.kind === "block")
      return spliced(region.start, region.end, region.regions, region.regions.map(ofRegion));
    const { members } = region;
    // A doc comment must start its line, so only what does can trade places.
    const startsLine = (member) =>
      /(^|\n) *$/.test(text.slice(Math.max(0, startOf(member) - 200), startOf(member)));
    const movable = members.filter((member) => isDeclaration(member) && startsLine(member));
    const places = new Set(movable);
    const order = members.map((member) =>
      places.has(member) ? movable.splice(random.below(movable.length), 1)[0] : member,
    );
    const slots = members.map((member) => ({ start: startOf(member), end: member.end }));
    return spliced(region.start, region.end, slots, order.map(ofMember));
  }
  return ofRegion(new SourceFile("shuffled.zig", text).root);
}

/** The shipped schema leaves room for later properties; this copy does not, so none goes unlisted. */
const validate = new Ajv({ allowUnionTypes: true }).compile(
  JSON.parse(JSON.stringify(schema), (_, value) =>
    value?.required ? { ...value, additionalProperties: false } : value,
  ),
);

export function validateDocs(value: unknown): void {
  assert.ok(validate(value), JSON.stringify(validate.errors));
}

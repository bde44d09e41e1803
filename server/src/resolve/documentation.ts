// What a declaration has to say for itself, through any aliases.

import { textOfDocs } from "../comments/doc-text";
import type { DocBlock, Member } from "../syntax/outline";
import { isDeclaration } from "../syntax/outline";
import { aliasChain } from "./aliases";
import { resultOf, returnsType } from "./evaluate/calls";
import type { Declaration } from "./evaluate/declaration";
import { valueOf } from "./evaluate/declared-values";
import { UNKNOWN, type ContainerType, type Value } from "./evaluate/values";

const MAX_DOCS = 6;

/** The alias's own docs, then each target's, with a container's `//!` after its `///`. No repeats. */
export function docsOf(declaration: Declaration): DocBlock[] {
  return docsOfChain(aliasChain(declaration));
}

/** The same, where the aliases have been followed already. */
export function docsOfChain(chain: readonly Declaration[]): DocBlock[] {
  const blocks: DocBlock[] = [];
  for (const link of chain) blocks.push(...ownDocsOf(link));
  if (blocks.length < 2) return blocks.filter((block) => /\S/.test(textOfDocs(block)));
  const seen = new Set<string>();
  // In a long chain, the nearest names and the real thing have the most to say.
  blocks.splice(MAX_DOCS / 2, blocks.length - MAX_DOCS);
  return blocks.filter((block) => {
    const text = textOfDocs(block).trim();
    return text !== "" && !seen.has(text) && seen.add(text);
  });
}

/** Those written at the declaration itself. */
export function ownDocsOf(declaration: Declaration): DocBlock[] {
  if (declaration.kind === "local") return [];
  if (declaration.kind === "file")
    return [declaration.file.root.docs].filter((block) => block !== undefined);
  const { member } = declaration;
  const inner = member.kind === "function" ? returnedContainer(member) : member.definedContainer;
  const blocks = member.docs ? [member.docs] : [];
  return inner?.docs ? [...blocks, inner.docs] : blocks;
}

/** The first `test name {}` beside a declaration on a chain of aliases, or in a file that it names. */
export function doctestAlong(chain: readonly Declaration[]): Member | undefined {
  const isTest = ({ kind }: Member): boolean => kind === "test";
  for (const link of chain) {
    let test: Member | undefined;
    if (link.kind === "file") {
      const { root } = link.file;
      const selves = root.members.filter(isOwnName);
      test = selves.flatMap(({ name }) => root.membersNamed(name)).find(isTest);
    } else if (link.kind === "member" && isDeclaration(link.member))
      test = link.member.container.membersNamed(link.member.name).find(isTest);
    if (test) return test;
  }
  return undefined;
}

/** Whether it is a `const Name = @This();`. */
export function isOwnName({ kind, valueSpan, file }: Member): boolean {
  const span = kind === "const" ? valueSpan : undefined;
  return span !== undefined && /^@This\(\)\s*$/.test(file.text.slice(span.start, span.end));
}

/** A test's statements as they are written, less their common indentation and with `\n` line ends. */
export function exampleOf(test: Member): string {
  if (test.body === undefined) return "";
  const { start, end, isClosed } = test.body;
  const lines = test.file.text
    .slice(start + 1, isClosed ? end - 1 : end)
    .split("\n")
    .map((line) => line.trimEnd());
  const margin = lines.reduce(
    (least, line) => (line === "" ? least : Math.min(least, line.search(/\S/))),
    Infinity,
  );
  return lines
    .map((line) => line.slice(margin))
    .join("\n")
    .replace(/^\n+/, "")
    .trimEnd();
}

/** The value of a declaration, or, for a function that returns a type, that type. */
export function denotedValue(declaration: Declaration): Value {
  const value = valueOf(declaration);
  if (value.kind !== "function") return value;
  return returnsType(value.member) ? resultOf(value, []) : UNKNOWN;
}

/** The container of `return struct { … };` at the top of a function's body. It needs no parse. */
export function returnedContainer(member: Member): ContainerType["container"] | undefined {
  if (!returnsType(member)) return undefined;
  const { text } = member.file;
  return member.body?.regions
    .filter((region) => region.kind !== "block")
    .findLast((region) =>
      /\breturn\s*$/.test(text.slice(Math.max(region.start - 40, 0), region.start)),
    );
}

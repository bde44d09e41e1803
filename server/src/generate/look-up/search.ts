// Searching public declarations by a part of their name.

import { parseDocs } from "../../comments/doc-text";
import { aliasChain } from "../../resolve/aliases";
import { declarationOf, locationOf, type Location } from "../../resolve/evaluate/declaration";
import { denotedValue, docsOf, soleContainer } from "../../resolve/documentation";
import { Environment } from "../../resolve/evaluate/environment";
import { kindOf, type DeclarationKind } from "../../resolve/kinds";
import { returnsType } from "../../resolve/evaluate/calls";
import { isDeclaration, type Container, type Member } from "../../syntax/outline";
import { detachedSlice } from "../../syntax/span";
import { spellingOfName } from "../../syntax/tokens";
import type { Workspace } from "../../workspace/workspace";
import { follow } from "./find";

/** It holds no syntax, so an index keeps no file in memory. */
export interface IndexedName {
  /** A dotted path, such as `std.mem.eql`. */
  readonly name: string;
  readonly rootPath: string;
  readonly parent: IndexedName | undefined;
  readonly ownName: string;
}

export interface SearchResult {
  readonly name: string;
  readonly kind: DeclarationKind;
  readonly summary: string;
  readonly location: Location;
}

const MAX_NAMES = 300_000;

/**
 * The public names below a file, each container's under its shortest path. With `follows`, also
 * through aliases. It yields after each container, and each step must run within a question.
 */
export function* indexNames(
  workspace: Workspace,
  rootPath: string,
  rootName: string,
  follows: boolean,
): Generator<IndexedName[]> {
  const root = workspace.files.get(rootPath)?.root;
  if (root === undefined) return;
  const keyOf = ({ file, start, kind }: Container): string => `${file.path} ${kind} ${start}`;
  const seen = new Set([keyOf(root)]);
  const waiting: [Container, IndexedName | undefined][] = [[root, undefined]];
  let count = 0;
  for (const [container, parent] of waiting) {
    const env = Environment.of(workspace);
    const members = container.members.filter((each) => each.isPublic && isDeclaration(each));
    // A container's own name goes before its aliases.
    members.sort((a, b) => Number(b.regions.length > 0) - Number(a.regions.length > 0));
    yield members.map((member) => {
      const ownName = detachedSlice(member.name, 0, member.name.length);
      const name = `${parent?.name ?? rootName}.${spellingOfName(ownName)}`;
      const indexed = { name, rootPath, parent, ownName };
      const inner = member.definedContainer ?? containerBehind(member, env);
      const isNew = inner && (follows || inner.file === root.file) && !seen.has(keyOf(inner));
      if (isNew && seen.add(keyOf(inner))) waiting.push([inner, indexed]);
      return indexed;
    });
    if ((count += members.length) > MAX_NAMES) return;
  }
}

/** Best first. Each word of the query, between dots or spaces, must occur in the name, in order. */
export function bestNames(
  names: Iterable<IndexedName>,
  query: string,
  limit: number,
): IndexedName[] {
  const written = query.split(/[.\s]+/).filter((word) => word !== "");
  const words = written.map((word) => word.toLowerCase());
  const last = words.at(-1) ?? "";
  const matches: { indexed: IndexedName; rank: number }[] = [];
  for (const indexed of names) {
    const path = indexed.name.toLowerCase();
    let from = 0;
    const occurs = (word: string): boolean => {
      const at = path.indexOf(word, from);
      from = at + word.length;
      return at >= 0;
    };
    if (!words.every(occurs)) continue;
    const own = indexed.ownName.toLowerCase();
    const tiers = [
      `.${indexed.name}`.endsWith(`.${written.join(".")}`),
      own === last,
      own.startsWith(last),
      own.includes(last),
      true,
    ];
    const isStd = path.startsWith("std.");
    const depth = path.split(".").length;
    matches.push({
      indexed,
      rank: ((tiers.indexOf(true) * 2 + Number(isStd)) * 100 + depth) * 1000 + path.length,
    });
  }
  return matches
    .sort((a, b) => a.rank - b.rank)
    .slice(0, limit)
    .map(({ indexed }) => indexed);
}

/** None if the name has gone since it was indexed. To be called within a question. */
export function resultFor(workspace: Workspace, indexed: IndexedName): SearchResult | undefined {
  const names: string[] = [];
  for (let step: IndexedName | undefined = indexed; step; step = step.parent)
    names.unshift(step.ownName);
  const file = workspace.files.get(indexed.rootPath);
  const declaration =
    file && follow({ kind: "file", file, env: Environment.of(workspace) }, names)[names.length];
  if (declaration === undefined) return undefined;
  const [docs] = docsOf(declaration);
  return {
    name: indexed.name,
    kind: kindOf(declaration),
    summary: docs ? parseDocs(docs).summary : "",
    location: locationOf(aliasChain(declaration).at(-1)!),
  };
}

/** Only an import or what is named like a type is worth resolving. */
function containerBehind(member: Member, env: Environment): Container | undefined {
  const { file, name, typeSpan, valueSpan } = member;
  const mayBeType =
    returnsType(member) ||
    (valueSpan &&
      !typeSpan &&
      (/^[A-Z].*[a-z]/.test(name) || file.text.startsWith("@import", valueSpan.start)));
  return mayBeType ? soleContainer(denotedValue(declarationOf(member, env)))?.container : undefined;
}

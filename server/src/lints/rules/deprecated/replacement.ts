// Writing a deprecated declaration's replacement at the place of a use.

import { aliasChain, aliasTarget } from "../../../resolve/aliases";
import { identityOf, type Declaration } from "../../../resolve/evaluate/declaration";
import { valueOf } from "../../../resolve/evaluate/declared-values";
import type { Environment } from "../../../resolve/evaluate/environment";
import { evaluate } from "../../../resolve/evaluate";
import { membersOf } from "../../../resolve/evaluate/members";
import { declarationsOfNode } from "../../../resolve/evaluate/names";
import { containerPath, stdPathOf } from "../../../resolve/qualified-name";
import { lookUpAtNode } from "../../../resolve/evaluate/scope";
import { rootOf, type Node } from "../../../syntax/tree/nodes";
import { isDeclaration, isFieldLike, type Member } from "../../../syntax/outline";
import type { TextEdit } from "../../../syntax/span";
import { valueSyntax } from "../../../syntax/tree/syntax-tree";
import { nameOfIdentifier, spellingOfName } from "../../../syntax/tokens";
import type { Fix } from "../../diagnostic";
import { suggestion } from "../../rule";
import {
  deprecationOf,
  successorOf,
  type Deprecated,
  type Successor,
} from "../../../api/deprecation";
import type { UseNode as Use } from "./meanings";

/** The edit of the name or its path comes first. */
export function replacementFix(use: Use, found: Deprecated, env: Environment): Fix | undefined {
  const { declaration: target, variesByTarget } = replacementOf(found) ?? {};
  if (target === undefined) return undefined;
  const name = target.kind === "member" ? target.member.name : undefined;
  if (peersOf(use).some((peer) => peer !== use && "name" in peer && peer.name === name))
    return undefined;
  const written = found.replacement!.path.split(".");
  const edit = variesByTarget
    ? rewriting(use, target, [written], env)
    : (renaming(use, target, env) ??
      rewriting(use, target, [written, ...homePaths(target, env)], env));
  const rest = edit && callEdits(use, found.declaration, target);
  return edit && rest && suggestion(`Replace with \`${edit.text}\``, [edit, ...rest]);
}

/** Where an alias's docs name another function than the public one it stands for, only that one behaves alike. */
export function replacementOf(found: Deprecated): (Successor & { isCorrected?: true }) | undefined {
  const named = successorOf(found);
  const actual = named && !named.variesByTarget ? aliasTarget(found.declaration) : undefined;
  if (actual?.kind !== "member" || realOf(actual) === realOf(named!.declaration)) return named;
  const isUsable =
    actual.member.isPublic && valueOf(actual).kind === "function" && !deprecationOf(actual);
  return isUsable ? { declaration: actual, variesByTarget: false, isCorrected: true } : named;
}

/** What else must change for `target` to stand in for `old`. Undefined where the arguments would not fit. */
function callEdits(use: Use, old: Declaration, target: Declaration): TextEdit[] | undefined {
  const [before, after] = [arityOf(old), arityOf(target)];
  if (before === after) return [];
  // `initEmpty()` becomes the constant `empty`.
  const call = use.parent;
  const dropsCall =
    before === 0 && after === undefined && call?.kind === "call" && call.callee === use;
  return dropsCall ? [{ start: use.end, end: call.end, text: "" }] : undefined;
}

function arityOf(declaration: Declaration): number | undefined {
  const value = valueOf(declaration);
  return value.kind === "function" ? value.member.parameters?.members.length : undefined;
}

/** Changes only the name, as in `list.old()` and `.old`. */
function renaming(use: Use, target: Declaration, env: Environment): TextEdit | undefined {
  if (target.kind !== "member" || use.kind === "identifier") return undefined;
  const { name } = target.member;
  const [old] = declarationsOfNode(use, env);
  const [found] = declarationsOfNode({ ...use, name }, env).concat(
    // The type of a literal is found through its place, which a copy does not have.
    old?.kind === "member" && use.kind !== "field"
      ? old.member.container.membersNamed(name).map((member) => ({ ...old, member }))
      : [],
  );
  const isAlike = old?.kind === "member" && isFieldLike(old.member) === isFieldLike(target.member);
  if (!found || !(isAlike || use.kind === "dot-literal") || !serves(found, target, use))
    return undefined;
  return { start: use.nameStart, end: use.nameEnd, text: spellingOfName(name) };
}

/** The other fields of its initializer or cases of its switch, which it may not repeat. */
function peersOf(use: Use): Node[] {
  const { kind, parent } = use;
  if (kind === "field-initializer" && parent?.kind === "initializer") return parent.items;
  const choice = parent?.kind === "prong" && parent.body !== use ? parent.parent : undefined;
  return choice?.kind === "switch" ? choice.prongs.flatMap(({ items }) => items) : [];
}

/** Replaces a whole path, such as `std.old`, by the first spelling of the target that works there. */
function rewriting(
  use: Use,
  target: Declaration,
  tails: string[][],
  env: Environment,
): TextEdit | undefined {
  const path = namesOf(use);
  if (path === undefined) return undefined;
  if (use.kind === "field" && evaluate(use.object, env).kind !== "container") return undefined;
  const spellings = [
    ...path.flatMap((_, index) =>
      tails.map((tail) => [...path.slice(0, path.length - 1 - index), ...tail]),
    ),
    ...aliasPrefixes(use, env).flatMap((prefix) => tails.map((tail) => [...prefix, ...tail])),
  ];
  const spelling = spellings.find((names) => leadsTo(names, target, use, env));
  return spelling && { start: use.start, end: use.end, text: spelling.join(".") };
}

/** Its path in its file, and from `std` where it is part of that. */
function homePaths(target: Declaration, env: Environment): string[][] {
  if (target.kind !== "member") return [];
  const { container, name, file } = target.member;
  const inFile = [...containerPath(container), spellingOfName(name)];
  const inStd = stdPathOf(file, env)?.split(".");
  return inStd ? [inFile, [...inStd, ...inFile]] : [inFile];
}

/** For a use of `const old = lib.old;`, that is `lib`. */
function aliasPrefixes(use: Use, env: Environment): string[][] {
  const [alias] = declarationsOfNode(use, env);
  const value = alias?.kind === "member" ? valueSyntax(alias.member)?.expression : undefined;
  const path = value && namesOf(value);
  return path ? [path.slice(0, -1)] : [];
}

function leadsTo(names: string[], target: Declaration, use: Use, env: Environment): boolean {
  const [first, ...rest] = names.map(nameOfIdentifier);
  let [found] = first ? lookUpAtNode(use, first, env) : [];
  for (const name of rest) {
    if (found === undefined || !isVisible(found, use)) return false;
    [found] = membersOf(valueOf(found), name);
  }
  return found !== undefined && serves(found, target, use);
}

function serves(found: Declaration, target: Declaration, use: Use): boolean {
  const isCircular = identityOf(found) === userOf(use);
  const isSame = realOf(found) === realOf(target);
  return isSame && isVisible(found, use) && !isCircular && !deprecationOf(found);
}

function isVisible(declaration: Declaration, use: Use): boolean {
  if (declaration.kind !== "member") return true;
  const { member } = declaration;
  return member.isPublic || !isDeclaration(member) || member.file.path === userOf(use).file.path;
}

function namesOf(node: Node): string[] | undefined {
  if (node.kind === "identifier") return [spellingOfName(node.name)];
  const before = node.kind === "field" ? namesOf(node.object) : undefined;
  return before && node.kind === "field" ? [...before, spellingOfName(node.name)] : undefined;
}

function realOf(declaration: Declaration): object {
  return identityOf(aliasChain(declaration).at(-1)!);
}

function userOf(use: Use): Member {
  return rootOf(use).member;
}

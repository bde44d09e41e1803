// Writes the error set that Zig infers into a function's signature.

import { basename } from "node:path";
import type { Account } from "../../api/account";
import { errorNamesOnAnyTarget, type InferredErrors } from "../../api/inferred-errors";
import { publicPathOf } from "../../api/public-path";
import type { MemberDeclaration } from "../../resolve/evaluate/declaration";
import { valueOf } from "../../resolve/evaluate/declared-values";
import { errorsOf, isErrorSet } from "../../resolve/evaluate/errors";
import { membersOf } from "../../resolve/evaluate/members";
import { lookUpInContainer } from "../../resolve/evaluate/scope";
import { qualifiedNameOf } from "../../resolve/qualified-name";
import { oneLevelDeeper } from "../../lints/edits/comment-edits";
import { indentationAt, lineBreakAt } from "../../syntax/lines";
import type { TextEdit } from "../../syntax/span";
import { spellingOfName } from "../../syntax/tokens";
import { typeSyntax } from "../../syntax/tree/syntax-tree";
import { containersAround, isAmbiguous } from "./names-in-scope";

const MAX_NAMES_ON_A_LINE = 4;

interface NamedSet {
  readonly path: string;
  readonly names: readonly string[];
}

/** None where the set is incomplete, or differs between targets: the signature holds for all of them. */
export function errorSetEdit(account: Account, inferred: InferredErrors): TextEdit | undefined {
  const { declaration } = account;
  const names = inferred.list.map(({ name }) => name);
  if (declaration.kind !== "member" || !inferred.isComplete) return undefined;
  if (errorNamesOnAnyTarget(account)?.length !== names.length) return undefined;

  const rest = new Set(names);
  const parts = [...pathsToTry(declaration, inferred)]
    .flatMap((path) => setNamed(path, declaration) ?? [])
    .filter((set) => set.names.every((name) => rest.has(name)))
    .sort((a, b) => b.names.length - a.names.length || a.path.length - b.path.length)
    .filter((set) => set.names.filter((name) => rest.delete(name)).length > 0)
    .map(({ path }) => path);
  const { start } = typeSyntax(declaration.member)!.expression!;
  if (rest.size > 0 || parts.length === 0) parts.push(literalSet([...rest], declaration));
  return { start, end: start, text: parts.length > 1 ? `(${parts.join(" || ")})` : parts[0]! };
}

/** The sets that its errors come from, and those in scope that hold several of them. */
function pathsToTry(declaration: MemberDeclaration, { list, groups }: InferredErrors): Set<string> {
  const sets = new Set(
    list.flatMap(({ account }) => (account?.parent?.kind === "error-set" ? account.parent : [])),
  );
  const paths = [...sets].flatMap((set) => [
    publicPathOf(set)?.path ?? "",
    `${basename(set.location.file.path, ".zig")}.${qualifiedNameOf(set.member!)}`,
  ]);
  // A callee's set is often a merged one, which no error is a member of.
  for (const { origin } of groups) {
    const callee = origin?.account?.target;
    const written = /^([\w.]+)!/.exec(callee?.typeText ?? "")?.[1];
    if (callee?.parent && written)
      paths.push(`${publicPathOf(callee.parent)?.path ?? callee.parent.name}.${written}`);
  }
  const nearby = containersAround(declaration.member.container)
    .flatMap(({ members }) => members)
    .filter(
      ({ kind, name, definedContainer }) =>
        kind === "const" &&
        (definedContainer ? definedContainer.kind === "error-set" : /Err/.test(name)),
    )
    .filter(({ name }) => (setNamed(name, declaration)?.names.length ?? 0) > 1);
  return new Set([
    ...paths.flatMap((path) => path.split(".").map((_, index, all) => all.slice(index).join("."))),
    ...nearby.map(({ name }) => name),
  ]);
}

/** What `path` means in the function's signature, if Zig lets it stand there for a set that we know whole. */
function setNamed(path: string, { member, env }: MemberDeclaration): NamedSet | undefined {
  const [first = "", ...others] = path.split(".");
  if (isAmbiguous(first, member.container)) return undefined;
  let found = lookUpInContainer(member.container, first, env);
  for (const name of others) {
    found =
      found.length === 1
        ? membersOf(valueOf(found[0]!), name).filter(
            (each) => each.member.isPublic || each.member.file === member.file,
          )
        : [];
  }
  const value = found.length === 1 ? valueOf(found[0]!) : undefined;
  const set = value && isErrorSet(value) ? errorsOf(value) : undefined;
  return set?.isComplete
    ? { path, names: set.errors.map((error) => error.member.name) }
    : undefined;
}

function literalSet(
  names: readonly string[],
  { member: { file, start } }: MemberDeclaration,
): string {
  const spelled = names.map(spellingOfName);
  if (spelled.length <= 1) return `error{${spelled.join()}}`;
  if (spelled.length <= MAX_NAMES_ON_A_LINE) return `error{ ${spelled.join(", ")} }`;
  const margin = indentationAt(file.text, start);
  const lines = [
    "error{",
    ...spelled.map((name) => `${oneLevelDeeper(margin)}${name},`),
    `${margin}}`,
  ];
  return lines.join(lineBreakAt(file.text, start));
}

// What a suspect name means where it is used. Parsing the function around it is the last resort.

import type { Declaration } from "../../../resolve/evaluate/declaration";
import { valueOf } from "../../../resolve/evaluate/declared-values";
import type { Environment } from "../../../resolve/evaluate/environment";
import { memberValue, membersOf } from "../../../resolve/evaluate/members";
import { declarationsOfNode } from "../../../resolve/evaluate/names";
import { lookUpInContainer } from "../../../resolve/evaluate/scope";
import { either } from "../../../resolve/evaluate/values";
import { isDeclaration, type Container, type Member } from "../../../syntax/outline";
import type { Span } from "../../../syntax/span";
import type { Node } from "../../../syntax/tree/nodes";
import { nodeInMember } from "../../../syntax/tree/syntax-tree";
import type { Access } from "./file-summary";

/** An identifier, or the string of an import. */
export interface Use extends Span {
  readonly name: string;
  readonly access: Access;
}

export type UseNode = Extract<Node, { nameStart: number }>;

const MAX_PATH_LENGTH = 200;
const NEW_LOCAL = /(?:[;{}\n]| ) (?:const|var) $/;
const AFTER_VALUE = /[\]?*]\.$/;
/** A local that may be another name for a declaration, or a type. */
const LOCAL_ALIAS =
  /\bconst ([A-Z]\w*|\w+(?= =\s+(?:@import\(|if\b|switch\b|[\w.]+;|[\w.]*\b[A-Z]\w*\()))/g;

/** By top-level member, which an edit of it replaces. */
const localAliases = new WeakMap<Member, Set<string>>();

export function meaningsOf(use: Use, member: Member, env: Environment): Declaration[] {
  const { text } = member.file;
  if (text[use.start] === '"') {
    const file = env.workspace.importOf(member.file, text.slice(use.start + 1, use.end - 1));
    return file ? [{ kind: "file", file, env }] : [];
  }
  if (member.name !== "" && member.nameSpan.start === use.start) return [];
  const before = text.slice(Math.max(0, use.start - 8), use.start);
  if (NEW_LOCAL.test(before) || (use.access === "by-path" && AFTER_VALUE.test(before))) return [];
  const path = pathUpTo(text, use);
  const [head, ...rest] = path ?? [];
  const home = head ? declaringContainer(member.container, head) : undefined;
  // Zig lets no local hide a declaration, so the outline alone says what the path starts with.
  if (home) return along(lookUpInContainer(home, head!, env), rest);
  if (path && !needsParse(path, use, member)) return [];
  const node = useNodeAt(member, use.start);
  return node ? declarationsOfNode(node, env) : [];
}

export function useNodeAt(member: Member, offset: number): UseNode | undefined {
  const node = nodeInMember(member, offset);
  if (!node || !("nameStart" in node) || node.nameStart !== offset) return undefined;
  return node.kind === "local" || node.kind === "capture" ? undefined : node;
}

/** The names of `a.b.name`, with an empty first one for `.name`. None where more than names leads to it. */
function pathUpTo(text: string, { start, end }: Span): string[] | undefined {
  let from = start;
  while (from > start - MAX_PATH_LENGTH && /[\w.]/.test(text[from - 1] ?? "")) from--;
  const written = text.slice(from, end);
  if (!/^\.?[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*$/.test(written) || from <= start - MAX_PATH_LENGTH)
    return undefined;
  // A label looks like a name, and a leading dot may go on from the line above or from a call.
  const isLabel = text[from - 1] === ":" || (text[end] === ":" && from === start);
  const before =
    text
      .slice(Math.max(0, from - MAX_PATH_LENGTH), from)
      .trimEnd()
      .at(-1) ?? "";
  const goesOn = written.startsWith(".") ? /[\w)\]"?*]/.test(before) : before === ".";
  return isLabel || goesOn ? undefined : written.split(".");
}

function declaringContainer(innermost: Container, name: string): Container | undefined {
  let container: Container | undefined = innermost;
  while (container && !container.membersNamed(name).some(isDeclaration))
    container = container.owner?.container;
  return container;
}

function along(starts: Declaration[], names: readonly string[]): Declaration[] {
  if (names.length === 0) return starts;
  const owner = names.slice(0, -1).reduce(memberValue, either(starts.map(valueOf)));
  return membersOf(owner, names.at(-1)!);
}

/** For a path that starts with a dot, a local or a parameter. */
function needsParse([head, ...rest]: string[], { access }: Use, member: Member): boolean {
  if (rest.length > 0 && (access === "by-value" || /^[A-Z]/.test(head!))) return true;
  let top = member;
  while (top.container.owner) top = top.container.owner;
  const { file } = top;
  if (file.root.membersNamed("usingnamespace").length > 0) return true;
  if (!localAliases.has(top)) {
    const matches = file.text.slice(top.start, top.end).matchAll(LOCAL_ALIAS);
    localAliases.set(top, new Set(Array.from(matches, (match) => match[1]!)));
  }
  return localAliases.get(top)!.has(head!);
}

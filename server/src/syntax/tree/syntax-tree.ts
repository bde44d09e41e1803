// Typed syntax on demand: each function parses only the fragment that it is asked about.
// `loadParser` must have settled first.

import { blockFragment, ownLength, typeFragment, valueFragment, type Fragment } from "./fragment";
import { MAX_FRAGMENT_LENGTH } from "../limits";
import { lowerOperands, lowerType } from "./lowering";
import {
  linkParents,
  parsedChildrenOf,
  rootOf,
  settled,
  type BlockNode,
  type Node,
  type Root,
} from "./nodes";
import type { Block, Container, Member, Region } from "../outline";
import { parse, releaseTrees, type RawNode } from "./parser";
import { pendingNode } from "./pending";
import type { SourceFile } from "../source-file";
import { contains, spanAt, type Span } from "../span";
import { interiorOf, statementSpans, type StatementSpan } from "../outline/statement-spans";

type Roots = Partial<Record<Root["role"], Root>>;

/** A longer block in a value fills a table, and few of its statements tell what the value is. */
const MAX_VALUE_BLOCK_LENGTH = 4096;

const parsedFiles = new WeakMap<
  SourceFile,
  { version: number; roots: Map<Member | Container, Roots> }
>();

/** A member's declared type, or a function's return type. */
export function typeSyntax(member: Member): Root | undefined {
  const span = member.typeSpan;
  if (span === undefined) return undefined;
  return cachedRoot(member, member, "type", span, () => {
    const fragment = typeFragment(member, span);
    const parts = parseDeclaration(fragment, reuseKey(member, "type"))?.children ?? [];
    const { type, modifiers } = lowerType(
      parts.filter((part) => part.start >= fragment.prefixLength),
      fragment,
    );
    return { expression: type, modifiers };
  });
}

/** A member's initializer or default value. */
export function valueSyntax(member: Member): Root | undefined {
  const span = member.valueSpan;
  return (
    span &&
    cachedRoot(member, member, "value", span, () => parseExpression(member, span, member.regions))
  );
}

export function bodySyntax(member: Member): Root | undefined {
  const region = member.body;
  if (region === undefined) return undefined;
  return cachedRoot(member, member, "body", region, () => ({
    expression: { kind: "block", start: region.start, end: region.end, region },
  }));
}

/** The `Tag` of `union(Tag)`, or the `u8` of `enum(u8)`. */
export function argumentSyntax(container: Container): Root | undefined {
  const { argumentSpan: span, owner } = container;
  if (span === undefined || owner === undefined) return undefined;
  return cachedRoot(container, owner, "argument", span, () => {
    const inferredTag = /^\s*enum\b/.exec(container.file.text.slice(span.start, span.end));
    const start = span.start + (inferredTag?.[0].length ?? 0);
    return start < span.end
      ? parseExpression(owner, { start, end: span.end }, container.regions)
      : {};
  });
}

export function statementsOf(block: BlockNode): Node[] {
  if (block.statements === undefined) {
    block.statements = block.region ? parseStatements(block.region, block) : [];
    linkParents(block);
  }
  return block.statements;
}

/** Parses just one of the `statementSpans` of a listed block, anew at each call. */
export function statementAt(block: BlockNode, span: StatementSpan): Node[] {
  const nodes = parseStatement(block.region!, span);
  for (const node of nodes) linkParents(Object.assign(node, { parent: block }));
  return nodes;
}

/** The children in source order, some perhaps pending. It parses a block, and enters no container. */
export function childrenOf(node: Node): Node[] {
  return node.kind === "block" ? statementsOf(node) : parsedChildrenOf(node);
}

/** Visits `node` and, unless `visit` returns false, all below it, in source order. */
export function walk(node: Node, visit: (node: Node) => boolean | void): void {
  const waiting = [node];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (visit(settled(next)) === false) continue;
    const children = childrenOf(next);
    for (let index = children.length - 1; index >= 0; index--) waiting.push(children[index]!);
  }
}

/** The innermost node of `member` itself that holds `offset`: a container in it is one node. */
export function nodeInMember(member: Member, offset: number): Node | undefined {
  const holds = (span: Span | undefined): boolean => span !== undefined && contains(span, offset);
  let node: Node | undefined;
  if (holds(member.body)) node = bodySyntax(member);
  else if (holds(member.valueSpan)) node = valueSyntax(member);
  else if (holds(member.typeSpan)) node = typeSyntax(member);
  while (node) {
    let child: Node | undefined;
    if (node.kind === "block") child = spanAt(statementsOf(node), offset);
    else if (node.kind !== "container") child = parsedChildrenOf(node).find(holds);
    else if (holds(node.container.argumentSpan)) child = argumentSyntax(node.container);
    if (child === undefined) break;
    // An argument sees the locals around its container.
    child.parent ??= node;
    node = settled(child);
  }
  return node;
}

/** Whether the expression is whole and valid by itself, and so was not pieced together from broken code. */
export function parsesAlone(node: Node): boolean {
  return (
    parseDeclaration(valueFragment(rootOf(node).member, node, []), undefined, false) !== undefined
  );
}

/** Frees what was kept to reparse `file` incrementally. */
export function releaseSyntax(file: SourceFile): void {
  parsedFiles.delete(file);
  releaseTrees(`${file.path}\0`);
}

function cachedRoot(
  key: Member | Container,
  member: Member,
  role: Root["role"],
  { start, end }: Span,
  build: () => Partial<Pick<Root, "expression" | "modifiers">>,
): Root {
  const { file } = member;
  let parsed = parsedFiles.get(file);
  if (parsed?.version !== file.version)
    parsedFiles.set(file, (parsed = { version: file.version, roots: new Map() }));
  let roots = parsed.roots.get(key);
  if (roots === undefined) parsed.roots.set(key, (roots = {}));
  let root = roots[role];
  if (root === undefined) {
    root = roots[role] = { kind: "root", start, end, role, member, modifiers: [], ...build() };
    linkParents(root);
  }
  return root;
}

function parseExpression(
  member: Member,
  span: Span,
  regions: readonly Region[],
): { expression?: Node } {
  const fragment = valueFragment(member, span, regions);
  const parts = parseDeclaration(fragment, reuseKey(member, "value"))?.children ?? [];
  const nodes = lowerOperands(
    parts.filter((part) => part.start >= fragment.prefixLength),
    fragment,
  );
  return {
    expression:
      nodes.length === 1
        ? nodes[0]
        : { kind: "other", start: span.start, end: span.end, children: nodes },
  };
}

function parseStatements(block: Block, node: BlockNode): Node[] {
  const limit = rootOf(node).role === "value" ? MAX_VALUE_BLOCK_LENGTH : MAX_FRAGMENT_LENGTH;
  if (ownLength(interiorOf(block), block.regions) > limit) {
    return statementSpans(block, true).map((span) =>
      pendingNode(block.file.text, span, () => parseStatement(block, span)),
    );
  }
  return (
    parseSpan(block, interiorOf(block), "", false, blockKey(node)) ??
    statementSpans(block).flatMap((span) => parseStatement(block, span))
  );
}

function parseStatement(block: Block, span: StatementSpan): Node[] {
  return (
    parseSpan(block, span, "", false) ??
    parseSpan(block, span, `${span.missingClosers};`, false) ??
    parseSpan(block, span, `undefined${span.missingClosers};`, true) ??
    []
  );
}

function parseSpan(
  block: Block,
  span: Span,
  suffix: string,
  toleratesErrors: boolean,
  reuse?: string,
): Node[] | undefined {
  const fragment = blockFragment(block, span, suffix);
  const test = parseDeclaration(fragment, reuse, toleratesErrors);
  if (test === undefined) return undefined;
  const body = test.type === "test_declaration" ? test.children.at(-1)! : test;
  return lowerOperands(body.children, fragment);
}

function parseDeclaration(
  fragment: Fragment,
  key: string | undefined,
  toleratesErrors = true,
): RawNode | undefined {
  if (fragment.input.length > MAX_FRAGMENT_LENGTH) return undefined;
  const root = parse(fragment.input, { reuseKey: key, toleratesErrors });
  return root?.type === "source_file" ? root.children[0] : root;
}

/** Any earlier tree is a correct base, since it is edited to match first; a like one is a fast base. */
function reuseKey(member: Member, part: string): string | undefined {
  return member.file.isOpen ? `${member.file.path}\0${member.name}\0${part}` : undefined;
}

function blockKey(block: BlockNode): string | undefined {
  const { member } = rootOf(block);
  return reuseKey(member, String(block.start - member.start));
}

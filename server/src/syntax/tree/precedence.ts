// The grammar groups valid code wrongly: `*a.B` as `(*a).B`, `try a orelse b` as `try (a orelse b)`.
// These functions build a node where Zig's own precedence puts it.

import type { Binary, Node, PointerType, Prefix } from "./nodes";

/** From the loosest to the tightest. Assignments and ranges are looser still. */
const LEVELS = [
  "or",
  "and",
  "== != < > <= >=",
  "& ^ | orelse catch",
  "<< >> <<|",
  "+ - ++ +% -% +| -|",
  "|| * / % ** *% *|",
  "!",
];
const RANKS = new Map(
  LEVELS.flatMap((level, index) => level.split(" ").map((operator) => [operator, index + 1])),
);

/** Applies `.name`, a call, an index or `!Payload` to the rightmost operand of `target`. */
export function attachSuffix(target: Node, build: (operand: Node) => Node): Node {
  return attachRight(target, build, () => true);
}

/** `[_]a.B{}` initializes the whole array type, while `&B{}` is the address of a `B{}`. */
export function attachInitializer(target: Node, build: (type: Node) => Node): Node {
  return attachRight(target, build, (node) => !isTypeOperator(node));
}

/** Completes a prefix operator, which binds tighter than any binary one. */
export function attachPrefix(prefix: Prefix | PointerType): Node {
  const { operand } = prefix;
  if (operand.kind === "initializer" && operand.type && isTypeOperator(prefix)) {
    const type = { ...prefix, operand: operand.type, end: operand.type.end };
    return { ...operand, start: prefix.start, type };
  }
  if (operand.kind !== "binary" || operand.operator === "!") return prefix;
  const left = attachPrefix({ ...prefix, operand: operand.left, end: operand.left.end });
  return { ...operand, start: prefix.start, left };
}

/** Completes a binary operator. Those of one level group from the left. */
export function attachBinary(node: Binary): Binary {
  const { left, right } = node;
  const rank = rankOf(node);
  if (rank === 0) return node;
  if (right?.kind === "binary" && rankOf(right) <= rank) {
    const inner = attachBinary({ ...node, right: right.left, end: right.left.end });
    return attachBinary({ ...right, left: inner, start: inner.start });
  }
  if (left.kind === "binary" && left.right && rankOf(left) < rank) {
    const inner = attachBinary({ ...node, left: left.right, start: left.right.start });
    return { ...left, right: inner, end: inner.end };
  }
  return node;
}

/** The grammar binds `..` tightly, so in `a + 1..b` it is not the top operator. */
export function isRange(node: Node | undefined): boolean {
  if (node?.kind === "prefix") return isRange(node.operand);
  if (node?.kind === "if") return isRange(node.otherwise);
  if (node?.kind !== "binary") return false;
  return node.operator === ".." || isRange(node.right) || isRange(node.left);
}

function rankOf({ operator }: Binary): number {
  return RANKS.get(operator) ?? 0;
}

function attachRight(
  target: Node,
  build: (operand: Node) => Node,
  enters: (node: Node) => boolean,
): Node {
  if (!enters(target)) return build(target);
  switch (target.kind) {
    case "prefix":
    case "pointer-type":
    case "function-type": {
      const operand = attachRight(target.operand, build, enters);
      return { ...target, operand, end: operand.end };
    }
    case "binary": {
      if (target.right === undefined) break;
      const right = attachRight(target.right, build, enters);
      return { ...target, right, end: right.end };
    }
    case "if": {
      if (target.otherwise === undefined) break;
      const otherwise = attachRight(target.otherwise, build, enters);
      return { ...target, otherwise, end: otherwise.end };
    }
  }
  return build(target);
}

function isTypeOperator(node: Node): boolean {
  if (node.kind === "prefix") return node.operator === "?";
  return node.kind === "pointer-type" || (node.kind === "binary" && node.operator === "!");
}

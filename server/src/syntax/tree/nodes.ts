// Typed syntax for expressions and statements. Offsets are absolute, and hold for one version of
// the file. Containers stay outline objects, whose members are parsed one by one.

import type { Block, Container, Member } from "../outline";

interface Base {
  start: number;
  end: number;
  parent?: Node;
  /** Set for a statement or row of a huge list that is not parsed yet. `settled` does that. */
  pending?: { readonly head: string; parse(): Node };
}

interface Named extends Base {
  name: string;
  /** The name runs from here to `nameEnd`, quotes included. */
  nameStart: number;
  nameEnd: number;
}

/** The top of a member's declared type, of its value or body, or of a container's argument. */
export interface Root extends Base {
  kind: "root";
  role: "type" | "value" | "body" | "argument";
  /** For an argument, the member that the container is written in. */
  member: Member;
  expression?: Node;
  modifiers: Node[];
}

export interface Identifier extends Named {
  kind: "identifier";
}

/** `object.name` */
export interface FieldAccess extends Named {
  kind: "field";
  object: Node;
}

/** `.name` */
export interface DotLiteral extends Named {
  kind: "dot-literal";
}

/** `error.Name` */
export interface ErrorLiteral extends Named {
  kind: "error-literal";
}

export interface Literal extends Base {
  kind: "literal";
  type: "string" | "integer" | "other";
  /** A string's content with its escapes as written; otherwise the source text. */
  text: string;
}

export interface Call extends Base {
  kind: "call";
  callee: Node;
  arguments: Node[];
}

/** `@name(…)`, and also `align(…)`, `callconv(…)`, `addrspace(…)` and `linksection(…)`. */
export interface Builtin extends Base {
  kind: "builtin";
  name: string;
  arguments: Node[];
}

/** `object[index]` or `object[from..to]` */
export interface Index extends Base {
  kind: "index";
  object: Node;
  indices: Node[];
  isSlice: boolean;
}

/** `!x`, `&x`, `-x`, `?T`, `try x`, `comptime x`, `defer x` and the like. */
export interface Prefix extends Base {
  kind: "prefix";
  operator: string;
  /** What `errdefer` binds. */
  captures: Capture[];
  operand: Node;
}

/** `x.*`, `x.?` and `(x)` */
export interface Postfix extends Base {
  kind: "postfix";
  operator: ".*" | ".?" | "()";
  operand: Node;
}

/** Arithmetic, comparisons, assignments, `orelse`, `catch`, `||`, `E!T` and ranges. */
export interface Binary extends Base {
  kind: "binary";
  operator: string;
  left: Node;
  /** What `catch` binds. */
  captures: Capture[];
  /** Missing only in an open range. */
  right?: Node;
}

/** `*T`, `[*]T`, `[]T` or `[n]T` */
export interface PointerType extends Base {
  kind: "pointer-type";
  size: "one" | "many" | "slice" | "array";
  /** The length, sentinel and alignment, as far as they are written. */
  modifiers: Node[];
  operand: Node;
}

export interface FunctionType extends Base {
  kind: "function-type";
  parameters?: ContainerNode;
  modifiers: Node[];
  /** The return type. */
  operand: Node;
}

export interface ContainerNode extends Base {
  kind: "container";
  container: Container;
}

/** `Type{ … }` or `.{ … }` */
export interface Initializer extends Base {
  kind: "initializer";
  type?: Node;
  items: Node[];
}

/** `.name = value` in an initializer. */
export interface FieldInitializer extends Named {
  kind: "field-initializer";
  value: Node;
}

export interface BlockNode extends Base {
  kind: "block";
  label?: string;
  /** Read them with `statementsOf`: a block that the outline lists is parsed on first use. */
  statements?: Node[];
  region?: Block;
}

/** `if`, `while` and `for`, as statements or as expressions. */
export interface Conditional extends Base {
  kind: "if" | "while" | "for";
  label?: string;
  /** The condition, or what a `for` runs over. */
  inputs: Node[];
  captures: Capture[];
  /** The continue expression of a `while`. */
  step?: Node;
  body?: Node;
  elseCaptures: Capture[];
  otherwise?: Node;
}

export interface Switch extends Base {
  kind: "switch";
  label?: string;
  subject: Node;
  prongs: Prong[];
  /** Set where the prongs start out pending. */
  isHuge: boolean;
}

export interface Prong extends Base {
  kind: "prong";
  /** Empty for `else`. A range gives two items. */
  items: Node[];
  hasRange: boolean;
  isInline: boolean;
  captures: Capture[];
  body?: Node;
}

export interface Jump extends Base {
  kind: "jump";
  keyword: "return" | "break" | "continue";
  label?: string;
  value?: Node;
}

/** `const x = value;`, or a destructuring into locals and other targets. */
export interface Binding extends Base {
  kind: "binding";
  targets: Node[];
  value?: Node;
}

/** The `const name: Type` of a binding. */
export interface Local extends Named {
  kind: "local";
  isConst: boolean;
  type?: Node;
  modifiers: Node[];
}

/** A name between bars. */
export interface Capture extends Named {
  kind: "capture";
  isPointer: boolean;
}

/** Whatever has no meaning for us beyond the expressions inside it, broken code included. */
export interface Other extends Base {
  kind: "other";
  children: Node[];
}

export type Node =
  | Root
  | Identifier
  | FieldAccess
  | DotLiteral
  | ErrorLiteral
  | Literal
  | Call
  | Builtin
  | Index
  | Prefix
  | Postfix
  | Binary
  | PointerType
  | FunctionType
  | ContainerNode
  | Initializer
  | FieldInitializer
  | BlockNode
  | Conditional
  | Switch
  | Prong
  | Jump
  | Binding
  | Local
  | Capture
  | Other;

/** The children that are parsed so far, in source order. */
export function parsedChildrenOf(node: Node): Node[] {
  return slotsOf(node).filter((child) => child !== undefined);
}

/** Sets `parent` on everything below `top`. */
export function linkParents(top: Node): void {
  const waiting = [top];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    for (const child of slotsOf(node)) {
      if (child === undefined) continue;
      child.parent = node;
      waiting.push(child);
    }
  }
}

/** `node` itself, parsed in place if it was pending. */
export function settled<T extends Node>(node: T): T {
  if (node.pending === undefined) return node;
  const { start, end, parent } = node;
  Object.assign(node, node.pending.parse(), { start, end, parent, pending: undefined });
  linkParents(node);
  return node;
}

/** `nodes`, with those parsed whose first characters show that they may be wanted. */
export function settledWhere(nodes: Node[], isWanted: (head: string) => boolean): Node[] {
  for (const node of nodes) if (node.pending && isWanted(node.pending.head)) settled(node);
  return nodes;
}

export function rootOf(node: Node): Root {
  let top = node;
  while (top.kind !== "root") top = top.parent!;
  return top;
}

function slotsOf(node: Node): (Node | undefined)[] {
  switch (node.kind) {
    case "root":
      return [node.expression, ...node.modifiers];
    case "field":
      return [node.object];
    case "call":
      return [node.callee, ...node.arguments];
    case "builtin":
      return node.arguments;
    case "index":
      return [node.object, ...node.indices];
    case "prefix":
      return [...node.captures, node.operand];
    case "postfix":
      return [node.operand];
    case "binary":
      return [node.left, ...node.captures, node.right];
    case "pointer-type":
      return [...node.modifiers, node.operand];
    case "function-type":
      return [node.parameters, ...node.modifiers, node.operand];
    case "initializer":
      return [node.type, ...node.items];
    case "field-initializer":
    case "jump":
      return [node.value];
    case "block":
      return node.statements ?? [];
    case "if":
    case "while":
    case "for":
      return [
        ...node.inputs,
        ...node.captures,
        node.step,
        node.body,
        ...node.elseCaptures,
        node.otherwise,
      ];
    case "switch":
      return [node.subject, ...node.prongs];
    case "prong":
      return [...node.items, ...node.captures, node.body];
    case "binding":
      return [...node.targets, node.value];
    case "local":
      return [node.type, ...node.modifiers];
    case "other":
      return node.children;
    default:
      return [];
  }
}

// From the grammar's nodes to ours: expressions here, statements in `lowering-statements`.

import type { Fragment } from "./fragment";
import { lowerStatement } from "./lowering-statements";
import type { Capture, Identifier, Node, PointerType, Prefix } from "./nodes";
import type { RawNode } from "./parser";
import { pendingRows } from "./pending";
import { attachBinary, attachInitializer, attachPrefix, attachSuffix, isRange } from "./precedence";
import { nameOfIdentifier } from "../tokens";

const MODIFIERS = new Set([
  "byte_alignment",
  "address_space",
  "link_section",
  "calling_convention",
]);
const KEYWORD_VALUES = new Set(["null", "undefined", "unreachable", "anyframe"]);
const NOT_OPERANDS = new Set(["payload", "block_label", "break_label", "builtin_identifier"]);

export function lower(raw: RawNode, fragment: Fragment): Node {
  const start = fragment.toSource(raw.start);
  const end = fragment.toSource(raw.end);
  return (
    lowerLeaf(raw, fragment, start, end) ??
    lowerSuffix(raw, fragment, start, end) ??
    lowerOperator(raw, fragment, start, end) ??
    lowerStatement(raw, fragment, start, end) ?? {
      kind: "other",
      start,
      end,
      children: lowerOperands(raw.children, fragment),
    }
  );
}

/** Lowers those of `raws` that are expressions or statements. */
export function lowerOperands(raws: readonly RawNode[], fragment: Fragment): Node[] {
  const operands: Node[] = [];
  for (const raw of raws) {
    const isOperand = raw.isNamed ? !NOT_OPERANDS.has(raw.type) : KEYWORD_VALUES.has(raw.type);
    if (isOperand) operands.push(lower(raw, fragment));
  }
  return operands;
}

/** Tells the declared type from the `align(…)` and its like around it. */
export function lowerType(
  raws: readonly RawNode[],
  fragment: Fragment,
): { type?: Node; modifiers: Node[] } {
  const modifiers = raws.filter((raw) => MODIFIERS.has(raw.type));
  const rest = raws.filter((raw) => !MODIFIERS.has(raw.type));
  return {
    type: lowerOperands(rest, fragment).at(-1),
    modifiers: lowerOperands(modifiers, fragment),
  };
}

export function lowerName(
  raw: RawNode,
  fragment: Fragment,
): Pick<Identifier, "name" | "nameStart" | "nameEnd"> {
  const name = nameOfIdentifier(fragment.sourceText(raw.start, raw.end));
  return { name, nameStart: fragment.toSource(raw.start), nameEnd: fragment.toSource(raw.end) };
}

export function lowerCaptures(raws: readonly RawNode[], fragment: Fragment): Capture[] {
  const parts = raws.find((raw) => raw.type === "payload")?.children ?? [];
  return parts.flatMap((part, index): Capture[] => {
    if (part.type !== "identifier") return [];
    const name = lowerName(part, fragment);
    const isPointer = parts[index - 1]?.type === "*";
    return [{ kind: "capture", start: name.nameStart, end: name.nameEnd, ...name, isPointer }];
  });
}

function lowerLeaf(raw: RawNode, fragment: Fragment, start: number, end: number): Node | undefined {
  switch (raw.type) {
    case "identifier":
    case "parameters": {
      const container = fragment.regionAt(raw.start);
      if (container && container.kind !== "block")
        return { kind: "container", start, end, container };
      // In broken code a member's name can lose its dot, and must not pass for a name in scope.
      const followsDot = /(^|[^.])\.$/.test(fragment.input.slice(raw.start - 2, raw.start));
      if (raw.type === "parameters" || followsDot) return undefined;
      return { kind: "identifier", start, end, ...lowerName(raw, fragment) };
    }
    case "builtin_type":
    case "boolean":
    case "null":
    case "undefined":
    case "unreachable":
      return { kind: "identifier", start, end, ...lowerName(raw, fragment) };
    case "error_type":
      return { kind: "error-literal", start, end, ...lowerName(raw.children.at(-1)!, fragment) };
    case "string":
      return {
        kind: "literal",
        start,
        end,
        type: "string",
        text: fragment.input.slice(raw.start + 1, raw.end - 1),
      };
    case "integer":
    case "float":
    case "character":
    case "multiline_string": {
      const type = raw.type === "integer" ? "integer" : "other";
      return { kind: "literal", start, end, type, text: fragment.input.slice(raw.start, raw.end) };
    }
  }
  return undefined;
}

function lowerSuffix(
  raw: RawNode,
  fragment: Fragment,
  start: number,
  end: number,
): Node | undefined {
  const { children } = raw;
  const attach = (build: (operand: Node) => Node): Node =>
    attachSuffix(lower(children[0]!, fragment), build);
  switch (raw.type) {
    case "field_expression": {
      const name = lowerName(children.at(-1)!, fragment);
      if (children.some((child) => child.type === "ERROR")) return undefined;
      if (children[0]?.type === ".") return { kind: "dot-literal", start, end, ...name };
      return attach((object) => ({ kind: "field", start: object.start, end, object, ...name }));
    }
    case "call_expression": {
      const values = lowerOperands(children.slice(1), fragment);
      return attach((callee) => ({
        kind: "call",
        start: callee.start,
        end,
        callee,
        arguments: values,
      }));
    }
    case "index_expression": {
      const indices = lowerOperands(children.slice(1), fragment);
      const isSlice = isRange(indices[0]);
      return attach((object) => ({
        kind: "index",
        start: object.start,
        end,
        object,
        indices,
        isSlice,
      }));
    }
    case "dereference_expression":
    case "null_coercion_expression": {
      const operator = raw.type === "dereference_expression" ? ".*" : ".?";
      return attach((operand) => ({
        kind: "postfix",
        start: operand.start,
        end,
        operator,
        operand,
      }));
    }
    case "parenthesized_expression": {
      const [operand] = lowerOperands(children, fragment);
      return operand && { kind: "postfix", start, end, operator: "()", operand };
    }
    case "anonymous_struct_initializer":
    case "struct_initializer": {
      const list = children.at(-1)!;
      const items =
        pendingRows(fragment, list.start, "item") ??
        lowerOperands(list.children, fragment).map(asFieldInitializer);
      if (children[0]?.type === ".") return { kind: "initializer", start, end, items };
      return attachInitializer(lower(children[0]!, fragment), (type) => ({
        kind: "initializer",
        start: type.start,
        end,
        type,
        items,
      }));
    }
    case "field_initializer": {
      const [value] = lowerOperands(children.slice(2), fragment);
      return (
        value && {
          kind: "field-initializer",
          start,
          end,
          ...lowerName(children[1]!, fragment),
          value,
        }
      );
    }
    case "builtin_function":
    case "byte_alignment":
    case "address_space":
    case "link_section":
    case "calling_convention": {
      const name = fragment.input.slice(raw.start, children[0]!.end);
      const list = MODIFIERS.has(raw.type) ? raw : children.at(-1)!;
      return {
        kind: "builtin",
        start,
        end,
        name,
        arguments: lowerOperands(list.children, fragment),
      };
    }
  }
  return undefined;
}

function lowerOperator(
  raw: RawNode,
  fragment: Fragment,
  start: number,
  end: number,
): Node | undefined {
  const { children } = raw;
  const first = children[0]?.type ?? "";
  switch (raw.type) {
    case "error_union_type":
      // With no left side this is `!x`, whether it negates or infers an error set.
      if (first !== "!") return lowerErrorUnion(children, fragment, end);
    // falls through
    case "unary_expression":
    case "nullable_type":
    case "try_expression": {
      const operand = lowerOperands(children, fragment).at(-1);
      if (operand === undefined) return undefined;
      if (first === "?" && fragment.wasRewritten(raw.start)) return { ...operand, start };
      const prefix: Prefix = { kind: "prefix", start, end, operator: first, captures: [], operand };
      return attachPrefix(prefix);
    }
    case "pointer_type":
    case "slice_type":
    case "array_type": {
      const modifiers = lowerOperands(children, fragment);
      const operand = modifiers.pop();
      let size: PointerType["size"] = raw.type === "array_type" ? "array" : "slice";
      if (raw.type === "pointer_type") size = first === "*" ? "one" : "many";
      return (
        operand && attachPrefix({ kind: "pointer-type", start, end, size, modifiers, operand })
      );
    }
    case "function_signature": {
      const modifiers = lowerOperands(
        children.slice(children.findIndex((child) => child.type === "parameters")),
        fragment,
      );
      const operand = modifiers.pop();
      const list = modifiers.shift();
      const parameters = list?.kind === "container" ? list : undefined;
      return operand && { kind: "function-type", start, end, parameters, modifiers, operand };
    }
    case "binary_expression":
    case "assignment_expression":
    case "catch_expression":
    case "range_expression": {
      const [left, ...rest] = lowerOperands(children, fragment);
      const operator = children[1]?.type ?? "";
      const captures = lowerCaptures(children, fragment);
      return (
        left &&
        attachBinary({ kind: "binary", start, end, operator, left, captures, right: rest.at(-1) })
      );
    }
  }
  return undefined;
}

function lowerErrorUnion(
  children: readonly RawNode[],
  fragment: Fragment,
  end: number,
): Node | undefined {
  const [errors, right] = lowerOperands(children, fragment);
  if (errors === undefined || right === undefined) return undefined;
  return attachSuffix(errors, (left) => ({
    kind: "binary",
    start: left.start,
    end,
    operator: "!",
    left,
    captures: [],
    right,
  }));
}

/** The grammar reads `.{ .x = 1 }` as an assignment to `.x`. */
function asFieldInitializer(item: Node): Node {
  if (item.kind !== "binary" || item.operator !== "=") return item;
  if (item.left.kind !== "dot-literal" || item.right === undefined) return item;
  return { ...item.left, kind: "field-initializer", end: item.end, value: item.right };
}

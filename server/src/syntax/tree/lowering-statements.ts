// From the grammar's nodes to ours: statements and control flow.

import type { Fragment } from "./fragment";
import { lower, lowerCaptures, lowerName, lowerOperands, lowerType } from "./lowering";
import type { Conditional, Jump, Node, Prong } from "./nodes";
import type { RawNode } from "./parser";
import { pendingRows } from "./pending";

export function lowerStatement(
  raw: RawNode,
  fragment: Fragment,
  start: number,
  end: number,
): Node | undefined {
  const { children } = raw;
  switch (raw.type) {
    case "block": {
      const region = fragment.regionAt(raw.start);
      if (region?.kind === "block") return { kind: "block", start, end, region };
      return { kind: "block", start, end, statements: lowerSequence(children, fragment) };
    }
    case "expression_statement":
    case "block_expression":
    case "labeled_statement":
    case "labeled_type_expression": {
      const [only, ...more] = lowerSequence(children, fragment);
      return more.length === 0 ? only : undefined;
    }
    case "variable_declaration":
      return lowerBinding(children, fragment, start, end);
    case "if_statement":
    case "if_expression":
    case "if_type_expression":
    case "while_statement":
    case "while_expression":
    case "for_statement":
    case "for_expression":
      return lowerConditional(raw, fragment, start, end);
    case "switch_expression": {
      const [subject] = lowerOperands(
        children.filter((child) => child.type !== "switch_case"),
        fragment,
      );
      const brace = children.find((child) => child.type === "{");
      const rows = brace && (pendingRows(fragment, brace.start, "prong") as Prong[] | undefined);
      const prongs =
        rows ??
        children
          .filter((child) => child.type === "switch_case")
          .map((prong) => lowerProng(prong, fragment));
      return (
        subject && {
          kind: "switch",
          start,
          end,
          label: labelOf(children, fragment),
          subject,
          prongs,
          isHuge: rows !== undefined,
        }
      );
    }
    case "return_expression":
    case "break_expression":
    case "continue_expression": {
      const keyword = children[0]!.type as Jump["keyword"];
      const [value] = lowerOperands(children, fragment);
      return { kind: "jump", start, end, keyword, label: labelOf(children, fragment), value };
    }
    case "comptime_statement":
    case "comptime_expression":
    case "comptime_type_expression":
    case "nosuspend_statement":
    case "nosuspend_expression":
    case "defer_statement":
    case "errdefer_statement": {
      const [operand] = lowerSequence(children, fragment);
      if (operand === undefined || operand.kind === "binding") return operand;
      const captures = lowerCaptures(children, fragment);
      return { kind: "prefix", start, end, operator: children[0]!.type, captures, operand };
    }
  }
  return undefined;
}

/** Like `lowerOperands`, and hands a leading label to what it names. */
function lowerSequence(raws: readonly RawNode[], fragment: Fragment): Node[] {
  const nodes = lowerOperands(raws, fragment);
  const label = labelOf(raws, fragment);
  const [first] = nodes;
  if (
    label !== undefined &&
    (first?.kind === "block" || first?.kind === "for" || first?.kind === "while")
  ) {
    first.label = label;
  }
  return nodes;
}

/** Also lowers plain assignments, which the grammar counts as declarations. */
function lowerBinding(
  children: readonly RawNode[],
  fragment: Fragment,
  start: number,
  end: number,
): Node | undefined {
  const equals = children.findIndex((child) => !child.isNamed && child.type.endsWith("="));
  const value = equals < 0 ? undefined : lowerOperands(children.slice(equals), fragment).at(-1);
  const targets = splitAt(",", equals < 0 ? children : children.slice(0, equals)).flatMap((parts) =>
    lowerTarget(parts, fragment),
  );
  const [left] = targets;
  if (targets.length === 1 && left && left.kind !== "local") {
    return {
      kind: "binary",
      start,
      end,
      operator: children[equals]?.type ?? "=",
      left,
      captures: [],
      right: value,
    };
  }
  return { kind: "binding", start, end, targets, value };
}

function lowerTarget(parts: readonly RawNode[], fragment: Fragment): Node[] {
  const [keyword, name] = parts;
  if ((keyword?.type !== "const" && keyword?.type !== "var") || name?.type !== "identifier") {
    return lowerOperands(parts, fragment);
  }
  return [
    {
      kind: "local",
      start: fragment.toSource(keyword.start),
      end: fragment.toSource(parts.at(-1)!.end),
      ...lowerName(name, fragment),
      isConst: keyword.type === "const",
      ...lowerType(parts.slice(2), fragment),
    },
  ];
}

function lowerConditional(raw: RawNode, fragment: Fragment, start: number, end: number): Node {
  const parts = raw.children.flatMap((child) =>
    child.type === "else_clause" ? child.children : [child],
  );
  const [main = [], alternative = []] = splitAt("else", parts);
  const headEnd = main.findIndex((part) => part.type === ")");
  const [head, rest] = [main.slice(0, headEnd + 1), main.slice(headEnd + 1)];
  const bodies = lowerOperands(rest, fragment);
  return {
    kind: raw.type.slice(0, raw.type.indexOf("_")) as Conditional["kind"],
    start,
    end,
    label: labelOf(head, fragment),
    inputs: splitAt(",", head).flatMap((input) => lowerInput(input, fragment)),
    captures: lowerCaptures(rest, fragment),
    body: bodies.pop(),
    step: bodies.pop(),
    elseCaptures: lowerCaptures(alternative, fragment),
    otherwise: lowerOperands(alternative, fragment).at(-1),
  };
}

/** One node for `from..to`, so that a `for` has as many inputs as captures. */
function lowerInput(parts: readonly RawNode[], fragment: Fragment): Node[] {
  const [left, right] = lowerOperands(parts, fragment);
  if (left === undefined || right === undefined) return left ? [left] : [];
  return [
    {
      kind: "binary",
      start: left.start,
      end: right.end,
      operator: "..",
      left,
      captures: [],
      right,
    },
  ];
}

function lowerProng(raw: RawNode, fragment: Fragment): Prong {
  const [items = [], result = []] = splitAt("=>", raw.children);
  const body = result.at(-1);
  return {
    kind: "prong",
    start: fragment.toSource(raw.start),
    end: fragment.toSource(raw.end),
    items: lowerOperands(items, fragment),
    hasRange: items.some((item) => item.type === "..."),
    isInline: items[0]?.type === "inline",
    captures: lowerCaptures(result, fragment),
    body: body && lower(body, fragment),
  };
}

function labelOf(raws: readonly RawNode[], fragment: Fragment): string | undefined {
  const label = raws.find((raw) => raw.type === "block_label" || raw.type === "break_label");
  const name = label?.children.find((child) => child.type === "identifier");
  return name && lowerName(name, fragment).name;
}

function splitAt(separator: string, raws: readonly RawNode[]): RawNode[][] {
  const groups: RawNode[][] = [[]];
  for (const raw of raws) {
    if (raw.type === separator) groups.push([]);
    else groups.at(-1)!.push(raw);
  }
  return groups;
}

// The statements and rows of a huge list stand in the tree unparsed, until a question reaches them.

import type { Span } from "../span";
import type { Fragment, RowKind } from "./fragment";
import { lowerOperands } from "./lowering";
import type { Node } from "./nodes";
import { parse } from "./parser";
import { MAX_FRAGMENT_LENGTH } from "../limits";

/** Enough to tell which names a statement or a row declares. */
const HEAD_LENGTH = 200;

/** It passes for broken code until then. */
export function pendingNode(source: string, { start, end }: Span, parseSpan: () => Node[]): Node {
  const pending = {
    head: source.slice(start, Math.min(end, start + HEAD_LENGTH)),
    parse(): Node {
      const children = parseSpan();
      return children.length === 1 ? children[0]! : { kind: "other", start, end, children };
    },
  };
  return { kind: "other", start, end, children: [], pending };
}

/** The rows of the huge list whose braces start at `offset`, if that is one. */
export function pendingRows(fragment: Fragment, offset: number, kind: RowKind): Node[] | undefined {
  return fragment.rowsAt(offset, kind)?.map((row) => {
    const node = pendingNode(row.source, row.span, () => parseRow(row.fragment()));
    if (kind === "item") return node;
    const { start, end, pending } = node;
    return { kind, start, end, pending, items: [], hasRange: false, isInline: false, captures: [] };
  });
}

function parseRow(fragment: Fragment): Node[] {
  if (fragment.input.length > MAX_FRAGMENT_LENGTH) return [];
  const declaration = parse(fragment.input, { toleratesErrors: true })?.children[0];
  const list = lowerOperands(declaration?.children ?? [], fragment).at(-1);
  if (list?.kind === "initializer") return list.items;
  return list?.kind === "switch" ? list.prongs : [];
}

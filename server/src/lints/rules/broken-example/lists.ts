// How the arguments of a call and the items of a literal are written.

import type { ExampleFile } from "../../../syntax/example-file";
import type { Span } from "../../../syntax/span";
import type { Call, Initializer, Node } from "../../../syntax/tree/nodes";

const SAYS_MORE =
  /\.\.\.|…|\b(?:etc|others?|rest|more|remaining|additional|further|omitted|elided|snip|same|here)\b|\/\/\s*\.\w+ =/i;

/** Whether dots, a blank or a comment stand for some of its arguments or fields. */
export function leavesOut(list: Call | Initializer, file: ExampleFile): boolean {
  const items = (list.kind === "call" ? list.arguments : list.items).map((item) =>
    file.spanInCode(item),
  );
  const whole = file.spanInCode(list);
  const head = list.kind === "call" ? list.callee : list.type;
  const start = head ? file.spanInCode(head).end : whole.start;
  const isPartOfItem = (gap: Span): boolean =>
    items.some((item) => item.start < gap.start && gap.start < item.end);
  if (file.gaps.some((gap) => start <= gap.start && gap.end <= whole.end && !isPartOfItem(gap)))
    return true;
  const between = [{ end: start }, ...items].map(({ end }, index) =>
    file.code.slice(end, items[index]?.start ?? whole.end),
  );
  // A comment on a line of its own that no item follows stands for items.
  const isLast = items.length === 0 ? /\/\// : /\n\s*\/\//;
  return (
    isLast.test(between.at(-1)!) ||
    between.some(
      (text) => /\.\.\.|…/.test(text) || SAYS_MORE.test(/\n\s*\/\/[^]*/.exec(text)?.[0] ?? ""),
    )
  );
}

/** The call whose parameter gives `node` its type, if one does. */
export function callAround(node: Node): Call | undefined {
  if (node.kind === "field" || (node.kind === "initializer" && node.type)) return undefined;
  if (node.kind === "call" && node.callee.kind !== "dot-literal") return undefined;
  const { parent } = node;
  if (parent?.kind === "call" && parent.callee !== node) return parent;
  const passesOn = /^(?:call|initializer|field-initializer|prefix|postfix|if)$/;
  return parent && passesOn.test(parent.kind) ? callAround(parent) : undefined;
}

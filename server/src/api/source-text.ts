// A declaration as it is written.

import { indentationAt } from "../syntax/lines";
import type { Member } from "../syntax/outline";
import type { Account } from "./account";
import { withRemark } from "./remark";

/** With more, a constant is a table. */
const MAX_CONSTANT_LINES = 20;

/** The code of what it stands for, with its comments. */
export function sourceTextOf({ target }: Account): string {
  const { member, location, remark } = target;
  if (member === undefined) return location.file.text.replace(/^\ufeff|\r(?=\n)/g, "").trimEnd();
  return withRemark(dedented(member, member.docs?.start ?? member.start), remark);
}

/** A field, or a constant that is no table, with all of the value that its signature shortens. */
export function withWholeValue({ target }: Account): string | undefined {
  const { member, kind, writtenBodies, variants } = target;
  const isValue = kind === "field" || kind === "tag" || kind === "constant" || kind === "variable";
  if (!isValue || !member?.valueSpan || variants.length + writtenBodies.length > 0)
    return undefined;
  if (!target.signature().text.includes("...")) return undefined;
  const text = dedented(member, member.start).replace(/;$/, "");
  const isTable =
    member.kind !== "field" && text.split("\n", MAX_CONSTANT_LINES + 1).length > MAX_CONSTANT_LINES;
  return isTable || (member.kind !== "field" && text.length > 100 * MAX_CONSTANT_LINES)
    ? undefined
    : text;
}

function dedented({ file: { text }, end }: Member, start: number): string {
  const margin = indentationAt(text, start);
  const lines = text.slice(start, end).split(/\r?\n/);
  return lines
    .map((line, index) => (index > 0 && line.startsWith(margin) ? line.slice(margin.length) : line))
    .join("\n");
}

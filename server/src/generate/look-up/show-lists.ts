// The lists that `show` prints below a declaration: fields, errors and members.

import type { Account, Body, Errors } from "../../api/account";
import { withRemark } from "../../api/remark";
import { parseDocComment } from "../../comments/doc-comment";
import { parseDocs } from "../../comments/doc-text";
import { paragraphs } from "../../features/hover/page";
import { spellingOfName } from "../../syntax/tokens";
import { sectionsOf, titleByKind } from "../listing/categories";
import type { ShowStyle } from "./style";

export function parameterItem(parameter: Account, style: ShowStyle): string {
  const docs = parameter.docs.map((block) => style.docs(parseDocs(block), block));
  const name =
    parameter.name === "" ? (parameter.typeText ?? "...") : spellingOfName(parameter.name);
  const inner = parameter.inlineBodies.flatMap((body) => bodyItems(body, style));
  return style.item(style.code(name), paragraphs(...docs, inner.join("\n")));
}

/** Of an inline type, whose few declarations need no headings. */
export function bodyItems(body: Body, style: ShowStyle): string[] {
  return [...fieldItems(body, style), ...body.members.map((each) => itemOf(each, style))];
}

export function fieldItems({ fields }: Body, style: ShowStyle): string[] {
  const isBare = fields.every((field) => !isExplained(field) && !field.member!.typeSpan);
  if (!isBare) return fields.map((field) => itemOf(field, style));
  const labels = fields.map((field) => style.code(field.signature().text));
  return fields.length > 0 ? [style.item(labels.join(", "), "")] : [];
}

export function errorItems({ list, isComplete }: Errors, style: ShowStyle): string[] {
  const label = ({ name, remark }: Account): string =>
    style.code(withRemark(spellingOfName(name), remark));
  const bare = list.filter((error) => !isExplained(error)).map(label);
  if (!isComplete && list.length > 0) bare.push("and others");
  return [
    ...list.filter(isExplained).map((error) => style.item(label(error), summaryOf(error, style))),
    ...(bare.length > 0 ? [style.item(bare.join(", "), "")] : []),
  ];
}

export function memberSections({ members }: Body, style: ShowStyle): string[] {
  return sectionsOf(members, titleByKind).map(([title, accounts]) =>
    section(
      title,
      accounts.map((each) => itemOf(each, style)),
      style,
    ),
  );
}

/** Its signature or short value. */
export function lineOf(account: Account): string {
  const text = account.signature({ width: Infinity }).text.replace(/^pub /gm, "");
  return withRemark(text.replaceAll("\n", " "), account.remark);
}

export function isExplained({ docs, remark }: Account): boolean {
  return docs.length > 0 || remark !== undefined;
}

/** The first paragraph, and the list that it may introduce. */
export function summaryOf({ docs: [block] }: Account, style: ShowStyle): string {
  if (block === undefined) return "";
  const { text, blocks } = parseDocs(block);
  const index = blocks.findIndex(({ kind }) => kind === "paragraph");
  const [first, next] = [blocks[index], blocks[index + 1]];
  if (first === undefined) return "";
  const end = next?.kind === "list" && text[first.end - 1] === ":" ? next.end : first.end;
  return style.docs(parseDocComment(text.slice(first.start, end)), block);
}

export function section(title: string, items: readonly string[], style: ShowStyle): string {
  return items.length > 0 ? `${style.title(title)}\n${items.join("\n")}` : "";
}

/** Below it stands what its inline types hold, unless the line says all of that. */
function itemOf(account: Account, style: ShowStyle): string {
  const line = lineOf(account);
  const inner = [account, ...account.parameters]
    .flatMap(({ inlineBodies }) => inlineBodies)
    .filter(({ container }) => container.kind !== "error-set" || account.kind !== "function")
    .filter((body) => line.includes("...") || body.fields.some(isExplained))
    .flatMap((body) => bodyItems(body, style));
  const { deprecation, summary } = account;
  const warning =
    deprecation && !/deprecated/i.test(summary)
      ? style.docs(parseDocComment(deprecation.message))
      : "";
  const text = [summaryOf(account, style), warning, ...inner].filter((part) => part !== "");
  return style.item(style.code(line), style.joined(text));
}

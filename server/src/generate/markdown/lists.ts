// The lists under a declaration: fields, errors and variants.

import type { Account, Errors } from "../../api/account";
import type { InferredErrors } from "../../api/inferred-errors";
import { withRemark } from "../../api/remark";
import { sharedMembersOf } from "../../api/shared-members";
import { codeSpan, listItem } from "../../comments/markdown/write";
import { errorLines, MAX_UNFOLDED, remarkOnInference } from "../../features/inferred-errors";
import type { DocBlock } from "../../syntax/outline";
import { spellingOfName } from "../../syntax/tokens";
import {
  remarkOf,
  shownCode,
  signatureOf,
  type Listed,
  type ListedVariant,
} from "../listing/listed";
import { textPart, withInnerFields, type PageOptions, type Part, type Writer } from "./parts";

export function fieldList(
  title: string,
  fields: readonly Listed[],
  level: number,
  options: PageOptions,
): Part[] {
  if (fields.length === 0) return [];
  return [
    textPart(
      (writer) => titled(title, writeFields(fields, level, options, writer)),
      docsOfFields(fields),
    ),
  ];
}

/** A set has its errors' docs in full, and a function their summaries. */
export function errorList(errors: Errors, isSet: boolean, level: number): Part {
  return textPart(
    (writer) => titled("Errors", writeErrors(errors, writer, isSet ? level : undefined)),
    isSet ? errors.list.flatMap(({ docs }) => docs) : [],
  );
}

export function inferredErrorList(errors: InferredErrors): Part {
  return textPart((writer) => {
    const code = (text: string, account: Account | undefined): string => {
      const url = account?.isPublic && writer.urlOf(account);
      return url ? `[${codeSpan(text)}](${url})` : codeSpan(text);
    };
    const list = errorLines(errors, {
      error: ({ name }) => codeSpan(spellingOfName(name)),
      origin: ({ text, account }) => code(text, account),
    })
      .map(({ pieces }) => `- ${pieces.join("")}`)
      .join("\n");
    const { length } = errors.list;
    const folded = `<details>\n<summary>${length} errors</summary>\n\n${list}\n\n</details>`;
    return `**Errors**, ${remarkOnInference(errors)}\n\n${length > MAX_UNFOLDED ? folded : list}`;
  });
}

export function variantList(
  { variants, account }: Listed,
  level: number,
  options: PageOptions,
): Part {
  const item = ({ variant, inside, holder }: ListedVariant, writer: Writer): string => {
    const { label, target, errors } = variant;
    const code = shownCode(variant.code, options);
    const home = target ?? holder;
    const link = inside || !home ? undefined : writer.linkTo(home);
    const links = link ? [link] : writer.typeLinks(code, account);
    const fields = errors ? [] : (inside?.fields ?? []);
    const isShort =
      !code.text.includes("...") &&
      inside?.body.generics.length === 0 &&
      fields.every((field) => field.docs.length === 0);
    const docs = target?.docs.filter((block) => !account.docs.includes(block)) ?? [];
    const details = [
      link ? writer.summary(docs) : writer.docs(docs, level),
      isShort ? "" : writeFields(fields, level, options, writer),
      errors && !link ? writeErrors(errors, writer) : "",
    ];
    return listItem(
      `${whenPhrase(label)}: ${withLinks(code.text, links)}`,
      details.filter((text) => text !== "").join("\n\n"),
    );
  };
  // Where the variants are spelled out elsewhere, this says what can be relied on.
  const shared = (): string => {
    if (variants.length < 2 || variants.every(({ inside }) => inside)) return "";
    const names = sharedMembersOf(account).members.map(({ name }) =>
      codeSpan(spellingOfName(name)),
    );
    return names.length > 0 ? `Every variant has ${names.join(", ")}.` : "";
  };
  return textPart(
    (writer) =>
      [titled("Variants", variants.map((each) => item(each, writer)).join("\n")), shared()]
        .filter((text) => text !== "")
        .join("\n\n"),
    variants.flatMap(({ inside }) => docsOfFields(inside?.fields ?? [])),
  );
}

export function whenPhrase(label: string): string {
  return label === "" ? "In some builds" : `When ${codeSpan(label)}`;
}

function docsOfFields(fields: readonly Listed[]): DocBlock[] {
  const blocks: DocBlock[] = [];
  for (const { docs } of withInnerFields(fields)) blocks.push(...docs);
  return blocks;
}

function writeFields(
  fields: readonly Listed[],
  level: number,
  options: PageOptions,
  writer: Writer,
): string {
  const item = (field: Listed): string => {
    const code = signatureOf(field, options);
    const inner = field.written.length > 0 ? field.written.flatMap(({ fields }) => fields) : [];
    const isSaid =
      inner.length === 0 ||
      (!code.text.includes("...") &&
        docsOfFields(inner).length === 0 &&
        !inner.some((each) => remarkOf(each, options)));
    const docs = writer.docs(field.docs, level);
    const text = isSaid ? docs : [docs, inner.map(item).join("\n")].filter(Boolean).join("\n\n");
    const links = field.account.member!.typeSpan ? writer.typeLinks(code, field.account) : [];
    return listItem(withLinks(withRemark(code.text, remarkOf(field, options)), links), text);
  };
  // Of plain names, a list would be long and empty.
  const areBare = fields.every(
    (field) =>
      !field.account.member!.docs && !field.account.member!.typeSpan && !remarkOf(field, options),
  );
  return areBare
    ? fields.map((field) => codeSpan(signatureOf(field, options).text)).join(", ")
    : fields.map(item).join("\n");
}

/** With `level`, docs are written in full. Those without docs share a line. */
function writeErrors({ list, isComplete }: Errors, writer: Writer, level?: number): string {
  const described: string[] = [];
  const bare: string[] = [];
  for (const { name, docs } of list) {
    const label = codeSpan(spellingOfName(name));
    const text = level === undefined ? writer.summary(docs) : writer.docs(docs, level);
    if (text === "") bare.push(label);
    else described.push(listItem(label, text));
  }
  if (!isComplete && list.length > 0) bare.push("and others");
  if (described.length === 0) return bare.join(", ");
  return [...described, ...(bare.length > 0 ? [`- ${bare.join(", ")}`] : [])].join("\n");
}

function withLinks(code: string, links: readonly string[]): string {
  const line = codeSpan(
    code.includes("\n")
      ? code
          .replace(/\(\n +/, "(")
          .replace(/,\n\)/, ")")
          .replace(/\n +/g, " ")
      : code,
  );
  return links.length > 0 ? `${line} (${links.join(", ")})` : line;
}

function titled(title: string, list: string): string {
  return title && list ? `**${title}**\n\n${list}` : list;
}

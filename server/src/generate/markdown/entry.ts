// One declaration under a heading of its own, and the declarations inside it.

import { accountOf, type Account } from "../../api/account";
import { publishedErrorsOf } from "../../api/inferred-errors";
import { codeBlock, codeSpan } from "../../comments/markdown/write";
import type { DocBlock } from "../../syntax/outline";
import { spellingOfName } from "../../syntax/tokens";
import { insidesOf, ownInsidesOf, parametersOf, showsValue } from "../listing/listed";
import { signatureOf, type Listed } from "../listing/listed";
import { errorList, fieldList, inferredErrorList, variantList, whenPhrase } from "./lists";
import { codePart, docsPart, heading, subjectsOf, textPart, withInnerFields } from "./parts";
import type { Heading, PageOptions, Part } from "./parts";

/** `labels` are the conditions under which it exists. Returns its heading. */
export function addEntry(
  parts: Part[],
  entry: Listed,
  name: string,
  level: number,
  options: PageOptions,
  labels: readonly string[] = [],
): Heading {
  const { account, shown, reach } = entry;
  const insides = insidesOf(entry);
  const fields = insides.length > 0 ? ownInsidesOf(entry).flatMap((inside) => inside.fields) : [];
  const named = [entry];
  for (const inside of insides) withInnerFields(inside.fields, named);
  const title = heading(level, name, codeSpan(name), subjectsOf(named));
  const code = signatureOf(entry, options);
  parts.push(title);
  if (labels.length > 0) parts.push(textPart(() => `${labels.map(whenPhrase).join(", and ")}:`));
  parts.push(codePart(code.text), ...docsParts(entry, level));
  if (reach) parts.push(textPart((writer) => `It is ${writer.reach(reach)}.`));

  const referral = insides.length === 0 ? referralOf(entry) : undefined;
  parts.push(
    textPart((writer) => {
      const link = referral && writer.linkTo(referral);
      if (link && referral !== account.target) return `Its members are those of ${link}.`;
      if (link) return `See ${link}.`;
      // The generic of an instance that is spelled out has no entry of its own.
      const generic = entry.inside?.body.generics[0]?.member;
      const names = code.names.filter(
        ({ declaration }) => !generic || accountOf(declaration).target.member !== generic,
      );
      const links = writer.typeLinks({ text: code.text, names }, shown);
      return links.length > 0 ? `Types: ${links.join(", ")}` : "";
    }),
  );

  const parameters = parametersOf(entry).filter(
    (each) => each.docs.length + each.written.length > 0,
  );
  parts.push(...fieldList("Parameters", parameters, level, options));
  const isInSignature = (list: readonly Account[]): boolean =>
    !code.text.includes("...") &&
    shown.member !== undefined &&
    list.every(
      ({ docs, member, remark }) =>
        docs.length === 0 &&
        !(options.source && remark) &&
        member!.container.owner === shown.member,
    );
  for (const { body, fields: returned } of entry.written) {
    const isReturned = shown.kind === "function" && shown.inlineBodies.includes(body);
    if (isReturned && body.container.kind !== "error-set")
      parts.push(...fieldList("Returns", returned, level, options));
  }
  const plain = fields.filter((field) => field.account.kind !== "error");
  const isShort =
    shown.kind !== "type-function" && isInSignature(plain.map((each) => each.account));
  if (!isShort) parts.push(...fieldList("Fields", plain, level, options));
  const errors = shown === account.target ? account.errors : undefined;
  const inferred = shown === account.target && publishedErrorsOf(account, options.source);
  if (inferred) parts.push(inferredErrorList(inferred));
  else if (errors && !isInSignature(errors.list))
    parts.push(errorList(errors, account.kind === "error-set", level));
  if (
    entry.variants.length > 0 &&
    showsValue(entry, options) &&
    (entry.isSpelledOut || !referral || account.target.variants.length === 0)
  )
    parts.push(variantList(entry, level, options));
  parts.push(...exampleParts(account, options));
  addMembers(parts, entry, `${name}.`, level + 1, options, labels);
  return title;
}

/** The declarations in the types that are written at fields and parameters. */
export function addNested(
  parts: Part[],
  fields: readonly Listed[],
  prefix: string,
  level: number,
  options: PageOptions,
): void {
  for (const field of fields)
    if (field.written.length > 0)
      addMembers(parts, field, `${prefix}${spellingOfName(field.account.name)}.`, level, options);
}

/** Where to read on about a type that is not spelled out here: its target, or what holds its members. */
export function referralOf({ account, isSpelledOut, holder }: Listed): Account | undefined {
  const { target, kind } = account;
  if (kind === "function" || kind === "constant") return undefined;
  // The name of an instance inside a generic has an entry for each instance of that generic.
  const isShared = holder && target.declaration.env !== target.declaration.env.top;
  return isSpelledOut || isShared ? holder : target;
}

function addMembers(
  parts: Part[],
  entry: Listed,
  prefix: string,
  level: number,
  options: PageOptions,
  labels: readonly string[] = [],
): void {
  addNested(parts, entry.parameters, prefix, level, options);
  for (const inside of insidesOf(entry)) {
    const label = entry.variants.find((each) => each.inside === inside)?.variant.label;
    const all = label === undefined ? labels : [...labels, label];
    addNested(parts, inside.fields, prefix, level, options);
    for (const member of inside.members)
      addEntry(parts, member, prefix + spellingOfName(member.account.name), level, options, all);
  }
}

/** An import shows the summary of its file, whose page has the rest. */
function docsParts(entry: Listed, level: number): Part[] {
  const { docs } = entry;
  if (docs.length === 0) return [];
  const isOfImport = (block: DocBlock): boolean =>
    block === block.file.root.docs && entry.inside === undefined;
  const imported = docs.filter(isOfImport);
  return [
    docsPart(imported.length > 0 ? docs.filter((each) => !isOfImport(each)) : docs, level),
    textPart((writer) => writer.summary(imported)),
  ];
}

export function exampleParts(account: Account, { source }: PageOptions): Part[] {
  const example = source ? account.doctest?.text : undefined;
  return example ? [textPart(() => `**Example**\n\n${codeBlock(example)}`)] : [];
}

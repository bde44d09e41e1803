// One declaration for a reader at a terminal, with nothing capped.

import type { Account, Body, Errors, Variant } from "../../api/account";
import type { Meaning } from "../../api/meanings";
import { parseDocComment } from "../../comments/doc-comment";
import { parseDocs } from "../../comments/doc-text";
import { spellingOfName } from "../../syntax/tokens";
import { positionAt } from "../../workspace/files/positions";
import { sectionsOf, titleByKind } from "../listing/categories";
import type { ShowStyle } from "./style";
import { paragraphs } from "../../features/hover/page";
import { inferredErrorsOf } from "../../api/inferred-errors";
import { errorLines, remarkOnInference } from "../../features/inferred-errors";

export function showText(
  meanings: readonly Meaning[],
  style: ShowStyle,
  showPath: (path: string) => string,
): string {
  const texts = meanings.map(({ account, labels }) => {
    const { file, span } = account.target.location;
    return paragraphs(
      labels.length > 0 ? style.title(labels.map(whenPhrase).join(", and ")) : "",
      ...partsOf(account, style),
      style.code(`${showPath(file.path)}:${positionAt(file, span.start).line + 1}`),
    );
  });
  return texts.join("\n\n---\n\n");
}

function partsOf(account: Account, style: ShowStyle): string[] {
  const { body, errors, doctest, kind, target } = account;
  const signature = signatureOf(account);
  const isInSignature = (list: readonly Account[]): boolean =>
    !signature.includes("...") &&
    kind !== "type-function" &&
    target.member !== undefined &&
    list.every(({ docs, member }) => !docs.length && member!.container.owner === target.member);
  const parameters = account.parameters.filter(
    ({ docs, inlineBodies }) => docs.length + inlineBodies.length > 0,
  );
  const inline = account.inlineBodies.filter(({ container }) => container.kind !== "error-set");
  return [
    style.codeBlock(signature),
    ...account.docs.map((block) => style.docs(parseDocs(block), block)),
    section(
      "Parameters",
      parameters.map((each) => parameterItem(each, style)),
      style,
    ),
    ...inline.map((each) =>
      section(kind === "function" ? "Returns" : "Fields", fieldItems(each, style), style),
    ),
    errors && !isInSignature(errors.list)
      ? section("Errors", errorItems(errors, style), style)
      : "",
    inferredErrorSection(account, style),
    body && !errors && !isInSignature(body.fields)
      ? section("Fields", fieldItems(body, style), style)
      : "",
    doctest?.text
      ? paragraphs(
          `${style.title("Example")} ${style.code(`test ${spellingOfName(doctest.test.name)}`)}`,
          style.codeBlock(doctest.text),
        )
      : "",
    ...(body ? memberSections(body, style) : []),
    ...account.variants.flatMap((variant) => variantParts(variant, style)),
  ];
}

/** The real declaration's, below the alias's where that gives it another name. */
function signatureOf(account: Account): string {
  const { target } = account;
  const own = account.signature({ asWritten: true }).text;
  if (target.member === undefined) return own;
  const real = target.signature().text;
  return account.name === target.name ? real : `${own}\n${real}`;
}

function variantParts({ label, code, body, errors, target }: Variant, style: ShowStyle): string[] {
  const isShort =
    !code.text.includes("...") && body?.generics.length === 0 && body.container.kind !== "file";
  const saysMore = !isShort || body.fields.some(({ docs }) => docs.length > 0);
  return [
    style.title(whenPhrase(label)),
    style.codeBlock(code.text),
    target ? summaryOf(target, style) : "",
    errors ? section("Errors", errorItems(errors, style), style) : "",
    body && !errors && saysMore ? section("Fields", fieldItems(body, style), style) : "",
    ...(body ? memberSections(body, style) : []),
  ];
}

function whenPhrase(label: string): string {
  return label === "" ? "In some builds" : `When ${label}`;
}

function parameterItem(parameter: Account, style: ShowStyle): string {
  const docs = parameter.docs.map((block) => style.docs(parseDocs(block), block));
  const fields = parameter.inlineBodies.flatMap((body) => fieldItems(body, style));
  const name =
    parameter.name === "" ? (parameter.typeText ?? "...") : spellingOfName(parameter.name);
  return style.item(style.code(name), paragraphs(...docs, fields.join("\n")));
}

function fieldItems({ fields }: Body, style: ShowStyle): string[] {
  const label = (field: Account): string => style.code(field.signature().text);
  if (fields.every(({ docs, member }) => docs.length === 0 && !member!.typeSpan))
    return fields.length > 0 ? [style.item(fields.map(label).join(", "), "")] : [];
  return fields.map((field) => {
    const isCut = field.signature().text.includes("...");
    const inner = field.inlineBodies
      .filter((body) => isCut || body.fields.some(({ docs }) => docs.length > 0))
      .flatMap((body) => fieldItems(body, style));
    return style.item(label(field), paragraphs(summaryOf(field, style), inner.join("\n")));
  });
}

function inferredErrorSection(account: Account, style: ShowStyle): string {
  const errors = inferredErrorsOf(account);
  if (errors === undefined) return "";
  const lines = errorLines(errors, {
    error: ({ name }) => style.code(spellingOfName(name)),
    origin: ({ text }) => style.code(text),
  });
  const items = lines.map(({ pieces }) => style.item(pieces.join(""), ""));
  return section(`Errors, ${remarkOnInference(errors)}`, items, style);
}

function errorItems({ list, isComplete }: Errors, style: ShowStyle): string[] {
  const label = ({ name }: Account): string => style.code(spellingOfName(name));
  const bare = list.filter(({ docs }) => docs.length === 0).map(label);
  if (!isComplete && list.length > 0) bare.push("and others");
  return [
    ...list
      .filter(({ docs }) => docs.length > 0)
      .map((error) => style.item(label(error), summaryOf(error, style))),
    ...(bare.length > 0 ? [style.item(bare.join(", "), "")] : []),
  ];
}

function memberSections({ members }: Body, style: ShowStyle): string[] {
  return sectionsOf(members, titleByKind).map(([title, accounts]) =>
    section(
      title,
      accounts.map((each) =>
        style.item(style.code(spellingOfName(each.name)), summaryOf(each, style)),
      ),
      style,
    ),
  );
}

/** The first paragraph, and the list that it may introduce. */
function summaryOf({ docs: [block] }: Account, style: ShowStyle): string {
  if (block === undefined) return "";
  const { text, blocks } = parseDocs(block);
  const index = blocks.findIndex(({ kind }) => kind === "paragraph");
  const [first, next] = [blocks[index], blocks[index + 1]];
  if (first === undefined) return "";
  const end = next?.kind === "list" && text[first.end - 1] === ":" ? next.end : first.end;
  return style.docs(parseDocComment(text.slice(first.start, end)), block);
}

function section(title: string, items: readonly string[], style: ShowStyle): string {
  return items.length > 0 ? `${style.title(title)}\n${items.join("\n")}` : "";
}

// One declaration for a reader at a terminal, with nothing capped.

import type { Account, Variant } from "../../api/account";
import { inferredErrorsOf } from "../../api/inferred-errors";
import type { Meaning } from "../../api/meanings";
import { reachInPackage } from "../../api/naming";
import { privateAliasesIn } from "../../api/private-aliases";
import { pathOfReach } from "../../api/publication";
import { modulesAround } from "../../api/public-path";
import { withRemark } from "../../api/remark";
import { sourceTextOf, withWholeValue } from "../../api/source-text";
import { parseDocs } from "../../comments/doc-text";
import { paragraphs } from "../../features/hover/page";
import { errorLines, remarkOnInference } from "../../features/inferred-errors";
import { spellingOfName } from "../../syntax/tokens";
import { positionAt } from "../../workspace/files/positions";
import { sectionsOf, titleByKind } from "../listing/categories";
import { bodyItems, errorItems, fieldItems, isExplained, lineOf } from "./show-lists";
import { memberSections, parameterItem, section, summaryOf } from "./show-lists";
import type { ShowStyle } from "./style";

export const SEPARATOR = "\n\n---\n\n";

/** `short` gives a line for each member, and `source` the declaration's code. */
export type Detail = "full" | "short" | "source";

export function showText(
  meanings: readonly Meaning[],
  style: ShowStyle,
  showPath: (path: string) => string,
  detail: Detail = "full",
): string {
  const layOut = { full: partsOf, short: shortPartsOf, source: sourcePartsOf }[detail];
  const texts = meanings.map(({ account, labels }) => {
    const { file, span } = account.target.location;
    return paragraphs(
      labels.length > 0 ? style.title(labels.map(whenPhrase).join(", and ")) : "",
      ...layOut(account, style),
      style.code(`${showPath(file.path)}:${positionAt(file, span.start).line + 1}`),
    );
  });
  return texts.join(SEPARATOR);
}

function sourcePartsOf(account: Account, style: ShowStyle): string[] {
  return [style.codeBlock(sourceTextOf(account))];
}

function shortPartsOf(account: Account, style: ShowStyle): string[] {
  const linesOf = (accounts: readonly Account[]): string =>
    accounts
      .map((each) =>
        style.item(style.code(lineOf(each) + (each.deprecation ? " // deprecated" : "")), ""),
      )
      .join("\n");
  const membersOf = ({ body, errors }: Account | Variant): string => {
    if (body === undefined || errors)
      return errors && account.kind === "error-set" ? linesOf(errors.list) : "";
    return linesOf([
      ...body.fields,
      ...sectionsOf(body.members, titleByKind).flatMap(([, each]) => each),
    ]);
  };
  return [
    style.codeBlock(signatureOf(account, Infinity)),
    summaryOf(account, style),
    membersOf(account),
    ...account.variants.flatMap((variant) => [
      `${style.title(whenPhrase(variant.label))} ${style.code(variant.expression.text)}`,
      membersOf(variant),
    ]),
  ];
}

function partsOf(account: Account, style: ShowStyle): string[] {
  const { body, errors, doctest, kind, target } = account;
  const signature = signatureOf(account);
  const isInSignature = (list: readonly Account[]): boolean =>
    !signature.includes("...") &&
    kind !== "type-function" &&
    target.member !== undefined &&
    list.every((each) => !isExplained(each) && each.member!.container.owner === target.member);
  const parameters = account.parameters.filter(
    ({ docs, inlineBodies }) => docs.length + inlineBodies.length > 0,
  );
  const inline = account.inlineBodies.filter(({ container }) => container.kind !== "error-set");
  return [
    style.codeBlock(signature),
    ...account.docs.map((block) => style.docs(parseDocs(block), block)),
    standingOf(account, style),
    section(
      "Parameters",
      parameters.map((each) => parameterItem(each, style)),
      style,
    ),
    ...inline.map((each) =>
      section(kind === "function" ? "Returns" : "Fields", bodyItems(each, style), style),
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
    section(
      "Private names above",
      privateAliasesIn([account, ...(body?.fields ?? []), ...(body?.members ?? [])]).map((alias) =>
        style.item(style.code(alias.signature({ asWritten: true }).text), ""),
      ),
      style,
    ),
  ];
}

/** The real declaration's, below the alias's where that gives it another name. */
function signatureOf(account: Account, width?: number): string {
  const { target } = account;
  const own = account.signature({ asWritten: true }).text;
  if (account.member === undefined) return importOfModule(account) ?? own;
  if (target.member === undefined) return own;
  const real = withRemark(
    withWholeValue(target) ?? target.signature({ width }).text,
    target.remark,
  );
  return account.name === target.name ? real : `${own}\n${real}`;
}

/** Users import a module by its name, and not by its file's. */
function importOfModule({ declaration, location: { file } }: Account): string | undefined {
  const modules = modulesAround(file, declaration.env);
  const name = modules.find((module) => module.file === file)?.name;
  return name && `@import(${JSON.stringify(name)})`;
}

/** What the publication makes of it, where that is not the usual. */
function standingOf(account: Account, style: ShowStyle): string {
  if (account.isHidden) return "Its author hides it from the published docs.";
  const reach = reachInPackage(account);
  return reach
    ? `No public name leads to it. It is ${reach.how} ${style.code(pathOfReach(reach))}.`
    : "";
}

function variantParts({ label, code, body, errors, target }: Variant, style: ShowStyle): string[] {
  const isShort =
    !code.text.includes("...") && body?.generics.length === 0 && body.container.kind !== "file";
  const saysMore = !isShort || body.fields.some(isExplained);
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

// The whole hover of a declaration: what is most often wanted first.

import type { Account, Variant } from "../../api/account";
import { parseDocComment } from "../../comments/doc-comment";
import { writeExample } from "./example";
import { signatureText, writeHome } from "./heading";
import { isExplained, writeBody, writeErrors, writeParameters } from "./lists";
import { paragraphs, section, type Page } from "./page";
import { commentOf, writeDocs } from "./prose";
import type { Style } from "./styles";
import { writeTypeSummary } from "./type-summary";
import { writeCandidates, writeCondition, writeVariants } from "./variant-items";
import { variantsOf, type Candidate } from "./variants";
import { writeInferredErrors } from "./inferred-errors";

const MAX_VARIANTS = 6;

export function writeFull([first, ...others]: readonly Candidate[], page: Page): string {
  const { style } = page;
  const { account, ways } = first!;
  const place = [writeHome(account, page), writeCondition(ways, page)];
  const home = place.filter((part) => part !== "").join(", ");
  const docs = account.docs.map((block) => writeDocs(block, style));
  const hasDocs = (each: Candidate): number => Number(each.account.docs.length > 0);
  const rest = others.toSorted((a, b) => hasDocs(b) - hasDocs(a));
  return paragraphs(
    style.codeBlock(signatureText(account)),
    // Where the home is no link it can wait: Emacs's echo area shows only the first lines.
    ...(style.hasLinks ? [home, ...docs] : [...docs, home]),
    section("Otherwise", writeCandidates(rest, MAX_VARIANTS - 1, page), style),
    ...writeDetails(account, page),
  );
}

function writeDetails(account: Account, page: Page): string[] {
  const { style } = page;
  const variants = variantsOf(account, page);
  const errors = account.errors?.list ?? [];
  const { body } = account;
  return [
    account.docs.length === 0 ? writeParameterEntry(account, style) : "",
    account.docs.length === 0 ? writeTypeSummary(account, style) : "",
    section("Variants", writeVariants(account, variants, MAX_VARIANTS, page), style),
    ...writeFirstVariant(variants, page),
    writeParameters(account.parameters, style),
    isAllInSignature(errors, account) ? "" : writeErrors(errors, style),
    writeInferredErrors(account, page),
    ...(body ? writeBody(body, style, !isAllInSignature(body.allFields, account)) : []),
    writeExample(account.doctest, style),
  ];
}

/** Its lists stand under its condition, so that they never pass for those of every target. */
function writeFirstVariant([first]: readonly Variant[], page: Page): string[] {
  if (first === undefined) return [];
  const { body, errors, alternatives, code } = first;
  const hasFields = code.text.includes("...") || body?.allFields.some(isExplained);
  const lists = paragraphs(
    writeErrors(errors?.list ?? [], page.style),
    ...(body ? writeBody(body, page.style, hasFields || !code.text.includes("{")) : []),
  );
  const condition = writeCondition(alternatives, page);
  return lists ? [condition ? `Only ${condition}:` : "In the first:", lists] : [];
}

/** What the function's own docs say of a parameter, in a section or a tag. */
function writeParameterEntry({ member }: Account, style: Style): string {
  const block = member?.kind === "parameter" ? member.container.owner?.docs : undefined;
  if (block === undefined) return "";
  const entry = commentOf(block)
    .sections.flatMap((each) => (each.kind === "parameters" ? each.entries : []))
    .find(({ name }) => name === member?.name);
  return entry ? style.docs(parseDocComment(entry.text), block) : "";
}

/** Whether a list would only repeat the signature, as for `enum { on, off }`. */
function isAllInSignature(list: readonly Account[], account: Account): boolean {
  const owner = account.target.member;
  return (
    owner !== undefined &&
    account.kind !== "type-function" &&
    list.every((each) => !isExplained(each) && each.member?.container.owner === owner) &&
    !signatureText(account).includes("...")
  );
}

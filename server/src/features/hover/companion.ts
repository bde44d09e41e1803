// The hover beside ZLS's: a few lines that it lacks, which make sense alone.

import { accountOf, type Account } from "../../api/account";
import { codeSpans } from "../../comments/doc-comment";
import { textOfDocs } from "../../comments/doc-text";
import { linksOfShown } from "../../mentions";
import { Container, type DocBlock } from "../../syntax/outline";
import { linkedTest } from "./example";
import { flatSignature, signatureText } from "./heading";
import {
  isDocumented,
  isInstantiable,
  likeliestFirst,
  linkedName,
  methodsOf,
  nameOf,
} from "./lists";
import { inLine, paragraphs, type Page } from "./page";
import { commentOf, writeDocs, writeSentence } from "./prose";
import type { Style } from "./styles";
import { writeCondition, writeVariants } from "./variant-items";
import { variantsOf, type Candidate } from "./variants";
import { sayInferredErrors } from "./inferred-errors";

const MAX_ITEMS = 3;
const MAX_NAMES = 6;
const MAX_METHODS = 10;
const MAX_EXAMPLE_LINES = 4;
const MAX_INLINE_LENGTH = 80;
/** Each may read other files. */
const MAX_MENTIONS = 40;

const SHOWS_CHOICE = /^const \w+(?::[^=\n]*)? = (?:switch|if) \(/m;

/** Writes a sentence about `subject`, or nothing. */
type Remark = (subject: string) => string;

/** `theirs` is ZLS's text, where the editor passes it on. */
export function writeCompanion(
  { account, ways }: Candidate,
  page: Page,
  theirs: string | undefined,
): string {
  const { style } = page;
  const unseen = account.docs.filter((block) => !isShown(block, account, theirs));
  const seen = account.docs.filter((block) => !unseen.includes(block));
  const remarks: Remark[] = [
    (subject) => writeVariantList(subject, account, page, theirs),
    (subject) =>
      sayInferredErrors(subject, account, page) || writeErrors(subject, account, style, theirs),
    // A type's methods say more than what its docs mention.
    (subject) =>
      writeMethods(subject, account, style) || writeMentions(subject, account, seen, page, theirs),
    (subject) => writeExample(subject, account, style),
  ];
  // ZLS fills most of the box, so sentences share a line, and only the first gives the name.
  const said = remarks.reduce((text, remark) => {
    const next = remark(text ? "It" : nameOf(account, style));
    return text && next ? text + (text.includes("\n") ? "\n\n" : " ") + next : text || next;
  }, "");
  const text = paragraphs(
    knowsMore(account, theirs) ? style.codeBlock(signatureText(account)) : "",
    ...unseen.map((block) => writeDocs(block, style)),
    said,
  );
  const condition = writeCondition(ways, page);
  return text && condition ? `Only ${condition}:\n\n${text}` : text;
}

/** Without ZLS's text: it leaves out an error's docs, a container's `//!` and the docs of a generic. */
function isShown(block: DocBlock, account: Account, theirs: string | undefined): boolean {
  const lettersOf = (text: string): string => text.replace(/\s+/g, "");
  if (theirs !== undefined) return lettersOf(theirs).includes(lettersOf(textOfDocs(block)));
  const isInner = block.owner instanceof Container && block.owner.kind !== "file";
  return account.kind !== "error" && !isInner && account.writtenDocs.includes(block);
}

/** Whether ZLS gave up on the type of a local that we can name. */
function knowsMore(account: Account, theirs: string | undefined): boolean {
  const { declaration, name } = account;
  if (declaration.kind !== "local" || !theirs?.includes("(unknown)")) return false;
  const isWritten = declaration.node.kind === "local" && declaration.node.type !== undefined;
  return !isWritten && signatureText(account).includes(`${name}: `);
}

function writeVariantList(subject: string, account: Account, page: Page, theirs = ""): string {
  const variants = variantsOf(account, page);
  // Below the source of the choice, only where its first branch leads is news.
  if (SHOWS_CHOICE.test(theirs)) {
    const [first] = variants;
    const [item] = first?.target ? writeVariants(account, [first], 1, page, true) : [];
    return item ? `${subject} is ${item.replace(/^- /, "")}${/[.!?]$/.test(item) ? "" : "."}` : "";
  }
  const items = writeVariants(account, variants, MAX_ITEMS, page, true);
  return items.length > 0 ? `${subject} has variants:\n${items.join("\n")}` : "";
}

function writeErrors(subject: string, account: Account, style: Style, theirs = ""): string {
  const { list = [], isComplete } = account.errors ?? {};
  const { member } = account.target;
  const isWrittenOut = list.every((error) => error.member?.container.owner === member);
  // ZLS prints a set that is written out whole, though not its docs in a function's signature.
  if (isWrittenOut && (account.kind !== "function" || !list.some(isDocumented))) return "";
  const isByName = list.length > MAX_ITEMS || !list.some(isDocumented);
  // It also spells out most sets that have a name, in the type.
  const spelt = new Set(
    theirs
      .match(/error ?\{[^}]*/g)
      ?.join()
      .match(/\w+/g),
  );
  if (isByName && list.every(({ name }) => spelt.has(name))) return "";
  const lead = `${subject} ${account.kind === "error-set" ? "holds" : "can fail with"}`;
  const others = isComplete ? "" : ", among others";
  if (isByName) {
    const likeliest = likeliestFirst(list, MAX_NAMES);
    return `${lead} ${inLine(likeliest, MAX_NAMES, (error) => linkedName(error, style))}${others}.`;
  }
  const items = list.map((error) =>
    style.item(nameOf(error, style), writeSentence(error.docs[0], style)),
  );
  return `${lead}${others}:\n${items.join("\n")}`;
}

function writeMethods(subject: string, { body }: Account, style: Style): string {
  const methods = body && isInstantiable(body) ? methodsOf(body) : [];
  const names = inLine(methods, MAX_METHODS, (method) => linkedName(method, style));
  return names && `${subject} has the ${methods.length > 1 ? "methods" : "method"} ${names}.`;
}

/** ZLS shows the docs' references as plain code. These lead there, and spell out a lone short constant. */
function writeMentions(
  subject: string,
  account: Account,
  blocks: readonly DocBlock[],
  { style, env }: Page,
  theirs = "",
): string {
  const mentioned = new Map<Account, string>();
  for (const block of blocks) {
    const comment = commentOf(block);
    const links = linksOfShown(comment, block, env, "file");
    for (const code of codeSpans(comment).slice(0, MAX_MENTIONS)) {
      const found = links.wholeOf(code);
      const target = found && accountOf(found).target;
      const isOwn = target?.member === account.target.member || target?.kind === "parameter";
      const isLinked = theirs.includes(`[${code.text}](`);
      if (
        target &&
        !isOwn &&
        !isLinked &&
        target.declaration.kind !== "local" &&
        !mentioned.has(target)
      )
        mentioned.set(target, style.link(style.code(code.text), target.location));
    }
  }
  const [first] = mentioned.keys();
  if (first === undefined) return "";
  const isLone = mentioned.size === 1 && first.member?.kind === "const";
  const value = isLone ? / = (.*)/.exec(flatSignature(first))?.[1] : undefined;
  const isTelling = value && value.length <= MAX_INLINE_LENGTH && !value.includes("...");
  const links = inLine([...mentioned.values()], MAX_NAMES, (link) => link);
  if (!isTelling && !style.hasLinks) return "";
  // Right below those docs, a sentence about them would read as an echo.
  if (!isTelling && theirs !== "") return `See ${links}.`;
  const owner = subject === "It" ? "Its docs" : `The docs of ${subject}`;
  return `${owner} mention ${links}${isTelling ? `, which is ${style.code(value)}` : ""}.`;
}

/** A long one is only pointed to. */
function writeExample(subject: string, { doctest }: Account, style: Style): string {
  if (!doctest?.text) return "";
  const lead = `${subject} has an example in ${linkedTest(doctest, style)}`;
  const lines = doctest.text.split("\n", MAX_EXAMPLE_LINES + 1);
  const isShort =
    lines.length <= MAX_EXAMPLE_LINES && lines.every((line) => line.length <= MAX_INLINE_LENGTH);
  return isShort ? `${lead}:\n\n${style.codeBlock(doctest.text)}` : `${lead}.`;
}

// The hover beside ZLS's: a few lines that it lacks, each of which names what it is about.

import { accountOf, type Account } from "../../api/account";
import { codeSpans } from "../../comments/doc-comment";
import { textOfDocs } from "../../comments/doc-text";
import { referenceTarget } from "../../resolve/references";
import { Container, type DocBlock } from "../../syntax/outline";
import { linkedTest } from "./example";
import { flatSignature, signatureText } from "./heading";
import { isDocumented, isInstantiable, linkedName, methodsOf, nameOf } from "./lists";
import { inLine, paragraphs, type Page } from "./page";
import { commentOf, writeDocs, writeSentence } from "./prose";
import type { Style } from "./styles";
import { writeCondition, writeVariants } from "./variant-items";
import { variantsOf, type Candidate } from "./variants";

const MAX_ITEMS = 3;
const MAX_NAMES = 6;
const MAX_METHODS = 10;
const MAX_EXAMPLE_LINES = 4;
const MAX_INLINE_LENGTH = 80;
/** Each may read other files. */
const MAX_MENTIONS = 40;

/** `theirs` is ZLS's text, where the editor passes it on. */
export function writeCompanion(
  { account, ways }: Candidate,
  page: Page,
  theirs: string | undefined,
): string {
  const { style } = page;
  const name = nameOf(account, style);
  const unseen = account.docs.filter((block) => !isShown(block, account, theirs));
  const seen = account.docs.filter((block) => !unseen.includes(block));
  const variants = writeVariants(account, variantsOf(account, page), MAX_ITEMS, page, true);
  const text = paragraphs(
    knowsMore(account, theirs) ? style.codeBlock(signatureText(account)) : "",
    ...unseen.map((block) => writeDocs(block, style)),
    variants.length > 0 ? `${name} has variants:\n${variants.join("\n")}` : "",
    writeErrors(account, style),
    // A type's methods say more than what its docs mention.
    writeMethods(account, style) || writeMentions(account, seen, page),
    writeExample(account, style),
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

function writeErrors(account: Account, style: Style): string {
  const { list = [], isComplete } = account.errors ?? {};
  const { member } = account.target;
  const isWrittenOut = list.every((error) => error.member?.container.owner === member);
  // ZLS prints a set that is written out whole, though not its docs in a function's signature.
  if (isWrittenOut && (account.kind !== "function" || !list.some(isDocumented))) return "";
  const lead = `${nameOf(account, style)} ${account.kind === "error-set" ? "holds" : "can fail with"}`;
  const others = isComplete ? "" : ", among others";
  if (list.length > MAX_ITEMS || !list.some(isDocumented))
    return `${lead} ${inLine(list, MAX_NAMES, (error) => linkedName(error, style))}${others}.`;
  const items = list.map((error) =>
    style.item(nameOf(error, style), writeSentence(error.docs[0], style)),
  );
  return `${lead}${others}:\n${items.join("\n")}`;
}

function writeMethods(account: Account, style: Style): string {
  const { body } = account;
  const methods = body && isInstantiable(body) ? methodsOf(body, MAX_METHODS) : [];
  const names = inLine(methods, MAX_METHODS, (method) => linkedName(method, style));
  return names && `Methods of ${nameOf(account, style)}: ${names}.`;
}

/** ZLS shows the docs' references as plain code. These say what the first few are, and lead there. */
function writeMentions(
  account: Account,
  blocks: readonly DocBlock[],
  { style, env }: Page,
): string {
  const mentioned = new Map<Account, string>();
  for (const block of blocks) {
    for (const { text } of codeSpans(commentOf(block)).slice(0, MAX_MENTIONS)) {
      const found = referenceTarget(block, text, env);
      const target = found && accountOf(found).target;
      const isOwn = target?.member === account.target.member || target?.kind === "parameter";
      if (target && !isOwn && target.declaration.kind !== "local" && !mentioned.has(target))
        mentioned.set(target, text);
    }
  }
  const items = [...mentioned].slice(0, MAX_ITEMS).map(([target, text]) => {
    const signature = flatSignature(target).replace(/^pub /, "");
    const code = signature.length <= MAX_INLINE_LENGTH ? style.code(signature) : "";
    return style.item(
      style.link(style.code(text), target.location),
      writeSentence(target.docs[0], style) || code,
    );
  });
  return items.length > 0
    ? `The docs of ${nameOf(account, style)} mention:\n${items.join("\n")}`
    : "";
}

/** A long one is only pointed to. */
function writeExample(account: Account, style: Style): string {
  const { doctest } = account;
  if (!doctest?.text) return "";
  const lead = `An example of ${nameOf(account, style)} is in ${linkedTest(doctest, style)}`;
  const lines = doctest.text.split("\n", MAX_EXAMPLE_LINES + 1);
  const isShort = lines.length <= MAX_EXAMPLE_LINES && lines.every((line) => line.length <= 100);
  return isShort ? `${lead}:\n\n${style.codeBlock(doctest.text)}` : `${lead}.`;
}

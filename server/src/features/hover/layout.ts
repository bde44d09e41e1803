// A card as text: the most useful first, and every list capped.

import { codeSpans, parseDocComment, type DocComment } from "../../comments/doc-comment";
import { textOfDocs } from "../../comments/doc-text";
import { exampleOf } from "../../resolve/documentation";
import { Container, type DocBlock, type Member } from "../../syntax/outline";
import { typeTextOf } from "../../syntax/outline/signature";
import { spellingOfName } from "../../syntax/tokens";
import type { Card } from "./card";
import type { Home } from "./home";
import type { Style } from "./styles";

const MAX_DOCS_LENGTH = 32_000;
const MAX_ITEMS = 12;
const MAX_BARE_NAMES = 24;
const MAX_TYPE_LENGTH = 48;
const MAX_EXAMPLE_LINES = 15;
const MAX_EXAMPLE_LENGTH = 2000;

export function writeCard(card: Card, style: Style): string {
  const body = paragraphs(
    ...card.docs.map((block) => writeDocs(block, style)),
    writeParameterEntry(card, style),
    section(
      "Parameters",
      card.parameters
        .slice(0, cap(2 * MAX_ITEMS, style))
        .map((each) => style.item(nameOf(each, style), writeDocs(each.docs!, style))),
      style,
    ),
    ...(isAllInSignature(card.errors, card) ? [] : [writeErrors(card.errors, style)]),
    ...(isAllInSignature(card.fields, card) ? [] : [writeFields(card.fields, style)]),
    writeExample(card.doctest, style),
  );
  return paragraphs(style.codeBlock(card.signature), writeHome(card.home, style), body);
}

/** What ZLS leaves out of its own hover. */
export function writeAdditions(card: Card, style: Style): string {
  const member = card.target.kind === "member" ? card.target.member : undefined;
  const isError = member?.kind === "error";
  // A set that is written out, ZLS prints whole.
  const addsErrors = card.errors.some(
    (error) => error.docs && error.container !== member?.definedContainer,
  );
  const unseen = card.docs.filter(
    ({ owner }) => isError || (owner instanceof Container && owner.kind !== "file"),
  );
  const links = card.docs
    .filter((block) => !unseen.includes(block))
    .flatMap((block) =>
      codeSpans(commentOf(block)).map((code) => style.reference(code.text, block)),
    )
    .filter((link) => link !== undefined);
  return paragraphs(
    ...unseen.map((block) => writeDocs(block, style)),
    addsErrors ? writeErrors(card.errors, style) : "",
    links.length > 0
      ? `${style.title("Links")} ${capped([...new Set(links)], MAX_BARE_NAMES).join(", ")}`
      : "",
    writeExample(card.doctest, style),
  );
}

function writeHome(home: Home | undefined, style: Style): string {
  if (home === undefined) return "";
  const names = [home.path, home.fileName].filter((name) => name !== "");
  const link = style.link(names.map((name) => style.code(name)).join(", "), home);
  return home.isItself ? link : `in ${link}`;
}

function writeDocs(block: DocBlock, style: Style): string {
  return style.docs(commentOf(block), block);
}

function commentOf(block: DocBlock): DocComment {
  const text = textOfDocs(block);
  return parseDocComment(
    text.length > MAX_DOCS_LENGTH ? `${text.slice(0, MAX_DOCS_LENGTH).toWellFormed()} …` : text,
  );
}

/** The first paragraph on one line, and the list that it may introduce. */
export function writeSummary(block: DocBlock | undefined, style: Style): string {
  if (block === undefined) return "";
  const { text, blocks } = commentOf(block);
  const index = blocks.findIndex((each) => each.kind === "paragraph");
  const [first, next] = [blocks[index], blocks[index + 1]];
  if (first === undefined) return "";
  if (next?.kind === "list" && text[first.end - 1] === ":") {
    return style.docs(parseDocComment(text.slice(0, next.end)), block).replace("\n\n", "\n");
  }
  const summary = style.docs(parseDocComment(text.slice(first.start, first.end)), block);
  return style.isUncapped ? summary : summary.replace(/\\?\n+/g, " ");
}

/** What the function's own docs say of a parameter, in a section or a tag. */
function writeParameterEntry({ target, docs }: Card, style: Style): string {
  const parameter =
    target.kind === "member" && target.member.kind === "parameter" ? target.member : undefined;
  const block = docs.length === 0 ? parameter?.container.owner?.docs : undefined;
  if (block === undefined) return "";
  const entry = commentOf(block)
    .sections.flatMap((each) => (each.kind === "parameters" ? each.entries : []))
    .find(({ name }) => name === parameter?.name);
  return entry ? style.docs(parseDocComment(entry.text), block) : "";
}

function writeErrors(errors: readonly Member[], style: Style): string {
  const described = errors.filter((error) => error.docs).slice(0, cap(MAX_ITEMS, style));
  const items = described.map((error) =>
    style.item(nameOf(error, style), writeSummary(error.docs, style)),
  );
  return section(
    "Errors",
    [
      ...items,
      ...bareNames(
        errors.filter((error) => !described.includes(error)),
        style,
      ),
    ],
    style,
  );
}

function writeFields(fields: readonly Member[], style: Style): string {
  if (fields.every((field) => !field.docs && !field.typeSpan))
    return section("Fields", bareNames(fields, style), style);
  const items = fields.slice(0, cap(MAX_ITEMS, style)).map((field) => {
    const type = typeTextOf(field) ?? "";
    const parts = [
      field.name && spellingOfName(field.name),
      type.length > MAX_TYPE_LENGTH && field.name ? "" : type,
    ];
    return style.item(
      style.code(parts.filter((part) => part !== "").join(": ")),
      writeSummary(field.docs, style),
    );
  });
  const more = fields.length - items.length;
  return section(
    "Fields",
    more > 0 ? [...items, style.item(`and ${more} more`, "")] : items,
    style,
  );
}

function writeExample(test: Member | undefined, style: Style): string {
  const whole = test && exampleOf(test);
  if (!test || !whole) return "";
  const shown = whole
    .slice(0, cap(MAX_EXAMPLE_LENGTH, style))
    .toWellFormed()
    .split("\n")
    .slice(0, cap(MAX_EXAMPLE_LINES, style))
    .join("\n");
  const source = style.link(style.code(`test ${spellingOfName(test.name)}`), {
    file: test.file,
    span: test,
  });
  return paragraphs(
    `${style.title("Example")} ${source}`,
    style.codeBlock(shown === whole ? whole : `${shown}\n// …`),
  );
}

/** Whether a list would only repeat the signature, as for `enum { on, off }`. */
function isAllInSignature(members: readonly Member[], { signature, target }: Card): boolean {
  const owner = target.kind === "member" ? target.member : undefined;
  return (
    members.every((member) => !member.docs && member.container.owner === owner) &&
    owner !== undefined &&
    !signature.includes("...") &&
    owner.kind !== "function"
  );
}

function bareNames(members: readonly Member[], style: Style): string[] {
  const names = members.slice(0, cap(MAX_BARE_NAMES, style)).map((member) => nameOf(member, style));
  const more = members.length - names.length;
  return names.length > 0
    ? [style.item(names.join(", ") + (more > 0 ? ` and ${more} more` : ""), "")]
    : [];
}

function cap(limit: number, style: Style): number {
  return style.isUncapped ? Infinity : limit;
}

function capped(texts: string[], limit: number): string[] {
  return texts.length > limit ? [...texts.slice(0, limit), "…"] : texts;
}

function nameOf(member: Member, style: Style): string {
  return style.code(
    member.name === "" ? (typeTextOf(member) ?? "...") : spellingOfName(member.name),
  );
}

export function section(title: string, items: readonly string[], style: Style): string {
  return items.length > 0 ? `${style.title(title)}\n${items.join("\n")}` : "";
}

export function paragraphs(...texts: string[]): string {
  return texts.filter((text) => text !== "").join("\n\n");
}

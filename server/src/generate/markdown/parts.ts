// A module as a sequence of parts. Its headings must all be known before any link can be written.

import { basename } from "node:path";
import { locationOf } from "../../resolve/evaluate/declaration";
import { doctestOf, exampleOf } from "../../resolve/documentation";
import { codeBlock, codeSpan, listItem, plainText } from "../../comments/markdown/write";
import { qualifiedNameOf } from "../../resolve/qualified-name";
import type { DocBlock } from "../../syntax/outline";
import { spellingOfName } from "../../syntax/tokens";
import { byCategory, CATEGORIES, nameOf, ownBodiesOf, parametersOf } from "../../api/api";
import type { Entry, Module } from "../../api/api";
import { declarationLines, shortSignature, type SourceOptions } from "../../api/signatures";
import { moduleNameOf } from "../paths";

export interface PageOptions extends SourceOptions {
  readonly individualHeadings: boolean;
  readonly headerLevel: number;
}

export type Part =
  | {
      readonly kind: "heading";
      readonly level: number;
      readonly text: string;
      readonly markdown: string;
      readonly subjects: readonly Subject[];
    }
  | {
      readonly kind: "text";
      readonly write: (writer: Writer) => string;
      readonly docs?: readonly DocBlock[];
    };

/** Something that links lead to a heading for. Where it is declared wins over where it is re-exported. */
export interface Subject {
  readonly identity: object;
  readonly isReexport: boolean;
}

export interface Writer {
  /** `level` is that of the heading that it stands under. */
  docs(block: DocBlock, level: number): string;
  /** Where the target of an alias is documented in full, if that is somewhere else. */
  linkToTarget(entry: Entry): string | undefined;
}

export function partsOf({ file, body }: Module, options: PageOptions): Part[] {
  const level = options.headerLevel;
  const title = moduleNameOf(file.path);
  const parts = [heading(level, title, plainText(title), [{ identity: file, isReexport: false }])];
  if (file.root.docs) parts.push(docsPart([file.root.docs], level));
  if (body.fields.length > 0) {
    parts.push(heading(level + 1, "Fields", "Fields", body.fields.flatMap(subjectsIn)));
    parts.push(
      options.individualHeadings
        ? listPart("", body.fields, level + 1, options)
        : codePart(declarationLines(body.fields, options)),
    );
    if (options.individualHeadings) addNested(parts, body.fields, "", level + 2, options);
  }
  for (const [category, entries] of byCategory(body.members)) {
    const name = CATEGORIES[category];
    if (options.individualHeadings) {
      parts.push(heading(level + 1, name, name, []));
      for (const entry of entries) addEntry(parts, entry, "", level + 2, options);
    } else {
      const all = withDescendants(entries);
      parts.push(heading(level + 1, name, name, all.flatMap(subjectsOf)));
      parts.push(codePart(declarationLines(entries, options)), linksPart(all));
    }
  }
  return parts;
}

function addEntry(
  parts: Part[],
  entry: Entry,
  prefix: string,
  level: number,
  options: PageOptions,
): void {
  const name = prefix + spellingOfName(nameOf(entry));
  const own = ownBodiesOf(entry);
  const fields = own.flatMap((body) => body.fields);
  const returned = entry.bodies.flatMap((body) =>
    own.includes(body) || body.container.kind === "parameters" ? [] : body.fields,
  );
  const subjects = [...subjectsOf(entry), ...fields.flatMap(subjectsIn)];
  parts.push(
    heading(level, name, codeSpan(name), subjects),
    codePart([shortSignature(entry, options)]),
    docsPart(entry.docs, level),
    { kind: "text", write: (writer) => referral(writer.linkToTarget(entry), entry) },
  );
  const parameters = parametersOf(entry).filter(
    ({ docs, bodies }) => docs.length + bodies.length > 0,
  );
  parts.push(listPart("Parameters", parameters, level, options));
  for (const list of [returned, fields]) {
    const title = list[0]?.kind === "error" ? "Errors" : list === fields ? "Fields" : "Returns";
    parts.push(listPart(title, list, level, options));
  }
  const test = options.source ? doctestOf(entry.declaration) : undefined;
  const example = test && exampleOf(test);
  if (example) parts.push({ kind: "text", write: () => `**Example**\n\n${codeBlock(example)}` });
  addMembers(parts, entry, `${name}.`, level + 1, options);
}

function addMembers(
  parts: Part[],
  entry: Entry,
  prefix: string,
  level: number,
  options: PageOptions,
): void {
  addNested(parts, entry.parameters, prefix, level, options);
  for (const { fields, members } of entry.bodies) {
    addNested(parts, fields, prefix, level, options);
    for (const member of members) addEntry(parts, member, prefix, level, options);
  }
}

/** The declarations in the types that are written at fields and parameters. */
function addNested(
  parts: Part[],
  fields: readonly Entry[],
  prefix: string,
  level: number,
  options: PageOptions,
): void {
  for (const field of fields)
    addMembers(parts, field, `${prefix}${spellingOfName(nameOf(field))}.`, level, options);
}

function heading(level: number, text: string, markdown: string, subjects: Subject[]): Part {
  return { kind: "heading", level: Math.min(level, 6), text, markdown, subjects };
}

function codePart(lines: readonly string[]): Part {
  return { kind: "text", write: () => codeBlock(lines.join("\n")) };
}

function docsPart(docs: readonly DocBlock[], level: number): Part {
  return { kind: "text", docs, write: (writer) => writeDocs(docs, level, writer) };
}

function writeDocs(docs: readonly DocBlock[], level: number, writer: Writer): string {
  return docs.flatMap((block) => writer.docs(block, level) || []).join("\n\n");
}

function listPart(title: string, fields: Entry[], level: number, options: PageOptions): Part {
  const item = (field: Entry, writer: Writer): string => {
    const inner = fieldsOf(field).map((each) => item(each, writer));
    const text = [writeDocs(field.docs, level, writer), inner.join("\n")].filter(Boolean);
    return listItem(codeSpan(shortSignature(field, options)), text.join("\n\n"));
  };
  return {
    kind: "text",
    docs: fields.flatMap(withFields).flatMap(({ docs }) => docs),
    write(writer) {
      const list = fields.every(isBare)
        ? fields.map((field) => codeSpan(shortSignature(field, options))).join(", ")
        : fields.map((field) => item(field, writer)).join("\n");
      return title && list ? `**${title}**\n\n${list}` : list;
    },
  };
}

/** A code block can hold no links, so they follow it. */
function linksPart(entries: readonly Entry[]): Part {
  return {
    kind: "text",
    write(writer) {
      const links = entries.flatMap((entry) => {
        const link = writer.linkToTarget(entry);
        const isOnThisPage = link === undefined || (link.startsWith("#") && isLocal(entry));
        return isOnThisPage ? [] : `[${codeSpan(spellingOfName(nameOf(entry)))}](${link})`;
      });
      return links.length > 0 ? `See ${[...new Set(links)].join(", ")}.` : "";
    },
  };
}

/** A plain name, of which a list would be long and empty. */
function isBare({ docs, shown }: Entry): boolean {
  return docs.length === 0 && shown.typeSpan === undefined;
}

function isLocal({ target, declaration }: Entry): boolean {
  return locationOf(target).file === declaration.member.file;
}

function referral(link: string | undefined, { target }: Entry): string {
  if (link === undefined) return "";
  const name =
    target.kind === "member"
      ? qualifiedNameOf(target.member)
      : basename(locationOf(target).file.path);
  return `See [${codeSpan(name)}](${link}).`;
}

function subjectsOf({ declaration: { member }, shown }: Entry): Subject[] {
  const own = { identity: member, isReexport: false };
  return shown === member ? [own] : [own, { identity: shown, isReexport: true }];
}

function subjectsIn(field: Entry): Subject[] {
  return withFields(field).flatMap(subjectsOf);
}

function fieldsOf({ bodies }: Entry): Entry[] {
  return bodies.flatMap(({ fields }) => fields);
}

function withFields(field: Entry): Entry[] {
  return [field, ...fieldsOf(field).flatMap(withFields)];
}

function withDescendants(entries: readonly Entry[]): Entry[] {
  const all = [...entries];
  for (const { bodies } of all)
    for (const { members } of bodies) for (const each of members) all.push(each);
  return all;
}

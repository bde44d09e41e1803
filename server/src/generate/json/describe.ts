// The API model as plain data.

import { parseDocComment } from "../../comments/doc-comment";
import { textOfDocs } from "../../comments/doc-text";
import { locationOf, type Location } from "../../resolve/evaluate/declaration";
import { doctestOf, exampleOf } from "../../resolve/documentation";
import { isFieldLike, type DocBlock } from "../../syntax/outline";
import { typeTextOf } from "../../syntax/outline/signature";
import { positionAt } from "../../workspace/files/positions";
import { CATEGORIES, nameOf, ownBodiesOf, parametersOf } from "../../api/api";
import type { Body, Category, Entry, Module } from "../../api/api";
import { shortSignature, type SourceOptions } from "../../api/signatures";
import { moduleNameOf } from "../paths";
import type { CommentDocs, EntryDocs, ModuleDocs, SourceLocation } from "./types";

export interface JsonOptions extends SourceOptions {
  /** How a file's absolute path is shown. */
  readonly showPath: (path: string) => string;
}

export function describeModule({ file, body }: Module, options: JsonOptions): ModuleDocs {
  const categories = Object.keys(CATEGORIES).map((name) => [
    name,
    describeAll(
      body.members.filter(({ category }) => category === name),
      options,
    ),
  ]);
  return {
    generator: "zig-doc-lsp",
    path: options.showPath(file.path),
    module: moduleNameOf(file.path),
    ...describeDocs(file.root.docs ? [file.root.docs] : []),
    fields: describeAll(body.fields, options),
    ...(Object.fromEntries(categories) as Record<Category, EntryDocs[]>),
  };
}

export function describeEntry(entry: Entry, options: JsonOptions): EntryDocs {
  const { declaration, shown, kind } = entry;
  const parameters = parametersOf(entry);
  const test = options.source ? doctestOf(declaration) : undefined;
  const bodies = ownBodiesOf(entry);
  const isContainer = ["struct", "enum", "union", "opaque", "error-set"].includes(kind);
  return {
    name: nameOf(entry),
    kind,
    public: declaration.member.isPublic || isFieldLike(shown),
    signature: shortSignature(entry, options, Infinity),
    type: typeTextOf(shown) ?? null,
    location: describeLocation(locationOf({ ...declaration, member: shown }), options),
    ...describeDocs(entry.docs),
    ...(test && { example: exampleOf(test) }),
    ...((shown.kind === "function" || parameters.length > 0) && {
      parameters: describeAll(parameters, options),
    }),
    ...((isContainer || bodies.length > 0) && describeBodies(bodies, options)),
  };
}

export function describeBodies(
  bodies: readonly Body[],
  options: JsonOptions,
): Pick<EntryDocs, "fields" | "methods" | "declarations"> {
  const members = bodies.flatMap((body) => body.members);
  const isMethod = ({ category }: Entry): boolean => category === "functions";
  return {
    fields: describeAll(
      bodies.flatMap((body) => body.fields),
      options,
    ),
    methods: describeAll(members.filter(isMethod), options),
    declarations: describeAll(
      members.filter((each) => !isMethod(each)),
      options,
    ),
  };
}

export function describeLocation({ file, span }: Location, options: JsonOptions): SourceLocation {
  const { line, character } = positionAt(file, span.start);
  return { path: options.showPath(file.path), line: line + 1, column: character + 1 };
}

export function describeDocs(blocks: readonly DocBlock[]): CommentDocs {
  return describeComment(blocks.map((block) => withoutMargin(textOfDocs(block))).join("\n\n"));
}

/** `text` is in Zig's Markdown. */
export function describeComment(text: string): CommentDocs {
  if (text.trim() === "") return { doc: null, summary: "", sections: [], deprecation: null };
  const { summary, sections, deprecation } = parseDocComment(text);
  return {
    doc: text,
    summary,
    sections: sections.map(({ kind, text, entries }) => ({
      kind,
      text,
      entries: entries.map(({ name, text }) => ({ name, text })),
    })),
    deprecation: deprecation
      ? { message: deprecation.message, replacement: deprecation.replacement?.path ?? null }
      : null,
  };
}

/** Drops the space after the markers, where every line has one, and white space at the ends. */
export function withoutMargin(text: string): string {
  const lines = text.split("\n").map((line) => line.trimEnd());
  const margin = lines.every((line) => line === "" || line.startsWith(" ")) ? 1 : 0;
  return lines
    .map((line) => line.slice(margin))
    .join("\n")
    .replace(/^\n+/, "")
    .trimEnd();
}

function describeAll(entries: readonly Entry[], options: JsonOptions): EntryDocs[] {
  return entries.map((entry) => describeEntry(entry, options));
}

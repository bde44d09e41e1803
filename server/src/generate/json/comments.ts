// Doc comments as plain data.

import { parseDocComment, type Deprecation } from "../../comments/doc-comment";
import { textOfDocs } from "../../comments/doc-text";
import { deprecationIn } from "../../api/deprecation";
import type { DocBlock } from "../../syntax/outline";
import type { CommentDocs } from "./types";

export function describeDocs(blocks: readonly DocBlock[]): CommentDocs {
  const text = blocks.map((block) => withoutMargin(textOfDocs(block))).join("\n\n");
  // Only with its block does a comment know what it is about.
  const deprecation = blocks.map(deprecationIn).find((each) => each !== undefined);
  return { ...describeComment(text), deprecation: describeDeprecation(deprecation) };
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
    deprecation: describeDeprecation(deprecation),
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

function describeDeprecation(deprecation: Deprecation | undefined): CommentDocs["deprecation"] {
  if (deprecation === undefined) return null;
  return { message: deprecation.message, replacement: deprecation.replacement?.path ?? null };
}

// The words that start a section, and the three ways to write them.
import type { Paragraph, Span } from "../markdown/ast";

export type SectionKind =
  | "summary"
  | "type"
  | "parameters"
  | "returns"
  | "errors"
  | "examples"
  | "notes"
  | "warnings"
  | "see-also"
  | "deprecated";

export interface Marker {
  kind: SectionKind;
  form: "label" | "tag";
  /** With the spaces after it. */
  length: number;
}

const WORDS: Record<SectionKind, string[]> = {
  summary: ["summary", "brief"],
  type: ["type"],
  parameters: [
    "parameters",
    "parameter",
    "function parameters",
    "params",
    "param",
    "arguments",
    "argument",
    "args",
    "arg",
  ],
  returns: ["returns", "return", "return value"],
  errors: ["errors", "error", "throws"],
  examples: ["examples", "example"],
  notes: ["notes", "note"],
  warnings: ["warnings", "warning", "caution"],
  "see-also": ["see also", "seealso", "see"],
  deprecated: ["deprecated"],
};

const KINDS = new Map(
  Object.entries(WORDS).flatMap(([kind, words]) =>
    words.map((word) => [word, kind as SectionKind]),
  ),
);

const TAG = /^@(see also|[a-z]+)(?::|(?=\[(?:in|out)|\s|$))\s*/i;
const LABEL = /^(\*\*|__|\*|_|)([a-z]+(?: [a-z]+)?)(?::\1|\1:)(?:\s+|$)/i;

export function kindOfTitle(title: string): SectionKind | undefined {
  return KINDS.get(title.trim().replace(/:$/, "").toLowerCase());
}

/** The tag or label that a line starts with. */
export function readMarker(line: string): Marker | undefined {
  const tag = TAG.exec(line);
  // `@Type` is a builtin.
  if (tag?.[1] === "Type") return undefined;
  const match = tag ?? LABEL.exec(line);
  const kind = match && kindOfTitle(match.at(-1)!);
  return kind ? { kind, form: tag ? "tag" : "label", length: match[0].length } : undefined;
}

/** A paragraph's lines, but for those that start in the middle of code, a link or emphasis. */
export function freeLines(paragraph: Paragraph): Span[] {
  let index = 0;
  return paragraph.lines.filter((line) => {
    while ((paragraph.inlines[index]?.end ?? Infinity) <= line.start) index++;
    const inline = paragraph.inlines[index];
    return !inline || inline.kind === "text" || inline.start >= line.start;
  });
}

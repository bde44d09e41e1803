// The named entries of a section about parameters or errors.
import type { Block, Span } from "../markdown/ast";

export interface SectionEntry {
  /** As written: `count`, `error.Full` or `Full`. */
  name: string;
  /** Where the name stands. */
  range: Span;
  /** What is said about it, on one line, in Zig's Markdown. */
  text: string;
}

const NAME = String.raw`(?<name>(?:error\.)?[A-Za-z_]\w*)`;
const KEYWORD = String.raw`(?:(?:comptime|noalias) +(?=[A-Za-z_]))?`;
const QUOTED_NAME = String.raw`(?<quote>\*\*\`|\`|\*\*|)${KEYWORD}${NAME}(?:\`\*\*|\`|\*\*|)`;
const SEPARATOR = String.raw`(?::|\s+(?:--?|[–—:]))(?:\s+|$)`;
/** A type that cannot be taken for a name, as in `@param u8 count` or `@param []const T items`. */
const TYPE = String.raw`(?:(?:[?*]|\[[\w*:]{0,20}\]){1,9}(?:const )?[\w.]+|[iuf]\d+|[iu]size|bool|anytype) +(?=[a-z_])`;
/** Doxygen's direction and a type may come before the name. */
const TAG_ENTRY = new RegExp(
  String.raw`^(?:\[[a-z, ]+\]\s*|\{[^{}]*\}\s*)?${KEYWORD}(?:${TYPE})?${QUOTED_NAME}(?:${SEPARATOR}|\s+|$)`,
  "d",
);
const ENTRY = new RegExp(String.raw`^${QUOTED_NAME}(?:(?<separator>${SEPARATOR})|\s+|$)`, "d");

/** The entry of a tag such as `@param count How many.`, and where its description starts. */
export function readTagEntry(
  text: string,
  body: Span,
): { entry: SectionEntry; descriptionStart: number } | undefined {
  const match = TAG_ENTRY.exec(text.slice(body.start, body.end));
  if (!match) return undefined;
  return { entry: entryOf(text, body, match), descriptionStart: body.start + match[0].length };
}

/** Entries written as list items or table rows. */
export function readEntries(text: string, blocks: readonly Block[]): SectionEntry[] {
  return blocks.flatMap((block) => {
    if (block.kind === "list") {
      return block.items.flatMap(({ blocks: [first] }) =>
        first?.kind === "paragraph" ? readItem(text, first) : [],
      );
    }
    if (block.kind !== "table") return [];
    return block.rows.slice(block.hasHeader ? 1 : 0).flatMap((row) => {
      const [entry] = row[0] ? readItem(text, row[0]) : [];
      const last = row.at(-1)!;
      return entry?.text === "" ? { ...entry, text: oneLine(text, last) } : [];
    });
  });
}

/** Entries written as lines of a paragraph, each running up to the next. */
export function readLineEntries(text: string, lines: readonly Span[], end: number): SectionEntry[] {
  const found = lines.flatMap((line) => {
    const match = ENTRY.exec(text.slice(line.start, line.end));
    return match?.groups?.separator ? { start: line.start, match } : [];
  });
  return found.map(({ start, match }, index) =>
    entryOf(text, { start, end: found[index + 1]?.start ?? end }, match),
  );
}

/** A bare word is a name only before a separator: "- Must be aligned" names nothing. */
function readItem(text: string, item: Span): SectionEntry[] {
  const match = ENTRY.exec(text.slice(item.start, item.end));
  const { quote, separator, name } = match?.groups ?? {};
  const isName = quote?.includes("`") || separator || name?.startsWith("error.");
  return match && isName ? [entryOf(text, item, match)] : [];
}

function entryOf(text: string, whole: Span, match: RegExpExecArray): SectionEntry {
  const [start, end] = match.indices!.groups!.name!;
  return {
    name: match.groups!.name!,
    range: { start: whole.start + start, end: whole.start + end },
    text: oneLine(text, { start: whole.start + match[0].length, end: whole.end }),
  };
}

function oneLine(text: string, { start, end }: Span): string {
  return text.slice(start, end).replace(/\s+/g, " ").trim();
}

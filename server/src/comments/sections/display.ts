import type { DocComment } from "../parsed-comment";
import type { Block, Inline, List, Paragraph, Span } from "../markdown/ast";
import { parseInlines } from "../markdown/parse-inlines";
import type { Section, SectionKind } from "./index";
import { readTagEntry } from "./entries";

const TITLES: Record<SectionKind, string | undefined> = {
  summary: undefined,
  type: "Type",
  parameters: "Parameters",
  returns: "Returns",
  errors: "Errors",
  examples: "Example",
  notes: "Note",
  warnings: "Warning",
  "see-also": "See also",
  deprecated: "Deprecated",
};

/** The blocks to show. Autodoc runs tags together in one paragraph; here each gets a title. */
export function blocksWithTidyTags(comment: DocComment): readonly Block[] {
  if (!comment.text.includes("@")) return comment.blocks;
  const sectionsAt = new Map(comment.sections.map((section) => [section.range.start, section]));
  const blocks: Block[] = [];
  let run: { kind: SectionKind; list: List } | undefined;
  for (const block of comment.blocks) {
    const hasTag = (line: Span): boolean => sectionsAt.get(line.start)?.form === "tag";
    if (block.kind !== "paragraph" || !block.lines.some(hasTag)) {
      blocks.push(block);
      continue;
    }
    for (const lines of splitBefore(block.lines, sectionsAt)) {
      const section = sectionsAt.get(lines[0]!.start);
      if (section?.form !== "tag") {
        blocks.push(paragraphOf(comment.text, [], lines, 0));
        continue;
      }
      const entry = entryParagraph(comment.text, section, lines);
      if (!entry) {
        blocks.push(paragraphOf(comment.text, titleOf(section), lines, section.body.start));
        continue;
      }
      if (run?.kind !== section.kind || run.list !== blocks.at(-1)) {
        run = {
          kind: section.kind,
          list: { kind: "list", ...section.range, tight: true, items: [] },
        };
        blocks.push(paragraphOf(comment.text, titleOf(section), lines, Infinity), run.list);
      }
      run.list.items.push({ ...section.range, marker: section.range, blocks: [entry] });
    }
  }
  return blocks.filter((block) => block.kind !== "paragraph" || block.inlines.length > 0);
}

function splitBefore(lines: readonly Span[], starts: ReadonlyMap<number, unknown>): Span[][] {
  const parts: Span[][] = [];
  for (const line of lines) {
    if (parts.length === 0 || starts.has(line.start)) parts.push([line]);
    else parts.at(-1)!.push(line);
  }
  return parts;
}

function titleOf({ kind, range }: Section): Inline[] {
  const title = TITLES[kind];
  if (title === undefined) return [];
  return [{ kind: "strong", ...range, inlines: [{ kind: "text", ...range, text: `${title}:` }] }];
}

/** "`name` [in] — description", for a tag that names a parameter or an error. */
function entryParagraph(text: string, section: Section, lines: Span[]): Paragraph | undefined {
  const body = { start: section.body.start, end: lines.at(-1)!.end };
  const found =
    section.entries.length === 1 && body.start < lines[0]!.end && readTagEntry(text, body);
  if (!found) return undefined;
  const { name, range } = found.entry;
  const head: Inline[] = [{ kind: "code", ...range, text: name, content: range, closed: true }];
  const qualifier = /^[[{].*[\]}]/s.exec(text.slice(body.start, range.start))?.[0];
  const suffix = (qualifier ? ` ${qualifier}` : "") + (found.entry.text === "" ? "" : " —");
  if (suffix !== "") head.push({ kind: "text", ...range, text: suffix });
  return paragraphOf(text, head, lines, found.descriptionStart);
}

/** `head`, and then what the lines hold from the offset `from` on. */
function paragraphOf(text: string, head: Inline[], whole: Span[], from: number): Paragraph {
  const span = { start: whole[0]!.start, end: whole.at(-1)!.end };
  const lines = whole
    .filter((line) => line.end > from)
    .map(({ start, end }) => ({ start: Math.max(start, from), end }));
  const rest = parseInlines(text, lines);
  const gap: Inline[] =
    head.length > 0 && rest.length > 0 ? [{ kind: "text", ...span, text: " " }] : [];
  return { kind: "paragraph", ...span, lines, inlines: [...head, ...gap, ...rest] };
}

import type { Block, Paragraph, Span } from "../markdown/ast";
import { parseBlocks } from "../markdown/parse-blocks";
import { withoutControls } from "../markdown/safety";
import { allBlocks, textOf } from "../markdown/walk";
import { readEntries, readLineEntries, readTagEntry, type SectionEntry } from "./entries";
import { freeLines, kindOfTitle, readMarker } from "./markers";
import type { Marker, SectionKind } from "./markers";

export type { SectionEntry, SectionKind };

export interface Section {
  kind: SectionKind;
  /** `# Example`, `Parameters:` or `@param`. Each tag is a section of its own. */
  form: "heading" | "label" | "tag";
  /** From the heading, label or tag to the end of the content. */
  range: Span;
  /** The content alone. */
  body: Span;
  /** The content in Zig's Markdown, without its common indentation. */
  text: string;
  /** What a section about parameters or errors names; empty for other kinds. */
  entries: SectionEntry[];
}

/** The sections of a comment, in order. They never overlap. */
export function findSections(text: string, blocks: readonly Block[]): Section[] {
  const drafts: Draft[] = [];
  let open: Draft | undefined;
  for (const block of blocks) {
    if (open && !continues(open, block)) open = undefined;
    const kind = block.kind === "heading" ? kindOfTitle(textOf(block.inlines)) : undefined;
    if (kind && block.kind === "heading") {
      open = draft(kind, "heading", block, block.end);
      open.level = block.level;
      drafts.push(open);
    } else if (block.kind === "paragraph") {
      open = readParagraph(text, block, open, drafts);
    } else if (open) {
      open.blocks.push(block);
      open.end = block.end;
    }
  }
  return drafts.map((each) => finish(text, each));
}

/** One line of plain text: the summary section, or what precedes the first empty line or tag. */
export function summaryOf(text: string, blocks: Block[], sections: readonly Section[]): string {
  const section = sections.find(({ kind }) => kind === "summary");
  if (section?.text) return firstLinesOf(section.text, parseBlocks(section.text));
  const tag = sections.find(({ form }) => form === "tag");
  if (!tag) return firstLinesOf(text, blocks);
  const beforeTags = text.slice(0, tag.range.start);
  if (tag.kind === "deprecated" && beforeTags.trim() === "") {
    return `Deprecated: ${firstLinesOf(tag.text, parseBlocks(tag.text))}`.replace(/: $/, ".");
  }
  return firstLinesOf(beforeTags, parseBlocks(beforeTags));
}

interface Draft extends Span {
  kind: SectionKind;
  form: Section["form"];
  level?: number;
  bodyStart: number;
  /** The lines of paragraphs in the content, and its other blocks. */
  paragraphs: { lines: Span[]; end: number }[];
  blocks: Block[];
}

function draft(kind: SectionKind, form: Draft["form"], at: Span, bodyStart: number): Draft {
  return { kind, form, start: at.start, end: at.end, bodyStart, paragraphs: [], blocks: [] };
}

/** A heading reaches to its next peer; a label or tag only over what it introduces. */
function continues(open: Draft, block: Block): boolean {
  if (block.kind === "heading") return block.level > (open.level ?? Infinity);
  if (open.form === "heading") return true;
  if (block.kind === "paragraph") return open.end <= open.bodyStart;
  return block.kind !== "thematic-break";
}

function readParagraph(
  text: string,
  paragraph: Paragraph,
  open: Draft | undefined,
  drafts: Draft[],
): Draft | undefined {
  const free = new Set(freeLines(paragraph));
  let part: Draft["paragraphs"][number] | undefined;
  let previous: string | undefined;
  for (const line of paragraph.lines) {
    const content = text.slice(line.start, line.end);
    const marker = free.has(line) ? readMarker(content) : undefined;
    let { start } = line;
    if (marker && startsSection(text, marker, content, previous, open)) {
      start += marker.length;
      drafts.push((open = draft(marker.kind, marker.form, line, start)));
      part = undefined;
    }
    previous = content;
    if (!open) continue;
    if (!part) open.paragraphs.push((part = { lines: [], end: 0 }));
    if (free.has(line)) part.lines.push({ start, end: line.end });
    open.end = part.end = line.end;
  }
  return open;
}

/** In lower case, `errors:` may just as well end a wrapped sentence, or name a parameter. */
function startsSection(
  text: string,
  marker: Marker,
  line: string,
  previousLine: string | undefined,
  open: Draft | undefined,
): boolean {
  if (marker.form === "tag" || !/^[a-z]/.test(line)) return true;
  const openInLowerCase = open?.form === "label" && /[a-z]/.test(text[open.start]!);
  if (open?.kind === "parameters" && open.form !== "tag") {
    return openInLowerCase && marker.kind !== "type" && marker.kind !== "parameters";
  }
  return previousLine === undefined || openInLowerCase || /[.!?]$/.test(previousLine.trimEnd());
}

function finish(text: string, section: Draft): Section {
  const { kind, form, start, end, bodyStart } = section;
  const source = text.slice(bodyStart, end);
  const body = { start: end - source.trimStart().length, end };
  const entries = kind === "parameters" || kind === "errors" ? entriesOf(text, section, body) : [];
  return { kind, form, range: { start, end }, body, text: dedent(source), entries };
}

function entriesOf(text: string, section: Draft, body: Span): SectionEntry[] {
  if (section.form === "tag" && !text.slice(section.bodyStart, body.start).includes("\n")) {
    const entry = readTagEntry(text, { start: body.start, end: section.paragraphs[0]!.end })?.entry;
    // `@throws if the queue is full` names no error.
    return entry && (section.kind === "parameters" || namesAnError(text, entry)) ? [entry] : [];
  }
  return (
    [
      ...section.paragraphs.flatMap(({ lines, end }) => readLineEntries(text, lines, end)),
      ...readEntries(text, section.blocks),
    ]
      // A heading reaches far, and may have the function's errors below it too.
      .filter(({ name }) => section.kind === "errors" || !name.startsWith("error."))
      .sort((left, right) => left.range.start - right.range.start)
  );
}

/** Whether a word is set off as a name, or is capitalised and no usual start of a sentence. */
function namesAnError(text: string, { name, range }: SectionEntry): boolean {
  if (name.startsWith("error.") || /[`*:]/.test(text[range.end] ?? "")) return true;
  return /^[A-Z]/.test(name) && !/^(?:If|When|On|An?|Any|The|No|None|Never|Only)$/.test(name);
}

/** The first line stands beside the marker, so its indentation says nothing. */
function dedent(source: string): string {
  const [first = "", ...rest] = source.split("\n").map((line) => line.trimEnd());
  let indent = Infinity;
  for (const line of rest) if (line !== "") indent = Math.min(indent, line.search(/\S/));
  return [first, ...rest.map((line) => line.slice(indent))].join("\n").trim();
}

function firstLinesOf(text: string, blocks: Block[]): string {
  const emptyLine = /\n[ \t\r]*\n/g;
  emptyLine.lastIndex = blocks[0]?.start ?? 0;
  const end = emptyLine.exec(text)?.index ?? text.length;
  const words = allBlocks({ blocks })
    .filter((block) => block.start < end)
    .map((block) => ("inlines" in block ? textOf(block.inlines) : ""));
  return withoutControls(words.join(" ").replace(/\s+/g, " ").trim());
}

// Which entries of a section about parameters are meant as the names of parameters.

import type { Section, SectionEntry } from "../../comments/doc-comment";
import { lineStart } from "../../syntax/lines";
import type { Parameters } from "./parameters";

const LINE_HEAD = /^( *)(?:(?:[-*+]|\d+[.)]) +)?[*`]{0,3}(\w+)/gm;
const COMMAND_LINE_TYPE =
  /^\[\*?(?::null)?\](?:const )?\??\[[*:0]*\](?:const )?u8$|\bArg(?:s|Iterator)/;

interface List {
  readonly text: string;
  readonly section: Section;
  readonly parameters: Parameters;
}

/** A named reason why some entries of a list are about something else. */
interface Stray {
  readonly name: string;
  readonly among: (entries: readonly SectionEntry[], list: List) => readonly SectionEntry[];
}

/** Each sees the entries that those before it have left. */
export const STRAYS: readonly Stray[] = [
  { name: "command-line", among: (entries, list) => (isAboutCommandLine(list) ? entries : []) },
  { name: "nested-entry", among: nestedEntries },
  { name: "later-list", among: laterLists },
  {
    // More may follow a name in its backticks, as in `fn hash(K) u64`; only a type leaves it a name.
    name: "code-entry",
    among: (entries, { text }) =>
      entries.filter(
        ({ range }) => text[range.start - 1] === "`" && !/[`:]/.test(text[range.end] ?? ""),
      ),
  },
  { name: "remark", among: (entries, list) => entries.filter((entry) => isRemark(entry, list)) },
];

export function sectionEntries(
  text: string,
  sections: readonly Section[],
  parameters: Parameters,
): SectionEntry[] {
  return sections.flatMap((section) => {
    const all =
      section.form === "tag"
        ? section.entries.map((entry) => withoutType(text, entry, parameters))
        : section.entries;
    if (all.every(({ name }) => parameters.has(name))) return all;
    const kept = new Set(all);
    for (const { among } of STRAYS)
      for (const stray of among([...kept], { text, section, parameters })) kept.delete(stray);
    return [...kept];
  });
}

/** The "arguments" of a function that is handed the command line are the program's. */
function isAboutCommandLine({ text, section, parameters }: List): boolean {
  if (parameters.owner.name === "main") return true;
  const title = text.slice(section.range.start, section.body.start);
  if (!/arg/i.test(title) || section.entries.some(({ name }) => parameters.has(name))) return false;
  return ["args", "argv"].some((name) => COMMAND_LINE_TYPE.test(parameters.typeOf(name)));
}

/** In `@param Allocator gpa`, the name is the second word. */
function withoutType(text: string, entry: SectionEntry, parameters: Parameters): SectionEntry {
  if (parameters.has(entry.name)) return entry;
  const [, gap, name = ""] =
    /^( +)(\w+)/.exec(text.slice(entry.range.end, entry.range.end + 100)) ?? [];
  if (!parameters.typeOf(name).split(/\W+/).includes(entry.name)) return entry;
  const start = entry.range.end + gap!.length;
  return { ...entry, name, range: { start, end: start + name.length } };
}

/** Those that are indented below a parameter, and so describe its parts. */
function nestedEntries(entries: readonly SectionEntry[], list: List): SectionEntry[] {
  const { text, parameters } = list;
  const { body } = list.section;
  const from = lineStart(text, body.start);
  const inner = new Set<number>();
  let parentDepth = Infinity;
  for (const { index, 0: head, 1: indentation, 2: name } of text
    .slice(from, body.end)
    .matchAll(LINE_HEAD)) {
    if (indentation!.length > parentDepth) inner.add(from + index + head.length);
    else parentDepth = parameters.has(name!) ? indentation!.length : Infinity;
  }
  return entries.filter(({ range }) => inner.has(range.end));
}

/** A later list, with words of its own above it, is about something else unless it names a parameter. */
function laterLists(entries: readonly SectionEntry[], { text, parameters }: List): SectionEntry[] {
  const lists: SectionEntry[][] = [];
  for (const [index, entry] of entries.entries()) {
    const previous = entries[index - 1];
    if (previous && !isInterrupted(text, previous, entry)) lists.at(-1)!.push(entry);
    else lists.push([entry]);
  }
  return lists
    .filter((list, index) => index > 0 && !list.some(({ name }) => parameters.has(name)))
    .flat();
}

function isInterrupted(text: string, previous: SectionEntry, next: SectionEntry): boolean {
  const [own = "", ...between] = text
    .slice(lineStart(text, previous.range.start), lineStart(text, next.range.start))
    .split("\n");
  const depth = own.search(/\S/);
  return between.some(
    (line, index) =>
      line.trim() !== "" &&
      line.search(/\S/) <= depth &&
      !/^\s*[-*+|]/.test(line) &&
      (/:\s*$/.test(line) || between[index - 1]?.trim() === ""),
  );
}

/** `Default: 5` and `TODO: …` may stand among the entries. */
function isRemark({ name, range }: SectionEntry, { text, section, parameters }: List): boolean {
  if (text[range.start - 1] === "`" || parameters.has(name)) return false;
  if (/^(?:none|default|defaults|todo|https?)$/i.test(name)) return true;
  return section.form !== "tag" && /^[A-Z][A-Za-z]+$/.test(name);
}

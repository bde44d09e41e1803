// Lines of `name: text` that have no heading, and are known as parameters by the company they keep.

import { allBlocks, type DocComment, type SectionEntry } from "../../comments/doc-comment";
import { kindOfTitle } from "../../comments/sections/markers";
import { lineEnd } from "../../syntax/lines";
import { spanAt } from "../../syntax/span";
import type { Parameters } from "./parameters";

/** An empty line, or an entry with what stands before and after its name. */
const LINE =
  /^[ \t]*$|^( *(?:[-*+] +)?(?:\*\*)?[`@]?)([A-Za-z_]\w*)(`?(?:\*\*)?(?::| +[:–—-]-?)) +\S/gm;
const MIN_REAL_ENTRIES = 2;

export function listedEntries(comment: DocComment, parameters: Parameters): SectionEntry[] {
  const { text } = comment;
  if (parameters.list.members.length < MIN_REAL_ENTRIES || !text.includes("\n")) return [];
  const lists = new Map<string, SectionEntry[]>();
  let paragraph = 0;
  for (const { index, 1: before, 2: name, 3: after } of text.matchAll(LINE)) {
    if (name === undefined) paragraph++;
    if (name === undefined || isRemark(name, before!, parameters)) continue;
    const start = index + before!.length;
    const range = { start, end: start + name.length };
    const entry = { name, range, text: text.slice(range.end, lineEnd(text, range.end)) };
    const layout = `${paragraph} ${before} ${after!.replace(/ +/, "")}`;
    if (!lists.get(layout)?.push(entry)) lists.set(layout, [entry]);
  }
  return [...lists.values()].flatMap((list) => {
    const real = list.filter(({ name }) => parameters.has(name)).length;
    if (real < MIN_REAL_ENTRIES || real < list.length - real) return [];
    const fences = allBlocks(comment).filter(({ kind }) => kind === "code-block");
    return list.filter(({ range }) => !spanAt(fences, range.start));
  });
}

/** `returns: …` and `Default: …` are laid out like entries. */
function isRemark(name: string, before: string, parameters: Parameters): boolean {
  if (parameters.has(name)) return false;
  if (/^(?:ret|retval|result|returned)$/.test(name) || kindOfTitle(name)) return true;
  return (
    !before.endsWith("`") &&
    /^(?:[A-Z]\w|(?:default|todo|pre|post|(?:pre|post)condition)s?$)/.test(name)
  );
}

// Adds to a comment's list of errors those that it lacks, in the form of its last entry.

import type { Account } from "../../api/account";
import type { DocComment } from "../../comments/doc-comment";
import { DocOffsets, parseDocs } from "../../comments/doc-text";
import type { Section } from "../../comments/sections";
import { indentationAt, lineBreakAt, lineEnd, lineStart } from "../../syntax/lines";
import type { DocBlock } from "../../syntax/outline";
import type { TextEdit } from "../../syntax/span";
import { spellingOfName } from "../../syntax/tokens";

export interface ErrorToList {
  readonly name: string;
  readonly account: Account | undefined;
}

/** What stands around the name of an entry, and where in the comment the next one goes. */
interface EntryForm {
  readonly before: string;
  readonly after: string;
  readonly end: number;
}

const MAX_SUMMARY_LENGTH = 80;

/** `errors` is asked only where there is a list. */
export function errorListEdit(
  block: DocBlock,
  errors: () => readonly ErrorToList[],
): TextEdit | undefined {
  const comment = parseDocs(block);
  const section = comment.sections.findLast(({ kind }) => kind === "errors");
  const form = section && formOf(section, comment);
  if (form === undefined) return undefined;
  const words = new Set(comment.text.match(/\w+/g));
  const missing = errors().filter(({ name }) => !words.has(name) && spellingOfName(name) === name);
  if (missing.length === 0) return undefined;

  const lines = missing.map(({ name, account }, index) => {
    const before = form.before.replace(/\d+(?=[.)] )/, (number) =>
      String(Number(number) + index + 1),
    );
    const summary = account && account.summary.length <= MAX_SUMMARY_LENGTH ? account.summary : "";
    // A summary is plain text, so one with marks in it would not read back the same.
    const said = /[*_`[<\\]/.test(summary) ? "" : summary;
    return `${before}${name}${form.after} ${said}`.trimEnd();
  });
  const { text } = block.file;
  const at = lineEnd(text, new DocOffsets(block).toFile(form.end));
  const newLine = lineBreakAt(text, at) + indentationAt(text, at) + block.marker;
  return { start: at, end: at, text: lines.map((line) => newLine + line).join("") };
}

/** None for prose and for a table. */
function formOf(
  { entries, body, range, form }: Section,
  { text, blocks }: DocComment,
): EntryForm | undefined {
  const last = entries.at(-1);
  if (last === undefined)
    return body.start === body.end && form !== "tag"
      ? { before: " - `error.", after: "`:", end: range.end }
      : undefined;
  const holder = blocks.findLast(({ start }) => start <= last.range.start)!;
  const before = text.slice(lineStart(text, last.range.start), last.range.start);
  const startsLine = /^[\s>]*(?:[-*+] +|\d+[.)] +|@\w+ +)?[*`]*$/.test(before);
  if (holder.kind === "table" || !startsLine) return undefined;
  const [after] = /^[*`]*(?::| +(?:--?|[–—:])(?= |$))?/m.exec(text.slice(last.range.end))!;
  const prefix = last.name.startsWith("error.") ? "error." : "";
  return { before: before + prefix, after, end: Math.min(holder.end, range.end) };
}

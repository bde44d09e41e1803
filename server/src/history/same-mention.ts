// Finding a mention again in an earlier version of its file.

import { qualifiedNameOf } from "../resolve/qualified-name";
import { lineEnd, lineStart } from "../syntax/lines";
import type { DocBlock, Member } from "../syntax/outline";
import { docBlockAt } from "../syntax/outline/navigation";
import type { SourceFile } from "../syntax/source-file";
import type { Span } from "../syntax/span";
import { counterpartOf } from "./counterpart";
import { documentedBy } from "./suspects";

/** A line such as "Caller owns `memory`." may stand in any number of comments. */
const MAX_CANDIDATES = 200;

/** Where the name at `span` of `file` stood in the same comment of `old`, even if that was reworded. */
export function sameMentionIn(old: SourceFile, file: SourceFile, span: Span): number | undefined {
  if (old.text === file.text) return span.start;
  const block = docBlockAt(file, span.start);
  if (block === undefined) return undefined;
  const candidates = occurrencesIn(old, file.text.slice(span.start, span.end));
  const place = placeOf(block);
  const line = lineAround(file.text, span.start);
  const hasLine = (offsets: number[]): boolean =>
    offsets.some((offset) => lineAround(old.text, offset) === line);
  const documented = documentedBy(block);
  const all = [...candidates];
  const found =
    all.find(([each]) => placeOf(each) === place) ??
    all.find(([each, offsets]) => hasLine(offsets) && mayHaveBecome(each, block)) ??
    // It may be reworded, on a declaration that was indented or renamed.
    all.find(
      ([each]) =>
        documentedBy(each)?.name === documented?.name && successorOf(each, file) === documented,
    ) ??
    (all.length > 0 && documented
      ? candidateOn(counterpartOf(documented, old), candidates)
      : undefined);
  if (found === undefined) return undefined;
  const [, offsets] = found;
  const edges = (text: string, start: number): string =>
    `${text[start - 1]}${text[start + span.end - span.start]}`;
  return (
    offsets.find((offset) => lineAround(old.text, offset) === line) ??
    offsets.find((offset) => edges(old.text, offset) === edges(file.text, span.start))
  );
}

/** What a comment documents, in words that hold for any version of the file. */
export function placeOf(block: DocBlock): string {
  const member = documentedBy(block);
  return `${block.marker} ${member ? qualifiedNameOf(member) : ""}`;
}

/** Not so for a comment that was copied from a declaration which still has it. */
function mayHaveBecome(old: DocBlock, block: DocBlock): boolean {
  const documented = documentedBy(block);
  return old.marker === block.marker && (successorOf(old, block.file) ?? documented) === documented;
}

/** What the declaration that `old` documents is in `file`. */
function successorOf(old: DocBlock, file: SourceFile): Member | undefined {
  const documented = documentedBy(old);
  return documented && counterpartOf(documented, file);
}

function candidateOn(
  member: Member | undefined,
  candidates: ReadonlyMap<DocBlock, number[]>,
): [DocBlock, number[]] | undefined {
  const offsets = member?.docs && candidates.get(member.docs);
  return offsets && [member!.docs!, offsets];
}

function occurrencesIn(file: SourceFile, word: string): Map<DocBlock, number[]> {
  const { text } = file;
  const found = new Map<DocBlock, number[]>();
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    if (/\w/.test(`${text[at - 1]}${text[at + word.length] ?? ""}`)) continue;
    // The test of the line spares a scan of a file that has the word only in its code.
    const isInDocs = /^\s*\/\/[/!]/.test(text.slice(lineStart(text, at), at));
    const block = isInDocs ? docBlockAt(file, at) : undefined;
    if (block && !found.get(block)?.push(at)) found.set(block, [at]);
    if (found.size > MAX_CANDIDATES) break;
  }
  return found;
}

/** The line without its indentation, cut in two at `offset`. */
function lineAround(text: string, offset: number): string {
  const before = text.slice(lineStart(text, offset), offset).trimStart();
  return `${before}\n${text.slice(offset, lineEnd(text, offset))}`;
}

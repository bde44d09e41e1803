import { DocOffsets, parseDocs } from "../comments/doc-text";
import type { Environment } from "../resolve/evaluate/environment";
import { bareEntriesIn } from "./entries";
import { mentionsIn, type Mention as CodeMention, type MentionOptions } from "./mentions";
import type { DocBlock } from "../syntax/outline";
import type { Span } from "../syntax/span";

/** A mention, or a name without backticks that heads an entry, as in `- count: …` or `@param count`. */
export interface Mention extends Omit<CodeMention, "holder"> {
  readonly holder: Span;
}

const ENTRY = /^\s*\/\/\/ *(?:[@\\]\w+ |(?:(?:[-*+]|\d+[.)]) +)?[*_]*[\w.]+[*_]* *[-:(–—])/m;

/** From the text alone, of a comment or of one of its lines. */
export function mayNameSomething(text: string): boolean {
  return text.includes("`") || ENTRY.test(text);
}

/** It looks no farther than the file and its imports: a whole package cannot be read at each commit. */
export function namedIn(
  block: DocBlock,
  env: Environment,
  { only, parsed = parseDocs(block), farthest = "file" }: MentionOptions,
): Mention[] {
  const mentions = mentionsIn(block, env, { parsed, only, farthest });
  if (!ENTRY.test(block.file.text.slice(block.start, block.end))) return mentions;
  const offsets = new DocOffsets(block);
  const entries = parsed.sections
    .flatMap((section) => section.entries)
    .flatMap(({ name: written, range }): Mention[] => {
      const name = written.replace(/^error\./, "");
      const span = offsets.toFileSpan({ start: range.end - name.length, end: range.end });
      if (parsed.text[range.end] === "`" || only?.({ ...span, name }) === false) return [];
      const { declarations = [] } =
        bareEntriesIn(block, env).find(({ end }) => end === span.end) ?? {};
      const [target] = declarations;
      const parts = [{ ...span, name, isCalled: false, declarations }];
      return [
        {
          ...span,
          form: "name",
          place: "span",
          holder: range,
          parts,
          target,
          nearness: target && "own",
        },
      ];
    });
  return [...mentions, ...entries];
}

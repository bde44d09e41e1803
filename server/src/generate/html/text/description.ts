// The sentence that stands for a page, in its head and in llms.txt.

import type { Account } from "../../../api/account";
import { textOf } from "../../../comments/doc-comment";
import { parseDocs } from "../../../comments/doc-text";
import { withoutControls } from "../../../comments/markdown/safety";
import { wordsOf } from "./guide-inlines";
import type { Guide } from "./guide-title";

const MAX_LENGTH = 2000;
const MAX_BLOCKS = 12;

/** Its first paragraph that is more than badges, links or a logo. */
export function descriptionOfGuide({ page, blocks }: Guide): string | undefined {
  for (const block of blocks.slice(0, MAX_BLOCKS)) {
    if (block.kind !== "paragraph") continue;
    const inlines = [...page.inlinesOf(block.text.slice(0, MAX_LENGTH))];
    if (hasWords(wordsOf(inlines.filter(({ kind }) => kind !== "link"))))
      return wordsOf(inlines).replace(/\s+/g, " ").trim();
  }
  return undefined;
}

/** Its summary, unless its docs open with a logo. */
export function descriptionOf({ docs: [first], summary, member }: Account): string {
  if (first === undefined || member !== undefined) return summary;
  const paragraphs = parseDocs(first).blocks.flatMap((each) =>
    each.kind === "paragraph" ? [each.inlines] : [],
  );
  const told = paragraphs.find((inlines) =>
    hasWords(textOf(inlines.filter(({ kind }) => kind !== "image"))),
  );
  return told === undefined || told === paragraphs[0]
    ? summary
    : withoutControls(textOf(told).replace(/\s+/g, " ").trim());
}

function hasWords(text: string): boolean {
  return /\p{L}/u.test(text);
}

import { allBlocks, codeSpans } from "../../comments/doc-comment";
import type { Code, CodeBlock } from "../../comments/doc-comment";
import { indentationAt, lineBreakAt, lineStart } from "../../syntax/lines";
import type { Span } from "../../syntax/span";
import type { Fix } from "../diagnostic";
import type { Comment, Violation, Rule } from "../rule";

/** A name or a path, with any call; no longer than a fix should guess at. */
const WORD_AFTER = /^[.@*?&-]{0,2}\w+(?:[.-]\w+)*(?:\([^()`\n]*\))?/;
const WORD_BEFORE = /[.@]?\w+(?:\.\w+)*(?:\(\))?$/;
const FENCE_LINE = /(\n[ \t>]*)(`{3,})([^`\n]*)$/gm;
const REACH = 100;

export const unclosedCode: Rule = {
  code: "unclosed-code",
  defaultLevel: "warning",
  description: "A code span or fence that never closes.",
  onComment: check,
};

function check(comment: Comment): Violation[] {
  if (!comment.parsed.text.includes("`")) return [];
  const blocks = allBlocks(comment.parsed);
  // After it, code and prose have changed places, and nothing else can be judged.
  const [overrun] = blocks.flatMap((block) =>
    block.kind === "code-block" ? longerCloser(comment, block) : [],
  );
  const judged = overrun
    ? blocks.filter((block) => comment.inFile(block).end < overrun.start)
    : blocks;
  const unclosed = judged.flatMap((block) => {
    if (block.kind === "code-block") return block.closed ? [] : unclosedFence(comment, block);
    if (block.kind === "list" || block.kind === "quote") return [];
    const spans = codeSpans({ blocks: [block] });
    const open = spans.find((code) => !code.closed || isQuoted(comment.parsed.text, code));
    if (open === undefined || spans.some(isDrawn)) return [];
    // After one missing backtick the rest pair up wrongly, and the last is left over.
    const first = spans.find(
      (code) => code.start < open.start && isMispaired(comment.parsed.text, code),
    );
    return unclosedSpan(comment, first ?? open);
  });
  return overrun ? [...unclosed, overrun] : unclosed;
}

/** Elsewhere a longer run of backticks closes a fence. In Zig's Markdown it is a line of the code. */
function longerCloser(comment: Comment, { fence, end }: CodeBlock): Violation[] {
  const { text } = comment.parsed;
  const ticks = text.slice(fence.start, fence.end);
  for (const match of text.slice(fence.end, end).matchAll(FENCE_LINE)) {
    const [, margin, run, tag] = match;
    if (run!.length <= ticks.length) continue;
    // With a tag, it opens a fence that the example shows.
    if (tag!.trim() !== "") break;
    const start = fence.end + match.index + margin!.length;
    const span = { start, end: start + run!.length };
    const message = `this does not close the code block: that takes ${ticks.length} backticks, as many as opened it`;
    const fixes = (): Fix[] => [comment.fix("Close the code block", { ...span, text: ticks })];
    return [{ ...comment.inFile(span), message, fixes }];
  }
  return [];
}

/** Two words in old-style quotes, as in "`a' or `b'", pair up with each other. */
function isQuoted(text: string, { end, text: code }: Code): boolean {
  return /^[\w.-]+'[\s,.]/.test(code) && /^[\w.-]+'(?!\w)/.test(text.slice(end, end + REACH));
}

/** The corner of an arrow or a tree in a diagram. */
function isDrawn({ text }: Code): boolean {
  return /^-{2,}>?\s/.test(text);
}

/** Whether it opens like an end, as in "a` b", or ends like an opening, as in "a `b". */
function isMispaired(text: string, { start, end, text: code }: Code): boolean {
  return (
    (/[\w)]/.test(text[start - 1] ?? "") && /^[\s.,;:)]/.test(code)) ||
    (/[\s(]/.test(code.at(-1) ?? "") && /[\w@.]/.test(text[end] ?? ""))
  );
}

function unclosedSpan(comment: Comment, { start }: Code): Violation {
  const { text } = comment.parsed;
  let end = start;
  while (text[end] === "`") end++;
  return {
    ...comment.inFile({ start, end }),
    message: "this backtick has no partner, so the text after it is shown as code",
    fixes: () => spanFixes(comment, { start, end }),
  };
}

function spanFixes(comment: Comment, { start, end }: Span): Fix[] {
  const { text } = comment.parsed;
  const ticks = text.slice(start, end);
  const before = WORD_BEFORE.exec(text.slice(Math.max(0, start - REACH), start))?.[0];
  const after = WORD_AFTER.exec(text.slice(end, end + REACH))?.[0];
  const fixes: Fix[] = [];
  if (before) {
    const at = start - before.length;
    fixes.push(comment.fix(`Open it before ${before}`, { start: at, end: at, text: ticks }));
  } else if (after) {
    const at = end + after.length;
    // A quote, or the wrong number of backticks, was meant to close it.
    const closer = /^(?:`+|['"´’](?!\w))?/.exec(text.slice(at, at + REACH))![0];
    const edit = { start: at, end: at + closer.length, text: ticks };
    fixes.push(comment.fix(`Close it after ${after}`, edit));
  }
  const escaped = ticks.replaceAll("`", "\\`");
  return [...fixes, comment.fix("Show the backtick as text", { start, end, text: escaped })];
}

function unclosedFence(comment: Comment, { fence, end }: CodeBlock): Violation {
  const { file, marker, start } = comment.block;
  const { text } = comment.parsed;
  return {
    ...comment.inFile(fence),
    message: "this code block is never closed: that takes a line of just as many backticks",
    fixes() {
      const ticks = text.slice(fence.start, fence.end);
      const margin = text.slice(lineStart(text, fence.start), fence.start).replace(/[^>]/g, " ");
      const newLine = lineBreakAt(file.text, start) + indentationAt(file.text, start) + marker;
      const last = text.slice(Math.max(lineStart(text, end), fence.end), end);
      // Backticks that end the last line were meant to close it.
      let kept = last.length;
      while (last[kept - 1] === "`") kept--;
      const from = last.length - kept >= 3 ? end - last.length + kept : end;
      const isOwnLine = from < end && /^[\s>]*$/.test(last.slice(0, kept));
      const closer = isOwnLine ? ticks : newLine + margin + ticks;
      return [comment.fix("Close the code block", { start: from, end, text: closer })];
    },
  };
}

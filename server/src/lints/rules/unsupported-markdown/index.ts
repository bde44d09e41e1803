// Markdown that works on GitHub, and that Autodoc shows as something else.

import { allBlocks, links } from "../../../comments/doc-comment";
import { applyEdits, type Span } from "../../../syntax/span";
import { removeComment } from "../../edits/comment-edits";
import { suggestion, type Comment, type Violation, type Rule } from "../../rule";
import { unmarkedBlocks } from "./unmarked-blocks";

const TILDE_FENCE = /^[ \t]*(~{3,})[\w ]*$/dgm;
const STRIKETHROUGH = /(?<![~\\])~~[^\s~](?:[^~\n]{0,200}[^\s~])?~~(?!~)/g;
const DEFINITION = /^[ \t]*\[([^[\]\n]{1,100})\]:[ \t]*<?([^\s<>]*[./#][^\s<>]*)>?[ \t]*$/gm;
const REFERENCE = /(?<![\\\]])\[([^[\]]{1,200})\](?:\[([^[\]\n]{0,100})\])?(?![(:])/g;
const TITLED_ADDRESS = /^([^\s"']+) +(?:"[^"\n]*"|'[^'\n]*') *$/;
const OPENING_TAG = /(?<!\\)<([a-z][a-z0-9]*)(\s+[\w-]+=[^<>]{0,300})?\s?\/?>/gi;
/** `<T>` and `<path>` are placeholders, and show as written. */
const HTML_ELEMENTS =
  /^(?:a|b|i|u|s|p|em|strong|code|tt|kbd|pre|sub|sup|del|ul|ol|table|div|span|details|h[1-6])$/;
const MARKDOWN_FOR = new Map(
  Object.entries({ b: "**", strong: "**", i: "*", em: "*", code: "`", tt: "`", kbd: "`" }),
);

export const unsupportedMarkdown: Rule = {
  code: "unsupported-markdown",
  defaultLevel: "hint",
  description: "Markdown that works on GitHub but not in Zig's docs.",
  onComment: check,
};

function check(comment: Comment): Violation[] {
  return [...foreignSyntax(comment), ...linkTitles(comment), ...unmarkedBlocks(comment)];
}

function foreignSyntax(comment: Comment): Violation[] {
  if (!/[~<]|\]:/.test(comment.parsed.text)) return [];
  const text = proseOf(comment);
  const fences = tildeFences(text);
  const prose = masked(
    text,
    fences.map(([open, close]) => ({ start: open.start, end: close.end })),
  );
  return [
    ...fences.map((pair) => tildeFence(comment, pair)),
    ...[...prose.matchAll(STRIKETHROUGH)].map((match) => ({
      ...comment.inFile(spanOf(match)),
      message: "Zig's Markdown has no strikethrough: the tildes are shown",
    })),
    ...referenceLinks(comment, prose),
    ...htmlTags(comment, prose),
  ];
}

function linkTitles(comment: Comment): Violation[] {
  const { text } = comment.parsed;
  if (!text.includes("](")) return [];
  return links(comment.parsed).flatMap(({ targetRange: { start, end } }) => {
    const address = TITLED_ADDRESS.exec(text.slice(start, end))?.[1];
    if (address === undefined) return [];
    const title = { start: start + address.length, end };
    return {
      ...comment.inFile(title),
      message: "Zig's Markdown has no link titles: this becomes part of the address, and breaks it",
      fixes: () => [comment.fix("Remove the title", { ...title, text: "" })],
    };
  });
}

function tildeFences(prose: string): [Span, Span][] {
  const runs = [...prose.matchAll(TILDE_FENCE)].map(({ indices }) => indices![1]!);
  const pairs: [Span, Span][] = [];
  for (let index = 0; index + 1 < runs.length; index += 2) {
    const [open, close] = runs.slice(index, index + 2).map(([start, end]) => ({ start, end }));
    // A longer run underlines a title or divides the text.
    if (open!.end - open!.start <= 4) pairs.push([open!, close!]);
  }
  return pairs;
}

function tildeFence(comment: Comment, pair: [Span, Span]): Violation {
  return {
    ...comment.inFile(pair[0]),
    message: "Zig's Markdown has no `~~~` fences: this code is shown as prose",
    fixes: () => [comment.fix("Use backticks", ...pair.map((run) => ({ ...run, text: "```" })))],
  };
}

function referenceLinks(comment: Comment, prose: string): Violation[] {
  const definitions = new Map(
    [...prose.matchAll(DEFINITION)].map((match) => [match[1]!.toLowerCase(), match]),
  );
  if (definitions.size === 0) return [];
  const labelOf = (use: RegExpExecArray): string => (use[2] || use[1]!).toLowerCase();
  // A bare `[1]` reads well as a footnote.
  const uses = [...prose.matchAll(REFERENCE)].filter((use) => definitions.has(labelOf(use)));
  return uses
    .filter((use) => !/^\[\^?\d+\]$/.test(use[0]))
    .map((use) => ({
      ...comment.inFile(spanOf(use)),
      message: "Zig's Markdown has no reference links: write `[text](address)`",
      fixes() {
        const definition = definitions.get(labelOf(use))!;
        const label = { start: use.index + use[1]!.length + 2, end: spanOf(use).end };
        const edits = [{ ...comment.inFile(label), text: `(${definition[2]})` }];
        if (!uses.some((other) => other !== use && labelOf(other) === labelOf(use))) {
          const { start, end } = comment.inFile(spanOf(definition));
          const line = { start: start - comment.block.marker.length, end };
          edits.push(removeComment(comment.block.file.text, line));
        }
        return [suggestion("Write the link inline", edits)];
      },
    }));
}

function htmlTags(comment: Comment, prose: string): Violation[] {
  const lastClosers = new Map(
    [...prose.matchAll(/<\/([a-z0-9]+)>/gi)].map((match) => [match[1]!, match.index]),
  );
  return [...prose.matchAll(OPENING_TAG)].flatMap((match) => {
    const [name, attributes] = [match[1]!.toLowerCase(), match[2]];
    const isClosed = HTML_ELEMENTS.test(name) && (lastClosers.get(match[1]!) ?? 0) > match.index;
    if (!isClosed && !/^[bh]r$/.test(name) && !(name === "img" && attributes)) return [];
    return {
      ...comment.inFile(spanOf(match)),
      message: `Zig's Markdown has no HTML: \`<${name}>\` is shown as text`,
      fixes() {
        const address = name === "a" && /href=["']([^"'\s()]+)["']/.exec(attributes ?? "")?.[1];
        const mark = MARKDOWN_FOR.get(name);
        const [open, close] = address ? ["[", `](${address})`] : [mark, mark];
        if (!open || !close || match[0].includes("\n")) return [];
        const start = prose.indexOf(`</${match[1]}>`, match.index);
        const closer = { start, end: start + name.length + 3, text: close };
        return [comment.fix("Write it in Markdown", { ...spanOf(match), text: open }, closer)];
      },
    };
  });
}

/** The text with its code blanked out. */
function proseOf({ parsed, codeSpans }: Comment): string {
  const code = [...allBlocks(parsed).filter(({ kind }) => kind === "code-block"), ...codeSpans];
  return masked(
    parsed.text,
    code.sort((a, b) => a.start - b.start),
  );
}

function masked(text: string, spans: readonly Span[]): string {
  const edits = spans.map(({ start, end }) => ({ start, end, text: "`".repeat(end - start) }));
  return applyEdits(text, edits);
}

function spanOf(match: RegExpExecArray): Span {
  return { start: match.index, end: match.index + match[0].length };
}

import assert from "node:assert/strict";
import { marked } from "marked";
import {
  allBlocks,
  allInlines,
  codeSpans,
  isSafeTarget,
  links,
  parseDocComment,
  renderMarkdown,
  renderPlainText,
} from "../../../server/src/comments/doc-comment";
import { reflow } from "../../../server/src/comments/reflow";
import { autodocHtml } from "./autodoc-html";
import { hasBlockedLink, shapeOf } from "./html-shape";

const OUR_TAGS =
  /^(?:p|h[1-6]|[uo]l|li|pre|code|em|strong|a|br|hr|blockquote|t(?:able|head|body|r|h|d))$/;
// eslint-disable-next-line no-control-regex
const CONTROLS = /[\0-\x08\x0b-\x1f\x7f-\x9f\u202e]/;

/** That `marked` shows our Markdown as `html` shows, unless a link is blocked or a tag restyled. */
export function assertRendersAs(text: string, html: string): boolean {
  const comment = parseDocComment(text);
  if (hasBlockedLink(html) || comment.sections.some(({ form }) => form === "tag")) return false;
  const markdown = renderMarkdown(comment, { showImages: true });
  const shape = hasAmbiguousCode(comment) ? shapeWithoutCode : shapeOf;
  assert.equal(shape(marked.parse(markdown) as string), shape(html), JSON.stringify(text));
  return true;
}

/** Renderers disagree on where such a span ends, so we write it as text. */
function hasAmbiguousCode(comment): boolean {
  const tables = allBlocks(comment).filter(({ kind }) => kind === "table");
  const liesIn = (nodes, code) =>
    nodes.some((node) => node.start < code.start && code.end <= node.end);
  return codeSpans(comment).some(
    (code) =>
      (/`|\]:/.test(code.text) && liesIn(links(comment), code)) ||
      (code.text.includes("\\|") && liesIn(tables, code)),
  );
}

function shapeWithoutCode(html: string): string {
  return shapeOf(html.replace(/(?<!<pre>)<code>(.*?)<\/code>/gs, "$1"));
}

export function assertHarmless(text: string): void {
  const comment = parseDocComment(text);
  const linksIn = ({ text }) => (text === "x" ? [{ start: 0, end: 1, target: "x.md" }] : []);
  const markdown = renderMarkdown(comment, { linksIn });
  const where = JSON.stringify(text);
  marked.walkTokens(marked.lexer(markdown), (token) => {
    assert.ok(!["html", "image", "def"].includes(token.type), `${token.type} from ${where}`);
    if (token.type === "link") assert.ok(isSafeTarget(token.href), `${token.href} from ${where}`);
  });
  for (const [, tag] of (marked.parse(markdown) as string).matchAll(/<(\w+)/g)) {
    assert.match(tag, OUR_TAGS, where);
  }
  for (const output of [markdown, renderPlainText(comment), comment.summary]) {
    assert.doesNotMatch(output, CONTROLS, where);
    assert.doesNotMatch(output, /[ \t]$/m, where);
  }
}

export function assertKeepsWords(text: string): void {
  const comment = parseDocComment(text);
  const words = (output: string) => output.match(/(?:w|&#119;)or(?:d|&#100;)/g)?.length ?? 0;
  const inTags = allBlocks(comment).map((block) => (block.kind === "code-block" ? block.tag : ""));
  const shown = words(text) - words(inTags.join());
  assert.ok(words(renderMarkdown(comment)) >= words(text), JSON.stringify(text));
  assert.ok(words(renderPlainText(comment, { width: 20 })) >= shown, JSON.stringify(text));
}

export function assertPositionsHold(text: string): void {
  const comment = parseDocComment(text);
  const where = JSON.stringify(text);
  for (const node of [...allBlocks(comment), ...allInlines(comment)]) {
    assert.ok(0 <= node.start && node.start <= node.end && node.end <= text.length, where);
    const source = text.slice(node.start, node.end);
    if (node.kind === "emphasis") assert.match(source, /^([*_]).*\1$/s, where);
    if (node.kind === "strong") assert.match(source, /^(\*\*|__).*\1$/s, where);
    if (node.kind === "link") assert.match(source, /^\[.*\)$/s, where);
    if (node.kind === "code" && !source.includes("\n")) {
      assert.equal(text.slice(node.content.start, node.content.end), node.text, where);
    }
    const children =
      node.kind === "list"
        ? node.items.flatMap((item) => item.blocks)
        : (node.blocks ?? node.inlines ?? []);
    for (const child of children)
      assert.ok(node.start <= child.start && child.end <= node.end, where);
  }
  for (const { name, range } of comment.sections.flatMap((section) => section.entries)) {
    assert.equal(text.slice(range.start, range.end), name, where);
  }
}

export function assertReflowKeepsShape(text: string, width: number): void {
  const shape = (source: string) => shapeOf(autodocHtml(parseDocComment(source).blocks));
  assert.equal(shape(reflow(text, width)), shape(text), JSON.stringify(text));
}

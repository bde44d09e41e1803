import { textOf, type Block, type Inline } from "../../../server/src/comments/doc-comment";

/** Our syntax tree in the form of Autodoc's HTML, to compare the two parsers byte for byte. */
export function autodocHtml(blocks: readonly Block[], tight = false): string {
  return blocks.map((block) => blockHtml(block, tight)).join("");
}

function blockHtml(block: Block, tight: boolean): string {
  switch (block.kind) {
    case "paragraph":
      return tight ? inlineHtml(block.inlines) : `<p>${inlineHtml(block.inlines)}</p>\n`;
    case "heading":
      return `<h${block.level}>${inlineHtml(block.inlines)}</h${block.level}>\n`;
    case "code-block":
      return `<pre><code>${block.lines.map((line) => `${escape(line)}\n`).join("")}</code></pre>\n`;
    case "quote":
      return `<blockquote>\n${autodocHtml(block.blocks)}</blockquote>\n`;
    case "thematic-break":
      return "<hr />\n";
    case "list": {
      const tag = block.firstNumber === undefined ? "ul" : "ol";
      const start = (block.firstNumber ?? 1) === 1 ? "" : ` start="${block.firstNumber}"`;
      const items = block.items.map(
        (item) => `<li>${autodocHtml(item.blocks, block.tight)}</li>\n`,
      );
      return `<${tag}${start}>\n${items.join("")}</${tag}>\n`;
    }
    case "table": {
      const rows = block.rows.map((row, index) => {
        const tag = block.hasHeader && index === 0 ? "th" : "td";
        const cells = row.map((cell, column) => {
          const alignment = block.alignments[column];
          const style = alignment ? ` style="text-align: ${alignment}"` : "";
          return `<${tag}${style}>${inlineHtml(cell.inlines)}</${tag}>\n`;
        });
        return `<tr>\n${cells.join("")}</tr>\n`;
      });
      return `<table>\n${rows.join("")}</table>\n`;
    }
  }
}

function inlineHtml(inlines: readonly Inline[]): string {
  return inlines
    .map((inline) => {
      if (inline.kind === "text") return escape(inline.text);
      if (inline.kind === "code") return `<code>${escape(inline.text)}</code>`;
      if (inline.kind === "line-break") return "<br />\n";
      if (inline.kind === "image") {
        return `<img src="${escape(inline.target)}" alt="${escape(textOf(inline.inlines))}" />`;
      }
      const content = inlineHtml(inline.inlines);
      if ("target" in inline) return `<a href="${escape(inline.target)}">${content}</a>`;
      return inline.kind === "strong" ? `<strong>${content}</strong>` : `<em>${content}</em>`;
    })
    .join("");
}

function escape(text: string): string {
  return text.replace(
    /[&<>"]/g,
    (c) => `&${{ "&": "amp", "<": "lt", ">": "gt", '"': "quot" }[c]};`,
  );
}

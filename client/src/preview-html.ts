import grammar from "../../syntaxes/zig.tmLanguage.json";

const codePatterns = grammar.repository.code.patterns;
const anyToken = new RegExp(codePatterns.map(({ match }) => `(${match})`).join("|"), "g");

export async function renderPage(markdown: string): Promise<string> {
  const { Marked } = await import("marked");
  const marked = new Marked({
    renderer: {
      code: ({ text, lang }) =>
        `<pre><code>${lang === "zig" ? highlightZig(text) : escapeHtml(text)}</code></pre>\n`,
    },
  });
  return marked.parse(markdown);
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A webview cannot use the editor's tokenizer, so the grammar's patterns are run here. */
function highlightZig(code: string): string {
  let html = "";
  let position = 0;
  for (const token of code.matchAll(anyToken)) {
    const pattern = codePatterns.find((_, index) => token[index + 1] !== undefined);
    const classes = pattern?.name.replaceAll(".", " ");
    html += escapeHtml(code.slice(position, token.index));
    html += `<span class="${classes}">${escapeHtml(token[0])}</span>`;
    position = token.index + token[0].length;
  }
  return html + escapeHtml(code.slice(position));
}

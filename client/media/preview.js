// Runs inside the preview: shows the pages that the extension sends, and hands it source links.
/* global acquireVsCodeApi, document, window */
const editor = acquireVsCodeApi();
const main = document.querySelector("main");

window.addEventListener("message", ({ data: { uri, html } }) => {
  const last = editor.getState();
  const isSameFile = last?.uri === uri;
  const scroll = isSameFile ? last.scroll : 0;
  const before = isSameFile ? blocks().map((block) => block.textContent) : [];
  main.innerHTML = html;
  nameHeadings();
  window.scrollTo(0, scroll);
  if (before.length > 0) revealChange(before);
  editor.setState({ uri, scroll: window.scrollY });
});

window.addEventListener("scroll", () => {
  editor.setState({ ...editor.getState(), scroll: window.scrollY });
});

// Web links and links within the page are left to the editor.
main.addEventListener("click", (event) => {
  const href = event.target.closest("a")?.getAttribute("href");
  if (!href || /^(#|https?:|mailto:)/i.test(href)) return;
  event.preventDefault();
  event.stopPropagation();
  editor.postMessage({ kind: "open", href });
});

/** The innermost blocks of the page, in order. */
function blocks() {
  return [...main.querySelectorAll("h1, h2, h3, h4, h5, h6, p, pre, tr, li:not(:has(p, li))")];
}

/** Follows the typing. It takes the last change, since a summary may repeat the text higher up. */
function revealChange(before) {
  const old = new Set(before);
  const changed = blocks().findLast((block) => !old.has(block.textContent));
  if (!changed) return;
  const { top, bottom } = changed.getBoundingClientRect();
  if (top < 0 || bottom > window.innerHeight) changed.scrollIntoView({ block: "center" });
}

/** Gives headings the ids that GitHub would, for the page's own links. */
function nameHeadings() {
  const uses = new Map();
  for (const heading of main.querySelectorAll("h1, h2, h3, h4, h5, h6")) {
    const words = heading.textContent.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, "");
    const slug = words.replaceAll(" ", "-");
    const count = uses.get(slug) ?? 0;
    uses.set(slug, count + 1);
    heading.id = count === 0 ? slug : `${slug}-${count}`;
  }
}

editor.postMessage({ kind: "ready" });

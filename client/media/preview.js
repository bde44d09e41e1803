// Runs inside the docs browser: shows the pages that the extension sends, and hands it the clicks.
/* global acquireVsCodeApi, document, window */
const editor = acquireVsCodeApi();
const main = document.querySelector("main");
const button = (name) => document.querySelector(`button[name=${name}]`);
/** The places on this page that its own links have led away from, and those that Back has left. */
let jumps = { back: [], forward: [] };
let last = { toolbar: {} };

window.addEventListener("message", ({ data }) => {
  const { page, problem, scroll, isFollowed } = data;
  const isSamePage = page !== null && page.title === last.page?.title;
  if (page?.address !== last.page?.address) jumps = { back: [], forward: [] };
  const hasMoved = page?.address !== last.page?.address;
  last = data;
  if (page === null) main.textContent = problem;
  else if (page.html !== undefined) replaceContent(page.html, isSamePage);
  document.querySelector(".place").textContent = page?.title ?? "";
  showToolbar();

  const entry = page?.anchor ? document.getElementById(page.anchor) : null;
  mark(entry);
  if (scroll !== undefined) window.scrollTo(0, scroll);
  else if (entry) reveal(entry, isFollowed && isSamePage);
  else if (hasMoved || !isFollowed) window.scrollTo(0, 0);
});

window.addEventListener("scroll", () => {
  editor.postMessage({ kind: "scrolled", scroll: window.scrollY });
});

// Web links are left to the editor.
main.addEventListener("click", (event) => {
  const href = event.target.closest("a")?.getAttribute("href");
  if (!href || /^(https?|mailto):/i.test(href)) return;
  event.preventDefault();
  event.stopPropagation();
  if (!href.startsWith("#")) return editor.postMessage({ kind: "open", href });
  const entry = document.getElementById(href.slice(1));
  if (!entry) return;
  jumps = { back: [...jumps.back, window.scrollY], forward: [] };
  mark(entry);
  reveal(entry, false);
  showToolbar();
});

button("back").addEventListener("click", () => go(-1));
button("forward").addEventListener("click", () => go(1));
for (const kind of ["follow", "lookUp"])
  button(kind).addEventListener("click", () => editor.postMessage({ kind }));
// The side buttons of a mouse.
window.addEventListener("mouseup", (event) => {
  if (event.button === 3 || event.button === 4) go(event.button === 3 ? -1 : 1);
});

function go(steps) {
  const [from, to] = steps < 0 ? [jumps.back, jumps.forward] : [jumps.forward, jumps.back];
  if (from.length === 0) return editor.postMessage({ kind: "go", steps });
  to.push(window.scrollY);
  window.scrollTo(0, from.pop());
  showToolbar();
}

function showToolbar() {
  for (const name of ["back", "forward"])
    button(name).disabled = !last.toolbar[name] && jumps[name].length === 0;
  button("follow").ariaPressed = String(last.toolbar.follows);
}

/** While the reader types, what they have unfolded stays so. */
function replaceContent(html, isSamePage) {
  const folds = () => [...main.querySelectorAll("details")];
  const keyOf = (fold) => `${fold.closest("[id]")?.id} ${fold.className}`;
  const wasOpen = new Map(isSamePage ? folds().map((fold) => [keyOf(fold), fold.open]) : []);
  main.innerHTML = html;
  for (const fold of folds()) fold.open = wasOpen.get(keyOf(fold)) ?? fold.open;
}

function mark(entry) {
  main.querySelector(".current")?.classList.remove("current");
  entry?.classList.add("current");
}

/** A page that follows the cursor moves only if the entry is not in full view. */
function reveal(entry, onlyIfHidden) {
  const { top, bottom } = entry.getBoundingClientRect();
  const isInView = top >= main.offsetTop && bottom <= window.innerHeight;
  if (!onlyIfHidden || !isInView) entry.scrollIntoView();
}

editor.postMessage({ kind: "ready" });

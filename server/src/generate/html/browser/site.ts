// The script of the site's pages, which can be read without it. It runs in the reader's browser,
// and may touch nothing outside this folder but the ranker.

import { addressOf } from "./autodoc-address";
import { load } from "./load";
import { SearchBox } from "./search-box";

const THEME_KEY = "zig-doc-lsp-theme";
const root = document.documentElement;

root.classList.add("scripted");
const savedTheme = withStorage((storage) => storage.getItem(THEME_KEY));
if (savedTheme) root.dataset.theme = savedTheme;

document.addEventListener("DOMContentLoaded", () => {
  const moved = document.querySelector<HTMLAnchorElement>(".moved > a");
  if (moved) return location.replace(moved.href + location.hash);
  const search = new SearchBox(document.querySelector(".search")!);
  document.addEventListener("keydown", (event) => {
    if (!asksForSearch(event)) return;
    event.preventDefault();
    search.open();
  });
  document.querySelector(".theme")!.addEventListener("click", switchTheme);
  document.querySelector(".source")?.addEventListener("click", markLine);
  setUpMenus(document.querySelector(".menus")!);
  if (document.querySelector(".front")) {
    void followAutodocAddress(search);
    window.addEventListener("hashchange", () => void followAutodocAddress(search));
  }
});

function asksForSearch({ key, ctrlKey, metaKey, altKey, target }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey) return key === "k";
  return !altKey && (key === "/" || key === "s") && !(target as Element).matches("input, textarea");
}

function switchTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const theme = (root.dataset.theme ?? system) === "dark" ? "light" : "dark";
  root.dataset.theme = theme;
  withStorage((storage) =>
    theme === system ? storage.removeItem(THEME_KEY) : storage.setItem(THEME_KEY, theme),
  );
}

/** A browser may refuse storage to a file. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** A click on a line's number makes the address lead there. */
function markLine(event: Event): void {
  const line = event.target as HTMLElement;
  if (!line.id || (event as MouseEvent).offsetX > parseFloat(getComputedStyle(line).paddingLeft))
    return;
  const { scrollX, scrollY } = window;
  location.replace(`#${line.id}`);
  scrollTo(scrollX, scrollY);
}

function setUpMenus(menus: HTMLElement): void {
  menus.addEventListener("click", ({ target }) => {
    if ((target as Element).closest("a") && menus.matches(":popover-open")) menus.hidePopover();
  });
  const current = [...menus.querySelectorAll<HTMLElement>("[aria-current]")].at(-1);
  const list = current?.closest("nav");
  if (current && list && current.offsetTop > list.clientHeight - 50)
    list.scrollTop = current.offsetTop - list.clientHeight / 2;
}

async function followAutodocAddress(search: SearchBox): Promise<void> {
  const [fragment = "", query] = location.hash.slice(1).split("?").map(decoded);
  if (query) return search.open(query);
  if (fragment === "" || document.getElementById(fragment)) return;
  const address = addressOf(fragment, await load("addresses"));
  if (address) location.replace(address);
  else search.open(fragment.split(/[./]/).findLast((part) => part !== "zig"));
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

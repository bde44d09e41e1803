import { Ranker } from "../../../api/search";
import { prefixOf } from "../../../api/search/findable";
import { load } from "./load";
import { unpacked, type SiteEntry } from "./search-entries";

const MAX_RESULTS = 40;
const LIST_ID = "page:results";

/** The field in the bar, and the list of results below it. The index is loaded on first use. */
export class SearchBox {
  private readonly input: HTMLInputElement;
  private readonly panel = element("div", "results");
  private readonly list = element("div", "");
  private readonly status = element("p", "");
  private index: Promise<Ranker<SiteEntry>> | undefined;
  private shown: Promise<void> = Promise.resolve();
  private selected = 0;

  constructor(box: HTMLElement) {
    const input = (this.input = box.querySelector("input")!);
    Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false" });
    Object.assign(this.list, { id: LIST_ID, role: "listbox", ariaLabel: "Results" });
    input.setAttribute("aria-controls", LIST_ID);
    this.status.role = "status";
    this.panel.append(this.list, this.status);
    this.panel.hidden = true;
    box.append(this.panel);

    input.addEventListener("focus", () => this.update());
    input.addEventListener("input", () => this.update());
    input.addEventListener("blur", () => this.setOpen(false));
    input.addEventListener("keydown", (event) => this.onKey(event));
    // The field keeps the focus, or the list would close before the click arrives.
    this.panel.addEventListener("mousedown", (event) => event.preventDefault());
    this.list.addEventListener("click", () => input.blur());
    if (document.activeElement === input) this.update();
  }

  open(query?: string): void {
    if (query !== undefined) this.input.value = query;
    this.input.focus();
    this.input.select();
    this.update();
  }

  private update(): void {
    this.index ??= load("search").then((groups) => new Ranker(unpacked(groups)));
    const query = this.input.value.trim();
    this.setOpen(query !== "");
    if (this.list.childElementCount === 0) this.status.textContent = "Loading…";
    this.shown = this.index.then(
      (index) => {
        if (query === this.input.value.trim()) this.show(index.search(query, MAX_RESULTS), query);
      },
      (error: Error) => {
        this.index = undefined;
        this.status.textContent = `No search: ${error.message}.`;
      },
    );
  }

  private show(results: readonly SiteEntry[], query: string): void {
    this.list.replaceChildren(...results.map(option));
    this.list.hidden = results.length === 0;
    this.status.textContent = results.length === 0 ? `Nothing found for “${query}”.` : "";
    this.select(0);
  }

  private setOpen(isOpen: boolean): void {
    this.panel.hidden = !isOpen;
    this.input.ariaExpanded = String(isOpen);
  }

  private select(index: number): void {
    const options = [...this.list.children];
    this.selected = (index + options.length) % options.length;
    options.forEach((each, at) => (each.ariaSelected = String(at === this.selected)));
    const chosen = options[this.selected];
    this.input.setAttribute("aria-activedescendant", chosen?.id ?? "");
    chosen?.scrollIntoView({ block: "nearest" });
  }

  private onKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === "ArrowDown") this.select(this.selected + 1);
    else if (event.key === "ArrowUp") this.select(this.selected - 1);
    else if (event.key === "Escape") this.input.blur();
    // Enter can outrun the index.
    else if (event.key === "Enter")
      void this.shown.then(() => this.list.querySelectorAll("a")[this.selected]?.click());
    else return;
    event.preventDefault();
  }
}

function option({ owner, name, kind, text, href }: SiteEntry, index: number): HTMLElement {
  const path = element(
    "span",
    "path",
    element("span", "owner", prefixOf(owner)),
    element("b", "", name),
  );
  const summary = element("span", "summary", text.split("\n", 1)[0]!.slice(0, 200));
  const link = element("a", "", path, element("small", "", kind), summary);
  return Object.assign(link, { href, id: `${LIST_ID}:${index}`, role: "option", tabIndex: -1 });
}

function element(tag: string, style: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  if (style) made.className = style;
  made.append(...children);
  return made;
}

// The HTML that READMEs are written with. No tag is passed on: a few are read and built anew, with
// few of their attributes, and any other is shown as the text that it is.

import { h, type ComponentChild } from "preact";
import { withoutControls } from "../../../comments/markdown/safety";
import { decodeEntities } from "../../../comments/page";
import { onlyIn, themeOfMedia, themeOfTarget, type Theme } from "./picture";
import { hrefOf, image, linked, type ProseLinks } from "./prose";
import { Run } from "./run";

const KEPT = new Set(
  "b blockquote code dd del details dl dt em i kbd li ol pre s strong sub summary sup table tbody td th thead tr ul".split(
    " ",
  ),
);
/** Layout, of which only the contents stay. */
const BLOCKS = /^(?:p|div|center|picture|h[1-6])$/;
const UNWRAPPED = /^(?:span|font|small|u)$/;
const MARKUP = /<!--[^]*?(?:-->|$)|<(\/?)([a-z][a-z\d]*)((?:\s[^<>]*)?)\/?>/gi;
const MAX_DEPTH = 50;

/** Keeps the headings and anchors of a whole page. */
export interface Outliner {
  heading(level: number, title: string, children: ComponentChild, style?: string): ComponentChild;
  /** None if the page has it already. */
  anchor(id: string): string | undefined;
  /** Hears the words of HTML, for search. */
  words(text: string): void;
}

interface Open {
  readonly tag: string;
  readonly attributes: string;
  readonly run: Run;
  /** Of a heading. */
  title?: string;
  /** Of a picture. */
  sources?: Partial<Record<Theme, string>>;
}

/** Gathers a run of Markdown's elements and of tags, which may open before them and close after. */
export class Nesting {
  private readonly open: Open[] = [{ tag: "", attributes: "", run: new Run() }];

  constructor(
    private readonly links: ProseLinks,
    private readonly outliner: Outliner,
    private readonly startsInLink: boolean,
  ) {}

  get isInLink(): boolean {
    return this.startsInLink || this.open.some(({ tag }) => tag === "a");
  }

  add(child: ComponentChild, words = ""): void {
    this.open.at(-1)!.run.add(child);
    const heading = words && this.open.findLast(({ title }) => title !== undefined);
    if (heading) heading.title += words;
  }

  addHtml(html: string): void {
    let position = 0;
    for (const match of html.matchAll(MARKUP)) {
      const [whole, slash, name, attributes = ""] = match;
      this.addText(html.slice(position, match.index));
      position = match.index + whole.length;
      if (name && !this.addTag(name.toLowerCase(), attributes, slash === "/"))
        this.add(withoutControls(whole));
    }
    this.addText(html.slice(position));
  }

  finish(): ComponentChild[] {
    this.closeDownTo(1);
    return this.open[0]!.run.children;
  }

  private addText(html: string): void {
    const text = withoutControls(decodeEntities(html));
    this.add(text, text);
    if (this.open.every(({ title }) => title === undefined)) this.outliner.words(text);
  }

  private addTag(tag: string, attributes: string, isClosing: boolean): boolean {
    const id = !isClosing && attribute(attributes, tag === "a" ? "(?:name|id)" : "id");
    const anchor = id && this.outliner.anchor(id);
    if (anchor && !/^t[rdh]|^tbody|^li$|^summary$/.test(tag)) this.add(<span id={anchor} />);
    if (tag === "br" || tag === "hr") this.add(h(tag, {}), " ");
    else if (tag === "img") this.add(this.image(attributes));
    else if (tag === "source") this.addSource(attributes);
    else if (tag !== "a" && !KEPT.has(tag) && !BLOCKS.test(tag)) return UNWRAPPED.test(tag);
    else if (isClosing) this.closeDownTo(this.open.findLastIndex((each) => each.tag === tag));
    else if (this.open.length < MAX_DEPTH) {
      const title = /^h\d$/.test(tag) ? "" : undefined;
      this.open.push({ tag, attributes, run: new Run(), title });
      if (anchor && /^t[dh]$|^li$|^summary$/.test(tag)) this.add(<span id={anchor} />);
    }
    return true;
  }

  private addSource(attributes: string): void {
    const picture = this.open.findLast(({ tag }) => tag === "picture");
    const theme = themeOfMedia(attribute(attributes, "media") ?? "");
    const first = attribute(attributes, "srcset")?.trim().split(/,?\s/, 1)[0];
    if (picture && theme && first) picture.sources = { [theme]: first, ...picture.sources };
  }

  private closeDownTo(depth: number): void {
    while (depth > 0 && this.open.length > depth) {
      const closed = this.open.pop()!;
      this.add(this.element(closed));
    }
  }

  private element({ tag, attributes, title, run: { children } }: Open): ComponentChild {
    const align = tag === "center" ? tag : attribute(attributes, "align")?.toLowerCase();
    const style = align === "center" || align === "right" ? align : undefined;
    if (tag === "td" || tag === "th") {
      const [colSpan, rowSpan] = ["colspan", "rowspan"].map((name) => numberIn(attributes, name));
      return h(tag, { class: style, colSpan, rowSpan }, children);
    }
    if (tag === "details") return <details open={/\sopen\b/i.test(attributes)}>{children}</details>;
    if (tag === "ol") return <ol start={numberIn(attributes, "start")}>{children}</ol>;
    if (KEPT.has(tag)) return h(tag, {}, children);
    if (tag === "picture") return children;
    const words = title?.replace(/\s+/g, " ").trim();
    if (words) return this.outliner.heading(Number(tag[1]), words, children, style);
    if (tag !== "a") return <div class={style ? `block ${style}` : "block"}>{children}</div>;
    const target = (!this.isInLink && attribute(attributes, "href")) || "";
    return onlyIn(
      themeOfTarget(target),
      linked(target ? hrefOf(target, this.links) : undefined, children),
    );
  }

  private image(attributes: string): ComponentChild {
    const at = (target: string): ComponentChild => {
      const description = attribute(attributes, "alt") ?? "";
      const [width, height] = ["width", "height"].map(
        (name) => /^\d{1,4}(?:%|(?=px$|$))/.exec(attribute(attributes, name) ?? "")?.[0],
      );
      return image({ target, description, width, height }, this.links, this.isInLink);
    };
    const usual = attribute(attributes, "src") ?? "";
    const { light = usual, dark = usual } =
      this.open.findLast(({ tag }) => tag === "picture")?.sources ?? {};
    if (light === dark) return onlyIn(themeOfTarget(light), at(light));
    return [onlyIn("light", at(light)), onlyIn("dark", at(dark))];
  }
}

function numberIn(attributes: string, name: string): number | undefined {
  return Number(/^\d{1,4}$/.exec(attribute(attributes, name) ?? "")?.[0]) || undefined;
}

function attribute(attributes: string, name: string): string | undefined {
  const pattern = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|(\\S+))`, "i");
  const [, ...values] = pattern.exec(attributes) ?? [];
  const value = values.find((each) => each !== undefined);
  return value ? withoutControls(decodeEntities(value)) : undefined;
}

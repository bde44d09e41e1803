// The HTML that READMEs are written with. No tag is passed on: a few are read and built anew, without
// their attributes, and any other is shown as the text that it is.

import { h, type ComponentChild } from "preact";
import { withoutControls } from "../../../comments/markdown/safety";
import { decodeEntities } from "../../../comments/page";
import { hrefOf, image, linked, type ProseLinks } from "./prose";
import { Run } from "./run";

const KEPT = new Set(
  "b blockquote code dd del details dl dt em i kbd li ol pre s strong sub summary sup table tbody td th thead tr ul".split(
    " ",
  ),
);
/** Layout, of which only the contents stay. */
const BLOCKS = /^(?:p|div|center|h[1-6])$/;
const UNWRAPPED = /^(?:span|picture|source|font|small|u)$/;
const MARKUP = /<!--[^]*?(?:-->|$)|<(\/?)([a-z][a-z\d]*)((?:\s[^<>]*)?)\/?>/gi;
const MAX_DEPTH = 50;

interface Open {
  readonly tag: string;
  readonly attributes: string;
  readonly run: Run;
}

/** Gathers a run of Markdown's elements and of tags, which may open before them and close after. */
export class Nesting {
  private readonly open: Open[] = [{ tag: "", attributes: "", run: new Run() }];

  constructor(
    private readonly links: ProseLinks,
    private readonly startsInLink: boolean,
  ) {}

  get isInLink(): boolean {
    return this.startsInLink || this.open.some(({ tag }) => tag === "a");
  }

  add(child: ComponentChild): void {
    this.open.at(-1)!.run.add(child);
  }

  addHtml(html: string): void {
    let position = 0;
    for (const match of html.matchAll(MARKUP)) {
      const [whole, slash, name, attributes = ""] = match;
      this.add(withoutControls(decodeEntities(html.slice(position, match.index))));
      position = match.index + whole.length;
      if (name && !this.addTag(name.toLowerCase(), attributes, slash === "/"))
        this.add(withoutControls(whole));
    }
    this.add(withoutControls(decodeEntities(html.slice(position))));
  }

  finish(): ComponentChild[] {
    this.closeDownTo(1);
    return this.open[0]!.run.children;
  }

  private addTag(tag: string, attributes: string, isClosing: boolean): boolean {
    if (tag === "br" || tag === "hr") this.add(h(tag, {}));
    else if (tag === "img") this.add(this.image(attributes));
    else if (tag !== "a" && !KEPT.has(tag) && !BLOCKS.test(tag)) return UNWRAPPED.test(tag);
    else if (isClosing) this.closeDownTo(this.open.findLastIndex((each) => each.tag === tag));
    else if (this.open.length < MAX_DEPTH) this.open.push({ tag, attributes, run: new Run() });
    return true;
  }

  private closeDownTo(depth: number): void {
    while (depth > 0 && this.open.length > depth) {
      const closed = this.open.pop()!;
      this.add(this.element(closed));
    }
  }

  private element({ tag, attributes, run: { children } }: Open): ComponentChild {
    if (KEPT.has(tag)) return h(tag, {}, children);
    if (tag !== "a") return <div class="block">{children}</div>;
    const anchor = attribute(attributes, "(?:name|id)");
    const target = this.isInLink ? undefined : attribute(attributes, "href");
    return [anchor && <span id={anchor} />, linked(target && hrefOf(target, this.links), children)];
  }

  private image(attributes: string): ComponentChild {
    const found = {
      target: attribute(attributes, "src") ?? "",
      description: attribute(attributes, "alt") ?? "",
      width: Number(attribute(attributes, "width")) || undefined,
    };
    return image(found, this.links, this.isInLink);
  }
}

function attribute(attributes: string, name: string): string | undefined {
  const pattern = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|(\\S+))`, "i");
  const [, ...values] = pattern.exec(attributes) ?? [];
  const value = values.find((each) => each !== undefined);
  return value ? withoutControls(decodeEntities(value)) : undefined;
}

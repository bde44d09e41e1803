// The text inside a guide's paragraphs, headings and cells, as elements.

import type { ComponentChild } from "preact";
import { withoutControls } from "../../../comments/markdown/safety";
import type { PageInline } from "../../../comments/page";
import { onlyIn, themeOfTarget } from "./picture";
import { codeSpan, hrefOf, image, linked, type ProseLinks } from "./prose";
import { Nesting, type Outliner } from "./raw-html";

export class InlineWriter {
  private readonly footnotes = new Map<string, number>();

  constructor(
    private readonly links: ProseLinks,
    private readonly outliner: Outliner,
  ) {}

  all(inlines: Iterable<PageInline>, isInLink: boolean): ComponentChild[] {
    const nesting = new Nesting(this.links, this.outliner, isInLink);
    for (const inline of inlines) {
      if (inline.kind === "html") nesting.addHtml(inline.text);
      else
        nesting.add(this.one(inline, nesting.isInLink), inline.kind === "text" ? inline.text : "");
    }
    return nesting.finish();
  }

  /** Footnotes are numbered as they are first asked for. */
  numberOf(label: string): number {
    if (!this.footnotes.has(label)) this.footnotes.set(label, this.footnotes.size + 1);
    return this.footnotes.get(label)!;
  }

  private one(inline: PageInline, isInLink: boolean): ComponentChild {
    switch (inline.kind) {
      case "line-break":
        return <br />;
      case "strong":
      case "em":
      case "del":
        return <inline.kind>{this.all(inline.inlines, isInLink)}</inline.kind>;
      case "code":
        return codeSpan({ text: inline.text, content: { start: 0 } }, this.links, isInLink);
      case "link": {
        const href = isInLink ? undefined : hrefOf(inline.target, this.links);
        const content = this.all(inline.inlines, isInLink || href !== undefined);
        return onlyIn(themeOfTarget(inline.target), linked(href, content));
      }
      case "image": {
        const description = wordsOf(inline.inlines);
        const { target } = inline;
        return onlyIn(themeOfTarget(target), image({ target, description }, this.links, isInLink));
      }
      case "footnote": {
        const number = this.numberOf(inline.label);
        return <sup>{linked(isInLink ? undefined : `#footnote:${number}`, number)}</sup>;
      }
      default:
        return withoutControls(inline.text);
    }
  }
}

export function wordsOf(inlines: Iterable<PageInline>): string {
  const words: string[] = [];
  for (const inline of inlines) {
    if (inline.kind === "text" || inline.kind === "code") words.push(withoutControls(inline.text));
    else if (inline.kind === "line-break") words.push(" ");
    else if (inline.kind !== "image" && "inlines" in inline) words.push(wordsOf(inline.inlines));
  }
  return words.join("");
}

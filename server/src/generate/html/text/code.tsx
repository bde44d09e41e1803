// Zig code in colour, with links.

import type { ComponentChild, VNode } from "preact";
import { jsxEscape } from "preact/jsx-runtime";
import { withoutControls } from "../../../comments/markdown/safety";
import type { Span } from "../../../syntax/span";
import { classOf } from "../../../syntax/token-classes";
import { Tokenizer } from "../../../syntax/tokenizer";
import { Token } from "../../../syntax/tokens";

export interface CodeLink extends Span {
  readonly href: string | undefined;
  /** It is the name that the code declares. */
  readonly isDeclared?: boolean;
}

/** Links are in order, and each covers whole tokens. */
export interface LinkedCode {
  readonly text: string;
  readonly links: readonly CodeLink[];
}

/** The style of text that gets no element. */
const PLAIN = "";

/** Hands out the coloured pieces of a text from start to end, so that a caller can group them. */
export class Painter {
  private readonly tokens: Tokenizer;
  /** As long as the code. */
  private readonly shownText: string;
  private position = 0;
  private nextLink = 0;
  private previous = Token.End;

  constructor(private readonly code: LinkedCode) {
    this.tokens = new Tokenizer(code.text);
    this.shownText = withoutControls(code.text);
    this.tokens.next();
  }

  /** All that has not been handed out before `end`, which lies between tokens. */
  until(end: number): ComponentChild[] {
    const pieces: ComponentChild[] = [];
    this.paint(end, (text, style, href) => {
      if (href)
        pieces.push(
          <a class={style} href={href}>
            {text}
          </a>,
        );
      else pieces.push(style === PLAIN ? text : <span class={style}>{text}</span>);
    });
    return pieces;
  }

  /** The same as HTML. A whole file has too many tokens to make an element of each. */
  htmlUntil(end: number): string {
    let html = "";
    this.paint(end, (text, style, href) => {
      const content = jsxEscape(text) as string;
      const attributes = style ? ` class="${style}"` : "";
      if (href) html += `<a${attributes} href="${jsxEscape(href) as string}">${content}</a>`;
      else html += style === PLAIN ? content : `<span${attributes}>${content}</span>`;
    });
    return html;
  }

  private paint(end: number, add: (text: string, style?: string, href?: string) => void): void {
    const { tokens, code } = this;
    while (tokens.kind !== Token.End && tokens.start < end) {
      while ((code.links[this.nextLink]?.start ?? Infinity) < tokens.start) this.nextLink++;
      const link = code.links[this.nextLink];
      const isLinked = link?.start === tokens.start;
      const style = isLinked && link.isDeclared ? "f" : styleOf(tokens, this.previous);
      if (isLinked || style) {
        if (tokens.start > this.position) add(this.take(tokens.start), PLAIN);
        if (isLinked) add(this.take(link.end), style, link.href);
        else add(this.take(tokens.end), style);
      }
      do this.previous = tokens.kind;
      while (tokens.next() !== Token.End && tokens.start < this.position);
    }
    if (end > this.position) add(this.take(end), PLAIN);
  }

  skipTo(offset: number): void {
    this.position = offset;
  }

  private take(end: number): string {
    const text = this.shownText.slice(this.position, end);
    this.position = end;
    return text;
  }
}

export function painted(code: LinkedCode): ComponentChild[] {
  return new Painter(code).until(code.text.length);
}

/** Other languages keep their name where scripts that draw diagrams look for it. */
export function codeBlock(text: string, language: string, links: readonly CodeLink[] = []): VNode {
  const name = /^[\w+#-]*/.exec(language)![0].toLowerCase();
  const isZig = name === "zig" || name === "zon";
  return (
    <pre tabIndex={0} class={name === "mermaid" ? name : undefined}>
      <code class={name ? `language-${name}` : undefined}>
        {isZig ? painted({ text, links }) : withoutControls(text)}
      </code>
    </pre>
  );
}

/** One letter each, since a source view has thousands: see styles/code.css. */
function styleOf(token: Tokenizer, previous: Token): string | undefined {
  return classOf(token, previous)?.[0];
}

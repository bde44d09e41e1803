import type { Code, Inline, Link } from "./ast";
import { isSafeTarget } from "./safety";
import { cutAtLinks, type SpanLink } from "./span-links";
import { textOf } from "./walk";

export interface InlineOptions {
  /** The links in a code span. They are trusted. */
  linksIn?: (code: Code) => readonly SpanLink[];
  /** Shows images. Otherwise an image is a link to it, as showing one contacts its host. */
  showImages?: boolean;
  /** Another target for a link or an image whose own is safe. It is trusted. */
  targetFor?: (target: string) => string | undefined;
  /** Writes what also compiles as MDX, where `{`, `<` and a leading `import` start code. */
  forMdx?: boolean;
}

/**
 * Rewrites inlines to ones that look the same and that CommonMark can express: no link in a link,
 * no style in or next to itself. A link that is not safe becomes text, target and all.
 */
export function simplifyInlines(inlines: readonly Inline[], options: InlineOptions): Inline[] {
  const output: Inline[] = [];
  addAll(output, inlines, { options, emphasis: false, strong: false, link: false });
  return output;
}

interface Context {
  options: InlineOptions;
  emphasis: boolean;
  strong: boolean;
  link: boolean;
}

function addAll(output: Inline[], inlines: readonly Inline[], context: Context): void {
  for (const inline of inlines) {
    const last = output.at(-1);
    if (inline.kind === "text") {
      addText(output, inline, inline.text);
    } else if (inline.kind === "code") {
      addCode(output, inline, context);
    } else if (inline.kind === "line-break") {
      output.push(inline);
    } else if ("target" in inline) {
      addLink(output, inline, context);
    } else if (context[inline.kind]) {
      addAll(output, inline.inlines, context);
    } else {
      const styled = last?.kind === inline.kind ? last : { ...inline, inlines: [] };
      if (styled !== last) output.push(styled);
      addAll(styled.inlines, inline.inlines, { ...context, [inline.kind]: true });
    }
  }
}

function addText(output: Inline[], { start, end }: Inline, text: string): void {
  const last = output.at(-1);
  if (last?.kind === "text") last.text += text;
  else output.push({ kind: "text", start, end, text });
}

function addCode(output: Inline[], code: Code, context: Context): void {
  const links = context.link || !code.closed ? [] : (context.options.linksIn?.(code) ?? []);
  const { start, end, content: targetRange } = code;
  for (const { text, target } of cutAtLinks(code.text, links)) {
    const last = output.at(-1);
    const stretch = { ...code, text };
    if (target !== undefined)
      output.push({ kind: "link", start, end, target, targetRange, inlines: [stretch] });
    else if (last?.kind === "code") last.text += text;
    else output.push(stretch);
  }
}

function addLink(output: Inline[], link: Link, context: Context): void {
  if (!isSafeTarget(link.target)) {
    if (link.kind === "autolink") return addText(output, link, `<${link.target}>`);
    addText(output, link, link.kind === "image" ? "![" : "[");
    addAll(output, link.inlines, context);
    addText(output, link, `](${link.target})`);
  } else if (link.kind === "image" && context.options.showImages) {
    const alternative: Inline[] = [];
    addText(alternative, link, textOf(link.inlines));
    const target = context.options.targetFor?.(link.target) ?? link.target;
    output.push({ ...link, target, inlines: alternative });
  } else if (context.link) {
    addAll(output, link.inlines, context);
  } else {
    const inlines: Inline[] = [];
    addAll(inlines, link.inlines, { ...context, link: true });
    if (link.kind === "image" && inlines.length === 0) addText(inlines, link, link.target);
    const target = context.options.targetFor?.(link.target) ?? link.target;
    const isBare = link.kind === "autolink" && target === link.target && !context.options.forMdx;
    output.push({ ...link, kind: isBare ? "autolink" : "link", target, inlines });
    // At the end of a link's text, some renderers show a break's backslash.
    while (inlines.at(-1)?.kind === "line-break") output.push(inlines.pop()!);
  }
}

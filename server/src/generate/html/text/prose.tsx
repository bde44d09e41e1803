// What doc comments and guides share: links and images, which are someone else's to write.

import type { ComponentChildren, VNode } from "preact";
import { isSafeTarget, withoutControls } from "../../../comments/markdown/safety";
import { cutAtLinks, type SpanLink } from "../../../comments/markdown/span-links";
import type { ShownCode } from "../../../mentions/code-links";
import { spellingOfName } from "../../../syntax/tokens";
import type { LinkedCode } from "./code";
import { mapped } from "./run";

/** Where the references of one text lead. Whatever leads nowhere stays text. */
export interface ProseLinks {
  /** For a code span. */
  code(code: ShownCode): readonly SpanLink[];
  /** For the fence of Zig that opens on a line of a guide. */
  fence?(line: number): LinkedCode | undefined;
  /** For a target without a scheme: a path, a fragment or both. */
  local(target: string): string | undefined;
  /** For the relative path of an image. */
  image(path: string): string | undefined;
}

export function shownName(name: string): string {
  return withoutControls(spellingOfName(name));
}

export function hrefOf(target: string, links: ProseLinks): string | undefined {
  if (!isSafeTarget(target)) return undefined;
  return isRemote(target) ? target : links.local(target);
}

export function linked(href: string | undefined, children: ComponentChildren): VNode {
  return href === undefined ? <>{children}</> : <a href={href}>{children}</a>;
}

export function codeSpan(code: ShownCode, links: ProseLinks, isInLink: boolean): VNode {
  const stretches = cutAtLinks(withoutControls(code.text), isInLink ? [] : links.code(code));
  const [{ text, target }] = stretches as [(typeof stretches)[number]];
  if (stretches.length === 1) return linked(target, <code>{text}</code>);
  return <code>{stretches.map((each) => linked(each.target, each.text))}</code>;
}

interface Image {
  readonly target: string;
  readonly description: string;
  /** In pixels, or with `%`. */
  readonly width?: string;
  readonly height?: string;
}

/** A page asks no other host for anything, so an image from one becomes a link to it. */
export function image(
  { target, description, width, height }: Image,
  links: ProseLinks,
  isInLink: boolean,
): VNode {
  const isSafe = isSafeTarget(target);
  const source = isSafe && !isRemote(target) ? links.image(target) : undefined;
  if (source)
    return (
      <img src={source} alt={description || "Image"} width={width} height={height} loading="lazy" />
    );
  return linked(
    isSafe && isRemote(target) && !isInLink ? target : undefined,
    description || "Image",
  );
}

/** Headings below one of level `outer`, which skip no level however their author numbered them. */
export class HeadingLevels {
  private readonly open: number[] = [];

  constructor(private readonly outer: number) {}

  tagFor(written: number): "h1" | "h2" | "h3" | "h4" | "h5" | "h6" {
    while ((this.open.at(-1) ?? 0) >= written) this.open.pop();
    return `h${Math.min(6, this.outer + this.open.push(written))}` as "h6";
  }
}

/** A wide table scrolls, also by keyboard. */
export function table<Row>(
  header: ComponentChildren,
  rows: readonly Row[],
  cellsOf: (row: Row) => ComponentChildren,
): VNode {
  return (
    <table tabIndex={0}>
      {header && (
        <thead>
          <tr>{header}</tr>
        </thead>
      )}
      <tbody>
        {mapped(rows, (row) => (
          <tr>{cellsOf(row)}</tr>
        ))}
      </tbody>
    </table>
  );
}

function isRemote(target: string): boolean {
  return /^[a-z]+:/i.test(target);
}

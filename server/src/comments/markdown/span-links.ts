import type { Span } from "./ast";

/** A stretch of a code span's text that leads somewhere. */
export interface SpanLink<Target = string> extends Span {
  readonly target: Target;
}

/** All of `text`, cut where its links start and end. They are in order and do not overlap. */
export function cutAtLinks(
  text: string,
  links: readonly SpanLink[],
): { text: string; target?: string }[] {
  let done = 0;
  const stretches = links.flatMap(({ start, end, target }) => {
    const before = text.slice(done, start);
    done = end;
    return [...(before ? [{ text: before }] : []), { text: text.slice(start, end), target }];
  });
  return done < text.length || done === 0 ? [...stretches, { text: text.slice(done) }] : stretches;
}

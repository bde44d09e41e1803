// Which stretches of each code span lead somewhere, for whoever shows the prose.

import type { SpanLink } from "../comments/markdown/span-links";
import type { Declaration } from "../resolve/evaluate/declaration";
import type { Span } from "../syntax/span";
import type { Mention } from "./mention";

/** The code span that a renderer has at hand. */
export interface ShownCode {
  readonly text: string;
  readonly content: Pick<Span, "start">;
}

export class CodeLinks {
  private readonly byStart = new Map<number, Mention[]>();

  constructor(mentions: readonly Mention[]) {
    for (const mention of mentions) {
      const { kind, codeStart } = mention.piece;
      if (kind === "fence" || kind === "address") continue;
      if (!this.byStart.get(codeStart)?.push(mention)) this.byStart.set(codeStart, [mention]);
    }
  }

  /** What all of it stands for: it is one path, or has only one name, as `?Crate` does. */
  wholeOf(code: ShownCode): Declaration | undefined {
    const [first, other] = this.byStart.get(code.content.start) ?? [];
    return first && (!other || first.place !== "inside-span") ? linkOf(first) : undefined;
  }

  /** In order, for what `targetOf` accepts. The whole is one link unless a name inside has its own. */
  linksIn<Target>(
    code: ShownCode,
    targetOf: (declaration: Declaration) => Target | undefined,
  ): SpanLink<Target>[] {
    const mentions = this.byStart.get(code.content.start) ?? [];
    // A span that crosses a line is shown shorter than it is written.
    const isAsWritten = mentions[0]?.piece.code.length === code.text.length;
    const whole = this.wholeOf(code);
    const found = (isAsWritten ? mentions : mentions.slice(0, whole ? 1 : 0)).flatMap((mention) => {
      const declaration = linkOf(mention);
      const target = declaration && targetOf(declaration);
      return target === undefined ? [] : { mention, target };
    });
    if (whole && found.length === 1 && found[0]!.mention === mentions[0])
      return [{ start: 0, end: code.text.length, target: found[0]!.target }];
    return found
      .map(({ mention, target }) => ({ ...lastStretchOf(mention), target }))
      .sort((a, b) => a.start - b.start);
  }
}

function linkOf({ parts }: Mention): Declaration | undefined {
  return parts.at(-1)!.links[0];
}

/** The path from its last call on, since the arguments of one have links of their own. */
function lastStretchOf({ parts, piece, start }: Mention): Span {
  const call = parts.slice(0, -1).findLastIndex(({ isCalled }) => isCalled);
  const first = parts[call + 1]!;
  const lead = call < 0 ? first.start - start : 0;
  return {
    start: first.inProse.start - lead - piece.codeStart,
    end: parts.at(-1)!.inProse.end - piece.codeStart,
  };
}

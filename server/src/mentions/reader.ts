// Sends each mention of one piece of prose to the look-up that its place calls for.

import { readAddress } from "./address";
import { isCalledField } from "./cues";
import { readEntry } from "./entries";
import { Example } from "./example";
import type { Resolution } from "./follow";
import { lookUp, lookUpField } from "./look-up";
import { isWithin, type Reach } from "./nearness";
import type { Piece } from "./mention";
import type { Context } from "./context";
import type { WrittenMention } from "./written-mentions";

/** Like its `Environment`, it is for one question. */
export class Reader {
  private readonly examples = new Map<Piece, Example>();
  /** A long comment says the same many times. */
  private readonly known = new Map<string, Resolution>();

  constructor(
    readonly context: Context,
    private readonly reach: Reach,
  ) {}

  resolve(written: WrittenMention): Resolution {
    const { context } = this;
    const { place, piece, form, parts } = written;
    if (place === "link") return readAddress(context, parts);
    if (place === "fence") return this.exampleOf(piece).resolve(written);
    const entry = written.entry && readEntry(context, written.entry);
    if (entry) return entry;
    if (piece.kind === "bare" && form === "name") return { steps: [] };
    const isField =
      place === "span" &&
      form === "name" &&
      parts.length === 1 &&
      isCalledField(context.prose.text, piece);
    const field = isField ? lookUpField(context, parts[0]!.name) : undefined;
    if (field) return field;
    const reach = this.reachOf(written);
    const key = `${reach} ${form} ${parts.map((part) => `${part.isCalled}\0${part.name}`).join("\0")}`;
    if (!this.known.has(key)) this.known.set(key, lookUp(context, written, reach));
    return this.known.get(key)!;
  }

  private exampleOf(fence: Piece): Example {
    if (!this.examples.has(fence))
      this.examples.set(fence, new Example(this.context, fence, this.reach));
    return this.examples.get(fence)!;
  }

  /** In `lhs + rhs` a plain word is mostly a stand-in for any value, unless it is near. */
  private reachOf({ place, form, parts: [first, next] }: WrittenMention): Reach {
    const isPlainWord = form === "name" && !next && !first!.isCalled;
    const isStandIn = isPlainWord && place === "inside-span" && /^[a-z\d]+$/.test(first!.name);
    return isStandIn && isWithin("signature", this.reach) ? "signature" : this.reach;
  }
}

// All that is known of one part of a mention, for the rows that weigh it.

import type { Declaration } from "../../resolve/evaluate/declaration";
import type { Member } from "../../syntax/outline";
import type { Context } from "../context";
import { wordsAround, type Words } from "../cues";
import type { Resolution } from "../follow";
import type { Missing } from "../mention";
import type { PathPart } from "../path";
import type { WrittenMention } from "../written-mentions";

export class Evidence {
  readonly part: PathPart;
  readonly declaration: Declaration | undefined;
  readonly member: Member | undefined;
  readonly missing: Missing | undefined;
  /** Whether it is a name by itself: no tag, no error and no path. */
  readonly isLone: boolean;
  private knownWords: Words | undefined;

  constructor(
    readonly context: Context,
    readonly mention: WrittenMention,
    readonly resolution: Resolution,
    readonly index: number,
  ) {
    const { steps, missing } = resolution;
    this.part = mention.parts[index]!;
    this.declaration = steps[index]?.[0];
    this.member = this.declaration?.kind === "member" ? this.declaration.member : undefined;
    this.missing = index === steps.length ? missing : undefined;
    this.isLone = mention.form === "name" && mention.parts.length === 1;
  }

  get words(): Words {
    return (this.knownWords ??= wordsAround(this.context.prose.text, this.mention.piece));
  }

  get isParameter(): boolean {
    return this.member?.kind === "parameter";
  }

  get isOfStd(): boolean {
    return this.mention.parts[0]!.name === "std";
  }
}

/** A named row of a table. */
export interface Reason {
  readonly name: string;
  readonly holds: (evidence: Evidence) => boolean;
}

/** Why a part may be certain. */
export interface Claim extends Reason {
  /** Too weak for that, but worth a hint. */
  readonly isWeak?: boolean;
}

/** Why a part is only likely after all. */
export interface Doubt extends Reason {
  /** The names of the claims that it defeats. */
  readonly against: readonly string[];
}

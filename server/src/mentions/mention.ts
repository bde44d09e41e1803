// The finder's answer. What a part leads to, and how sure that is, are worked out when first asked for.

import type { Declaration, MemberDeclaration } from "../resolve/evaluate/declaration";
import type { ContainerType } from "../resolve/evaluate/values";
import type { Span } from "../syntax/span";
import type { Nearness, Reach } from "./nearness";
import type { ReferencePath } from "./path";

/** A name or a path in prose. Its span is in the file, from its first character to the end of its last name. */
export interface Mention extends Span {
  readonly form: ReferencePath["form"];
  readonly place: Place;
  readonly piece: Piece;
  readonly parts: readonly Part[];
  /** Set where the first part resolves, or is declared by the example. */
  readonly nearness: Nearness | undefined;
  /** Set where the whole path resolves. */
  readonly declaration: Declaration | undefined;
  /** The same mention, looked for with another reach. */
  within(reach: Reach): Mention;
}

/** Its span is in the text of the prose, and takes in its backticks or brackets. */
export interface Piece extends Span {
  /** `bare` is a name without backticks. */
  readonly kind: "span" | "fence" | "address" | "bare";
  /** As long as it is in the text, from `codeStart` on. */
  readonly code: string;
  readonly codeStart: number;
}

export type Place =
  /** All of a code span. */
  | "span"
  /** `byte` in `push(byte)`. */
  | "inside-span"
  /** The head of an entry about a parameter or an error, with or without backticks. */
  | "entry"
  /** Autodoc's address in `[a tank](#kit.Tank)`. */
  | "link"
  | "fence"
  /** `error.Full` without backticks. */
  | "bare";

/** One name of a path. Its span is in the file, with any `@""`. */
export interface Part extends Span {
  readonly name: string;
  readonly isCalled: boolean;
  /** The same span in the text of the prose. */
  readonly inProse: Span;
  readonly target: Target;
  /** Those of its target: none unless that is found. */
  readonly declarations: readonly Declaration[];
  /** Where a link or a hover may lead: as `declarations`, but nowhere for a foreign name that is no full path. */
  readonly links: readonly Declaration[];
  certainty(): Certainty;
  /** False for most dead names, and far cheaper than `certainty`, which reads the sentence. */
  mayBeCertain(): boolean;
  /** For a part that leads nowhere: the names that it may be a slip for, and that keep its sentence true. */
  replacements(): string[];
}

export type Target =
  /** Several where the build's target decides. `by` names the tier that found the first part. */
  | { readonly kind: "found"; readonly declarations: readonly Declaration[]; readonly by: string }
  /** All that `owners` have is known, and this is not among it. */
  | ({ readonly kind: "missing" } & Missing)
  | { readonly kind: "unknown" };

export interface Missing {
  readonly owners: readonly Declaration[];
  /** What `owners` are, hold or return. */
  readonly types: readonly ContainerType[];
  readonly candidates: () => MemberDeclaration[];
}

export interface Certainty {
  /**
   * `certain`: a careful reader could mean nothing else. `foreign`: the sentence gives the name to
   * the past, or to something outside the code. `likely`: all between.
   */
  readonly level: "certain" | "likely" | "foreign";
  /** The name of the row of `certainty/` that decided. */
  readonly reason: string;
}

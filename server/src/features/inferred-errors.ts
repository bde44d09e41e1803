// The words for an inferred error set, which hovers, `show`, Markdown and the site share.

import type {
  ErrorGroup,
  ErrorOrigin,
  InferredError,
  InferredErrors,
} from "../api/inferred-errors";

/** How one output writes the parts of a line. */
export interface ErrorPen<Piece> {
  error(error: InferredError): Piece;
  origin(origin: ErrorOrigin): Piece;
}

export interface ErrorLine<Piece> {
  readonly pieces: (Piece | string)[];
  /** Those that it names. */
  readonly errors: readonly InferredError[];
}

export interface Room {
  readonly groups: number;
  /** For each group. */
  readonly names: number;
  /** Puts all names on one line, without what brings them. */
  readonly isFlat?: boolean;
}

/** A page folds a longer list. */
export const MAX_UNFOLDED = 8;

const UNLIMITED: Room = { groups: Infinity, names: Infinity };

export function remarkOnInference({ target }: InferredErrors): string {
  return `inferred for ${target}`;
}

/** A line for each group, and then what is missing. That is said however little room there is. */
export function errorLines<Piece>(
  { groups, list }: InferredErrors,
  pen: ErrorPen<Piece>,
  room = UNLIMITED,
): ErrorLine<Piece>[] {
  const laidOut = room.isFlat ? [{ origin: undefined, errors: list }] : groups;
  const filled = laidOut.filter(({ errors }) => errors.length > 0);
  const lines = filled.slice(0, room.groups).map(({ origin, errors }): ErrorLine<Piece> => {
    const named = errors.slice(0, room.names);
    const names = listed(
      named.map((error) => [pen.error(error)]),
      errors.length,
    );
    return {
      pieces: origin ? ["from ", pen.origin(origin), ": ", ...names] : names,
      errors: named,
    };
  });
  const say = (...pieces: (Piece | string)[]): number => lines.push({ pieces, errors: [] });
  const left = filled.slice(room.groups).reduce((sum, { errors }) => sum + errors.length, 0);
  if (left > 0) say(`${left} more from elsewhere`);
  const gaps = groups.filter(({ openness }) => openness);
  const shown = gaps.slice(0, room.groups).map((gap) => gapIn(gap, pen));
  if (gaps.length > 0)
    say(filled.length > 0 ? "and " : "", ...listed(shown, gaps.length, ", and "));
  if (lines.length === 0) say("none");
  return lines;
}

function gapIn<Piece>(
  { origin, openness, errors }: ErrorGroup,
  pen: ErrorPen<Piece>,
): (Piece | string)[] {
  if (origin === undefined) return ["some that cannot be known"];
  if (origin.kind === "unread") return ["those of code that does not parse"];
  if (openness === "any") return ["any error at all from ", pen.origin(origin)];
  const verb = origin.kind === "call" ? " returns" : " holds";
  return [errors.length > 0 ? "whatever else " : "whatever ", pen.origin(origin), verb];
}

function listed<Piece>(
  items: readonly (Piece | string)[][],
  total: number,
  separator = ", ",
): (Piece | string)[] {
  const pieces = items.flatMap((item, index) => (index > 0 ? [separator, ...item] : item));
  return total > items.length ? [...pieces, ` and ${total - items.length} more`] : pieces;
}

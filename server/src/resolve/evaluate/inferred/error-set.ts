import type { ErrorLiteral, Node } from "../../../syntax/tree/nodes";
import type { MemberDeclaration } from "../declaration";
import type { Environment } from "../environment";
import type { Openness } from "../errors";

/** An error is only its name. A set may declare it, or else some code just returns it. */
export interface KnownError {
  readonly name: string;
  readonly declaration?: MemberDeclaration;
  readonly literal?: ErrorLiteral;
}

export interface ErrorSet {
  readonly errors: ReadonlyMap<string, KnownError>;
  readonly openness?: Openness;
}

/** An expression that brings errors: a literal, a call, or a value of some set. */
export interface ErrorSource extends ErrorSet {
  readonly node: Node;
  readonly env: Environment;
}

export const NO_ERRORS: ErrorSet = { errors: new Map() };
export const UNKNOWN_ERRORS: ErrorSet = { ...NO_ERRORS, openness: "unknown" };

export function setOf(errors: readonly KnownError[]): ErrorSet {
  return { errors: new Map(errors.map((error) => [error.name, error])) };
}

/** Of two errors with one name, the first stays unless the second tells more. */
export function unionOf(sets: readonly ErrorSet[]): ErrorSet {
  const rankOf = ({ declaration }: KnownError): number =>
    declaration ? (declaration.member.docs ? 2 : 1) : 0;
  const errors = new Map<string, KnownError>();
  let openness: Openness | undefined;
  for (const set of sets) {
    if (openness !== "any") openness = set.openness ?? openness;
    for (const [name, error] of set.errors) {
      const earlier = errors.get(name);
      if (!earlier || rankOf(error) > rankOf(earlier)) errors.set(name, error);
    }
  }
  return { errors, openness };
}

export function filtered(source: ErrorSource, keeps: (name: string) => boolean): ErrorSource {
  return { ...source, errors: new Map([...source.errors].filter(([name]) => keeps(name))) };
}

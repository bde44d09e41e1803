// The entries of a comment's lists of parameters and errors. Their heads need no backticks.

import type { SectionEntry } from "../../comments/doc-comment";
import { declarationOf, type MemberDeclaration } from "../../resolve/evaluate/declaration";
import { errorsNamed } from "../../resolve/evaluate/errors";
import type { Context } from "../context";
import type { Resolution } from "../follow";
import type { Tier } from "../nearness";
import { memberOf, ownErrors } from "../surroundings";
import { listedEntries } from "./bare-lists";
import { Parameters } from "./parameters";
import { sectionEntries } from "./sections";

export interface Entry extends SectionEntry {
  /** Those that it should name one of. None for an entry about an error. */
  readonly parameters?: Parameters;
}

export const ENTRY: Tier = { name: "entry", nearness: "own" };
/** The fields of an options struct, and the parameters of a callback, are often listed as if they were the function's. */
const INNER_ENTRY: Tier = { name: "inner-entry", nearness: "signature" };

/** Each dead name of a comment may ask for them. */
const known = new WeakMap<Context, readonly Entry[]>();

export function entriesIn(context: Context): readonly Entry[] {
  if (!known.has(context)) known.set(context, findEntries(context));
  return known.get(context)!;
}

function findEntries(context: Context): Entry[] {
  const { comment } = context.prose;
  const member = memberOf(context);
  if (comment === undefined || member === undefined) return [];
  const sections = /param|arg|error|throw|raise/i.test(comment.text) ? comment.sections : [];
  const errors = sections.flatMap(({ kind, entries }) => (kind === "errors" ? entries : []));
  const lists = sections.filter(({ kind }) => kind === "parameters");
  const hasLists = lists.length > 0 || member.kind === "function";
  const parameters = hasLists ? Parameters.of(member, context.env) : undefined;
  if (parameters === undefined) return errors;
  const entries =
    lists.length > 0
      ? sectionEntries(comment.text, lists, parameters)
      : listedEntries(comment, parameters);
  return [...entries.map((entry) => ({ ...entry, parameters })), ...errors];
}

/** None for an error that is not among the function's own. */
export function readEntry(context: Context, { name, parameters }: Entry): Resolution | undefined {
  const { env } = context;
  if (parameters === undefined) {
    const errors = errorsNamed(ownErrors(context), name.replace(/^error\./, ""));
    return errors[0] && { steps: [errors], target: errors[0], tier: ENTRY };
  }
  const { owner, list, hasUnnamed } = parameters;
  const [parameter] = list.membersNamed(name);
  const target = parameter ? declarationOf(parameter, env) : parameters.innerNamed(name);
  if (target) return { steps: [[target]], target, tier: parameter ? ENTRY : INNER_ENTRY };
  if (hasUnnamed) return { steps: [] };
  const owners = [declarationOf(owner, env)];
  const candidates = (): MemberDeclaration[] =>
    list.members.map((each) => declarationOf(each, env));
  return { steps: [], missing: { owners, types: [], candidates } };
}

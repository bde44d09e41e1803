// The types of which the source spells out every member, so that a name can be proved missing.

import { isAbsolute } from "node:path";
import { isFieldLike, type Container } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import type { Environment } from "./evaluate/environment";
import { optionsOf, type ContainerType, type Value } from "./evaluate/values";

/** The options of `type` if all of them are written out, and else none. */
export function writtenTypes(type: Value): readonly ContainerType[] {
  const options = optionsOf(type);
  const isWritten = (option: Value): option is ContainerType =>
    option.kind === "container" && option.container.isNamespace && isWrittenOut(option);
  return options.every(isWritten) ? options : [];
}

export function isWrittenOut({ container, env }: ContainerType): boolean {
  const { file } = container;
  // Our stand-in for `builtin` has no path on disk, and only what every build has.
  if (!isAbsolute(file.path) && !file.isOpen) return false;
  if (container.membersNamed("usingnamespace").length > 0 || file.refusal) return false;
  return !isTuple(container) && isBalanced(file, env);
}

/** A tuple also has `len` and numbered fields. It can hold no declarations, so its first member tells. */
function isTuple({ members: [first] }: Container): boolean {
  return first !== undefined && isFieldLike(first) && first.name === "";
}

/** For one question: a look at every segment for each broken reference would be quadratic. */
const balancedFiles = new WeakMap<Environment, Map<SourceFile, boolean>>();

export function isBalanced(file: SourceFile, { top: question }: Environment): boolean {
  const known = balancedFiles.get(question) ?? new Map<SourceFile, boolean>();
  balancedFiles.set(question, known);
  if (!known.has(file))
    known.set(
      file,
      file.segments.every(({ brokenAt }) => brokenAt === undefined),
    );
  return known.get(file)!;
}

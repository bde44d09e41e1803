// An error that the docs promise, and that cannot occur.

import type { Mention } from "../../../mentions";
import { promisesError } from "../../../mentions/cues";
import { declaredTypeOf } from "../../../resolve/evaluate/declared-values";
import type { Environment } from "../../../resolve/evaluate/environment";
import { optionsOf, type Value } from "../../../resolve/evaluate/values";
import { Member } from "../../../syntax/outline";
import { typeTextOf } from "../../../syntax/outline/signature";
import type { Comment, Violation } from "../../rule";

export function impossibleError(
  { block: { owner }, parsed }: Comment,
  { form, piece, parts, start, end }: Mention,
  env: Environment,
): Violation | undefined {
  if (form !== "error" || !(owner instanceof Member) || owner.kind !== "function") return undefined;
  const type = typeTextOf(owner);
  if (type === undefined || /!|err/i.test(type) || !promisesError(parsed.text, piece))
    return undefined;
  if (!holdsNoError(declaredTypeOf(owner, env), 0)) return undefined;
  const message = `\`${owner.name}\` cannot return \`error.${parts[0]!.name}\`: it returns \`${type}\``;
  return { start, end, message };
}

function holdsNoError(type: Value, depth: number): boolean {
  const options = optionsOf(type);
  const isPlain = (option: Value): boolean => {
    if (option.kind === "primitive") return !/^(?:any|type$)/.test(option.name);
    if (option.kind === "optional" || option.kind === "pointer")
      return holdsNoError(option.child(), depth + 1);
    if (option.kind !== "container" || option.container.kind === "error-set") return false;
    // A result or a future carries its error in a member.
    const { file, start, end } = option.container;
    return !/err|!/i.test(file.text.slice(start, end));
  };
  return depth < 8 && options.length > 0 && options.every(isPlain);
}

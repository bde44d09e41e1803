// A mention that is certainly meant as a parameter, and that its function does not have.

import type { Mention } from "../../mentions";
import { Member } from "../../syntax/outline";
import { respellings, type Rule, type Violation } from "../rule";

export const staleParameter: Rule = {
  code: "stale-parameter",
  defaultLevel: "warning",
  description: "A parameter section or tag that names no parameter.",
  onComment(comment, env) {
    const { owner } = comment.block;
    return owner instanceof Member
      ? comment.mentions(env).flatMap((mention) => check(owner, mention))
      : [];
  },
};

function check(owner: Member, mention: Mention): Violation[] {
  const { form, place, parts } = mention;
  const mayBeParameter = place === "entry" || (place !== "fence" && owner.kind === "function");
  const part = parts[0]!;
  const { start, end, name } = part;
  if (form !== "name" || !mayBeParameter || owner.parameters?.membersNamed(name).length) return [];
  if (part.declarations.length > 0 || !part.mayBeCertain()) return [];
  const { reason } = part.certainty();
  const message = `\`${owner.name}\` has no parameter named \`${name}\``;
  const violation = { start, end, message, fixes: () => respellings(part) };
  if (reason === "dead-entry") return [violation];
  if (reason === "spelt-for-callers") return [{ ...violation, isHint: true }];
  const isWeak = reason === "represented" || reason === "initial";
  if ((reason !== "like-parameter" && !isWeak) || mention.within("fields").nearness) return [];
  if (isWeak) return [{ ...violation, isHint: true }];
  const [meant] = part.replacements();
  return [meant ? { ...violation, message: `${message}: is \`${meant}\` meant?` } : violation];
}

// The mention may never have meant the declaration, or has not been left behind by it.

import { RIVALS } from "../../mentions/certainty/rivals";
import { isWithin } from "../../mentions/nearness";
import type { Span } from "../../syntax/span";
import type { SourceFile } from "../../syntax/source-file";
import type { Case } from "../cases";
import { namesInCode } from "../code-names";
import { documentedBy, isDistinctive } from "../suspects";

/** The new name was written beside the old, and not in the place of another mention of it. */
export function hasBothNames({ suspect: { block }, old, fate: { successor } }: Case): boolean {
  const count = (name: string, docs?: Span & { file: SourceFile }): number =>
    docs
      ? docs.file.text
          .slice(docs.start, docs.end)
          .split(`\`${name}`)
          .slice(1)
          .filter((rest) => /^[`(]/.test(rest)).length
      : 0;
  const { name } = old.member;
  if (successor === undefined || count(name, block) < count(name, old.block)) return false;
  return count(successor.name, block) > count(successor.name, old.block);
}

/** The `entry` of `entry.op` is some value, and `.logFn` some field, even beside a function or an import of that name. */
export function isOtherValue({
  suspect: { mention },
  index,
  leadsOn,
  old: { member },
}: Case): boolean {
  const [part, next] = mention.parts.slice(index);
  const isFunction = member.kind === "function";
  if (part!.isCalled || leadsOn) return false;
  if (next === undefined) return isFunction && mention.form === "tag" && index === 0;
  return isFunction || (member.kind === "const" && !isDistinctive(member.name));
}

/** A plain word that was only likely may have met the declaration by chance. A rename is more proof than a removal. */
export function mayBeChance({
  index,
  nearness,
  namesake,
  old: { member, certainty },
  fate,
}: Case): boolean {
  if (index > 0 || certainty?.level === "certain" || isDistinctive(member.name)) return false;
  // Where the name leads nowhere, its rival has gone too.
  if (!fate.successor)
    return namesake !== undefined || !RIVALS.some(({ name }) => name === certainty?.reason);
  // On the declaration itself it is often the name of what that wraps, which no rename changes.
  if (certainty?.reason === "own-name") return true;
  // An operand, as in `dst += imm`, is mostly pseudo-code's own, unless it names data at hand.
  const isOperand = certainty?.reason === "operand";
  return isOperand
    ? member.kind === "function" || !isWithin(nearness, "sibling")
    : !isWithin(nearness, "file");
}

/** The comment never met the declaration, so a plain word must stand alone and in its scope. */
export function isLooseFit({
  suspect: { mention },
  index,
  nearness,
  old: { member, block },
}: Case): boolean {
  if (block || index > 0 || isDistinctive(member.name) || member.kind === "parameter") return false;
  const isAlone = mention.place === "span" || mention.parts[0]!.isCalled;
  return !isAlone || !isWithin(nearness, mention.form === "name" ? "scope" : "signature");
}

/** In `sharpened = 2 * original - blurred`, the code never knew the other names. */
export function isInFormula({ suspect: { block, mention }, old: { member } }: Case): boolean {
  if (mention.place !== "inside-span" || mention.parts.length > 1 || mention.parts[0]!.isCalled)
    return false;
  const known = namesInCode(block.file, documentedBy(block) ?? block.file.root);
  const others =
    mention.piece.code
      .match(/(?<![\w.@])[a-z]\w*(?![\w(])/g)
      ?.filter((name) => name !== member.name) ?? [];
  return (
    /\s[-+*/]\s/.test(mention.piece.code) &&
    others.length > 1 &&
    !isDistinctive(member.name) &&
    others.some((name) => !known.has(name))
  );
}

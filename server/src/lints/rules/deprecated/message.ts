import type { Deprecated } from "../../../api/deprecation";
import { qualifiedNameOf, stdPathOf } from "../../../resolve/qualified-name";
import { replacementOf } from "./replacement";

const MAX_MESSAGE_LENGTH = 300;
const OPENING =
  /^(?:(?:this(?: \w+){0,2}|`?[\w.]+(?:\(\))?`?) (?:is|was|has been) (?:now )?)?deprecated\b(.*)/i;

/** The docs' own words, said of the name that is used, and naming what the fix would write. */
export function messageFor(name: string, found: Deprecated): string {
  const { message, declaration, replacement } = found;
  const words =
    message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, MAX_MESSAGE_LENGTH)}…` : message;
  let rest = (OPENING.exec(words)?.[1] ?? `: ${words}`)
    .replace(/^ (?=v?\d)/, " since ")
    .replace(/\.$/, "");
  const successor = replacement && replacementOf(found);
  const isNamesake = replacement?.path === name;
  // The docs may name the wrong function, or one that goes by the very name that is used.
  if (successor?.declaration.kind === "member" && (successor.isCorrected || isNamesake)) {
    const { member } = successor.declaration;
    const home = stdPathOf(member.file, successor.declaration.env);
    const isBeside =
      declaration.kind === "member" && declaration.member.container === member.container;
    const shown =
      isBeside && member.name !== name
        ? member.name
        : (home ? `${home}.` : "") + qualifiedNameOf(member);
    const written = new RegExp(`(?<![\\w.])${replacement!.path.replace(/\W/g, "\\$&")}(?!\\w)`);
    rest = rest.replace(written, () => shown);
  }
  if (!isNamesake) return `\`${name}\` is deprecated${rest}`;
  const old = declaration.kind === "member" ? declaration.member.name : name;
  return old === name
    ? `this \`${name}\` is deprecated${rest}`
    : `\`${name}\` stands for \`${old}\`, which is deprecated${rest}`;
}

import { successorOf, type Deprecated } from "../../../api/deprecation";
import { locationOf } from "../../../resolve/evaluate/declaration";
import { qualifiedNameOf, stdPathOf } from "../../../resolve/qualified-name";

const MAX_MESSAGE_LENGTH = 300;
const OPENING =
  /^(?:(?:this(?: \w+){0,2}|`?[\w.]+(?:\(\))?`?) (?:is|was|has been) (?:now )?)?deprecated\b(.*)/i;

/** The docs' own words, said of the name that is used. */
export function messageFor(name: string, found: Deprecated): string {
  const { message, declaration, replacement } = found;
  const words =
    message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, MAX_MESSAGE_LENGTH)}…` : message;
  let rest = (OPENING.exec(words)?.[1] ?? `: ${words}`)
    .replace(/^ (?=v?\d)/, " since ")
    .replace(/\.$/, "");
  if (replacement?.path !== name) return `\`${name}\` is deprecated${rest}`;

  // The replacement goes by the name that is used, so both need more than that name.
  const successor = fullNameOfSuccessor(found);
  if (successor) rest = rest.replace(`\`${name}\``, `\`${successor}\``);
  const old = declaration.kind === "member" ? declaration.member.name : name;
  return old === name
    ? `this \`${name}\` is deprecated${rest}`
    : `\`${name}\` stands for \`${old}\`, which is deprecated${rest}`;
}

function fullNameOfSuccessor(found: Deprecated): string | undefined {
  const successor = successorOf(found)?.declaration;
  if (successor?.kind !== "member") return undefined;
  const home = stdPathOf(locationOf(successor).file, successor.env);
  return (home ? `${home}.` : "") + qualifiedNameOf(successor.member);
}

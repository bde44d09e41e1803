import { basename } from "node:path";
import { qualifiedNameOf } from "../../../../resolve/qualified-name";
import type { Container, Member } from "../../../../syntax/outline";
import { spellingOfName } from "../../../../syntax/tokens";
import type { Case } from "./excuses";

const SHORT_COMMIT = 7;

export function messageOf({ meaning, old: { member }, fate, namesake }: Case): string {
  const short = (commit: string): string => commit.slice(0, SHORT_COMMIT);
  const { commit } = meaning.era;
  const since = fate.isUncommitted ? "the last commit" : fate.commit && short(fate.commit);
  return [
    `${quoted(member)} was ${nounOf(member)}${homeOf(fate.container ?? member.container)}`,
    commit ? ` at commit ${short(commit)}` : "",
    fate.successor ? `, and is now ${quoted(fate.successor)}` : ", and is gone",
    since ? ` (since ${since})` : "",
    namesake ? `; here it leads to \`${qualifiedNameOf(namesake)}\`, ${nounOf(namesake)}` : "",
  ].join("");
}

function quoted({ name }: Member): string {
  return `\`${spellingOfName(name)}\``;
}

function nounOf({ kind, name, container, definedContainer }: Member): string {
  if (kind === "error") return "an error";
  if (kind === "field") return container.kind === "enum" ? "a tag" : "a field";
  if (kind === "var") return "a variable";
  if (kind !== "const") return `a ${kind}`;
  return definedContainer || /^[A-Z].*[a-z]/.test(name) ? "a type" : "a constant";
}

function homeOf({ owner, file }: Container): string {
  if (owner === undefined) return ` in ${basename(file.path)}`;
  return owner.name === "" ? "" : ` of ${quoted(owner)}`;
}

import { basename } from "node:path";
import { Member, type Container } from "../../../syntax/outline";
import { spellingOfName } from "../../../syntax/tokens";
import type { Case } from "../../../history/excuses";

const SHORT_COMMIT = 7;

export function messageOf({ meaning, old: { member, original }, fate, namesake }: Case): string {
  const short = (commit: string): string => commit.slice(0, SHORT_COMMIT);
  const { commit } = meaning.era;
  const noun = nounOf(original instanceof Member ? original : member);
  const since = fate.isUncommitted ? "the last commit" : fate.commit && short(fate.commit);
  return [
    `${quoted(member)} was ${noun}${homeOf(fate.container ?? member.container)}`,
    commit ? ` at commit ${short(commit)}` : "",
    fate.successor ? `, and is now ${quoted(fate.successor)}` : ", and is gone",
    since ? ` (since ${since})` : "",
    namesake ? `; the name now leads to ${nounOf(namesake)}${homeOf(namesake.container)}` : "",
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

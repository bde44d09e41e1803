import { basename } from "node:path";
import { Member, type Container } from "../../../syntax/outline";
import { spellingOfName } from "../../../syntax/tokens";
import type { Verdict } from "../../../history";
import { shortId } from "../../../history/git/objects";

export function messageOf({
  commit,
  old: { member, original },
  fate,
  namesake,
  replacement,
}: Verdict): string {
  const noun = nounOf(original instanceof Member ? original : member);
  const { before, after } = fate.loss ?? {};
  const isUncommitted = before?.era.commit !== undefined && after === undefined;
  const since = isUncommitted ? "the last commit" : after?.era.commit && shortId(after.era.commit);
  return [
    `${quoted(member)} was ${noun}${homeOf(fate.container ?? member.container)}`,
    commit ? ` at commit ${shortId(commit)}` : "",
    replacement ? `, and is now ${quoted(replacement)}` : ", and is gone",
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

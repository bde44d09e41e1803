// What a declaration's entry on a page says, as words to search.

import { textOfDocs } from "../../comments/doc-text";
import type { Member } from "../../syntax/outline";
import { detachedSlice } from "../../syntax/span";
import type { Account } from "../account";
import type { Findable } from "./findable";

type Contents = Pick<Findable, "text" | "parts">;

const MAX_TEXT_LENGTH = 20_000;
const MAX_PARTS = 200;
/** Of a signature: enough for its parameters. */
const MAX_HEAD_LENGTH = 600;
/** A generic slice is a string as often as not. */
const TYPE_WORDS: readonly [RegExp, string][] = [
  [/\[(?:\*?:0)?\](?:const )?(?:u8|T)\b/, "string"],
  [/\[\]/, "slice"],
];

export function contentsOf(account: Account): Contents {
  const { target, remark } = account;
  const texts = account.docs.map(textOfDocs);
  if (remark) texts.push(remark);
  const parts: string[] = [];
  for (const each of innerNamesOf(account)) {
    if (each.member!.kind !== "parameter") parts.push(each.name);
    texts.push(...each.ownDocs.map(textOfDocs), each.remark ?? "");
  }
  if (target.member?.kind === "function") parts.push(...typeWordsOf(target.member));
  for (const variant of account.variants)
    for (const block of variant.target?.writtenDocs ?? [])
      if (!account.docs.includes(block)) texts.push(textOfDocs(block));
  if (account.docs.length === 0 && !remark) texts.unshift("");
  return { text: proseOf(texts), parts: parts.join(" ") };
}

/** The first paragraph, and after a line feed all the rest, with little of Markdown left. */
export function proseOf([first = "", ...others]: readonly string[]): string {
  if (first === "" && others.every((each) => each === "")) return "";
  const end = first.search(/\S[^\S\n]*\n\s*\n|$/) + 1;
  const [summary, rest] = [first.slice(0, end), [first.slice(end), ...others].join(" ")].map(
    (text) =>
      text
        .slice(0, MAX_TEXT_LENGTH)
        .replace(/`+|\]\([^\s()]*\)/g, (mark) => (mark[0] === "]" ? "]" : ""))
        .replace(/[\s|]{2,}|[\n\r\t]/g, " ")
        .trim(),
  );
  const text = rest ? `${summary}\n${rest}` : summary!;
  return detachedSlice(text, 0, text.length);
}

/** Its parameters, and what the inline types in its signature hold, at any depth. */
function innerNamesOf(account: Account): Account[] {
  const found = [account];
  for (const each of found) {
    if (found.length > MAX_PARTS) break;
    if (!mayHoldNames(each.target.member)) continue;
    const bodies = each.inlineBodies;
    found.push(...each.parameters, ...bodies.flatMap(({ fields }) => fields.slice(0, MAX_PARTS)));
  }
  return found.slice(1);
}

/** It spares the many plain functions and types a closer look. */
function mayHoldNames(member: Member | undefined): boolean {
  if (member === undefined || member.definedContainer) return false;
  return member.regions.some((region) =>
    region.kind === "parameters"
      ? region.members.some(({ docs, regions }) => docs !== undefined || regions.length > 0)
      : region.kind !== "block",
  );
}

function typeWordsOf({ file, start, end, body }: Member): string[] {
  const head = file.text.slice(start, Math.min(body?.start ?? end, start + MAX_HEAD_LENGTH));
  return TYPE_WORDS.flatMap(([pattern, word]) => (pattern.test(head) ? word : []));
}

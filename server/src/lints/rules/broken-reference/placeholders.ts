import { wordsOfName } from "../../../syntax/name-words";
import type { Comment } from "../../rule";

const MAX_SPANS = 200;

/** Whether a name stands for any: `fooBar`, `SomeError`, or `NodeName` beside `visitNodeName`. */
export function isPlaceholder(name: string, { codeSpans }: Comment): boolean {
  const words = wordsOfName(name);
  if (words.some((word) => /^(?:foo|baz|xxx+|xyz)$/.test(word))) return true;
  if (words.length > 1 && /^(?:some|my|your)$/.test(words[0]!)) return true;
  const tail = /[A-Z][a-z]+(?:Name|Kind)$/.exec(name)?.[0];
  const sharesTail = ({ text }: { text: string }): boolean =>
    text.endsWith(tail!) && text.split(".").at(-1) !== name;
  return tail !== undefined && codeSpans.slice(0, MAX_SPANS).some(sharesTail);
}

// Names that say the contrary of each other. A field's uses may all be in other files, so often
// nothing but its name shows that its sense was turned round.

import { wordsOfName } from "../syntax/name-words";

const PAIRS = new Set(
  `enable:disable enabled:disabled visible:hidden show:hide allow:deny accept:reject
  include:exclude inclusive:exclusive on:off open:closed min:max first:last start:end begin:end
  before:after left:right lower:upper input:output src:dst source:dest from:to verbose:quiet
  required:optional keep:skip dirty:clean empty:full ascending:descending`.split(/\s+/),
);
const NEGATION = /^(?:no|not|non|never|without)$/;
const NEGATING_PREFIXES = ["un", "in", "im", "dis", "non", "no"];

export function areOpposites(one: string, other: string): boolean {
  const [left, right] = [wordsOfName(one), wordsOfName(other)];
  const went = left.filter((word) => !right.includes(word));
  const came = right.filter((word) => !left.includes(word));
  const changed = [...went, ...came];
  if (changed.length === 1) return NEGATION.test(changed[0]!);
  return went.some((a) => came.some((b) => negates(a, b) || negates(b, a)));
}

function negates(word: string, other: string): boolean {
  return (
    PAIRS.has(`${word}:${other}`) || NEGATING_PREFIXES.some((prefix) => prefix + word === other)
  );
}

// A mere rename leaves the code around each use as it was. Negating a flag or changing a unit does not.

import { lineEnd, lineStart } from "../syntax/lines";
import type { Member } from "../syntax/outline";
import { Tokenizer } from "../syntax/tokenizer";
import { Token } from "../syntax/tokens";

const MAX_USES = 500;

/** Whether most of the uses that went with the old name have come back with the new. */
export function areUsedAlike(old: Member, fresh: Member): boolean {
  const went = without(usesIn(old, old.name), usesIn(fresh, old.name));
  return 2 * without(went, usesIn(fresh, fresh.name)).length <= went.length;
}

/** The shape of each use of `name` where `member` can be seen, but for its own declaration. */
function usesIn(member: Member, name: string): string[] {
  const { text, root } = member.file;
  const { start, end } = (member.kind === "parameter" && member.container.owner) || root;
  const shapes: string[] = [];
  for (let at = text.indexOf(name, start); at >= 0 && at < end && shapes.length < MAX_USES;) {
    const stop = lineEnd(text, at);
    const tokens = new Tokenizer(text, lineStart(text, at));
    const line: string[] = [];
    const uses: number[] = [];
    while (tokens.nextCode() !== Token.End && tokens.start < stop) {
      const isName =
        tokens.kind === Token.Identifier && !/^(?:true|false|null)$/.test(tokens.value);
      if (isName && tokens.value === name && tokens.start !== member.nameSpan.start)
        uses.push(line.length);
      line.push(isName ? "name" : tokens.value);
    }
    shapes.push(...uses.map((index) => shapeAt(line, index)));
    at = text.indexOf(name, stop);
  }
  return shapes;
}

/** The operators on both sides of the path that ends in a use. Brackets and commas come and go with the layout. */
function shapeAt(line: readonly string[], index: number): string {
  let first = index;
  while (line[first - 1] === "." || (line[first - 1] === "name" && line[first] === ".")) first--;
  const operator = (token = ""): string => (/^[-+*/%!<>=]+$/.test(token) ? token : "");
  const [before, after] = [
    operator(line[first - 1]).replace(/^=>?$/, ""),
    operator(line[index + 1]),
  ];
  const literal =
    after && /^(?:true|false|null|\d.*)$/.test(line[index + 2] ?? "") ? line[index + 2] : "";
  return `${before} ${after} ${literal}`;
}

function without(items: readonly string[], others: readonly string[]): string[] {
  const left = [...others];
  return items.filter((item) => !(left.includes(item) && left.splice(left.indexOf(item), 1)));
}

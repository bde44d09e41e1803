// Lines that their writer laid out. Markdown runs them together, but readers of the source do not.

/** A statement, a command, or what is laid out in columns or drawn. */
const CODE_LINE =
  /[;{}]$|^ *\$ \w|^ *[\w.]+(?:\(.*\)| [-+|]?= .*[^.]),?$|\S {3,}\S|[-=]{3}[+>|]|[─│]/;
/** Patterns backtrack, and the start of a line tells enough. */
export const TELLING_LENGTH = 200;

export function looksLikeCode(line: string): boolean {
  return CODE_LINE.test(line.slice(0, TELLING_LENGTH));
}

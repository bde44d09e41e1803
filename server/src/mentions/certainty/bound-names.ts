// The names that a code span binds for itself, and that therefore mean nothing around it.

import { subjectOf } from "../surroundings";
import { writtenPaths } from "../written-paths";
import type { Evidence } from "./evidence";

const FUNCTION_HEAD = /\bfn\b *(\w*) *\(/;

/** The `context` of `fn less(context: void) bool`, and the `item` of `for (all) |item| use(item)`. */
export function isBoundInSpan(it: Evidence): boolean {
  const { form, place, piece, parts } = it.mention;
  const { code } = piece;
  if (place !== "inside-span" || form !== "name" || !/\bfn\b|\|/.test(code)) return false;
  const head = FUNCTION_HEAD.exec(code);
  const parametersStart = head && !quotesSubject(head[1]!, it) ? head.index : Infinity;
  return writtenPaths(code).some(({ form, role, start, parts: [first] }) => {
    if (form !== "name" || first!.name !== parts[0]!.name) return false;
    // A use before the binding is of something else, as in `if (limit) |limit|`.
    if (piece.codeStart + start > parts[0]!.start) return false;
    const isCapture = role === "declared" && /[|,*] *$/.test(code.slice(0, start));
    return isCapture || (start > parametersStart && code.startsWith(": ", first!.end));
  });
}

/** The parameters in a quote of the documented signature are the real ones. */
function quotesSubject(name: string, { context }: Evidence): boolean {
  const subject = subjectOf(context);
  return name === "" ? subject?.kind !== "function" : name === subject?.name;
}

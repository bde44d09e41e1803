// Which code spans are paths: `Foo`, `std.mem.eql`, `init()`, `List(T).empty`, `.tag`, `error.Full`.

import type { Span } from "../syntax/span";
import { KEYWORDS, nameOfIdentifier } from "../syntax/tokens";
import { isPrimitiveName } from "../resolve/evaluate";

export interface ReferencePath {
  /** `tag` starts with a dot and `error` with `error.`, neither of which is a part. */
  readonly form: "name" | "tag" | "error";
  readonly parts: readonly PathPart[];
}

/** Its span is that of the name, in the code span's text. */
export interface PathPart extends Span {
  readonly name: string;
  readonly isCalled: boolean;
}

const MAX_LENGTH = 300;
const PART = /([A-Za-z_]\w*|@"[^"\\\n]+")(\((?:[^()\n]|\([^()\n]*\))*\))?(\.(?!$)|$)/y;
const MANUAL_SECTION = /^\([1-9][a-z]?\)$/;

export function parseReference(code: string): ReferencePath | undefined {
  if (code.length > MAX_LENGTH) return undefined;
  const form = code.startsWith(".") ? "tag" : code.startsWith("error.") ? "error" : "name";
  const parts: PathPart[] = [];
  let start = form === "name" ? 0 : code.indexOf(".") + 1;
  do {
    PART.lastIndex = start;
    const [whole, spelling, call] = PART.exec(code) ?? [];
    if (whole === undefined || spelling === undefined) return undefined;
    // `open(2)` is a manual page, whatever else is called `open`.
    if (call !== undefined && MANUAL_SECTION.test(call)) return undefined;
    if (start === 0 && (KEYWORDS.has(spelling) || isPrimitiveName(spelling))) return undefined;
    const name = nameOfIdentifier(spelling);
    parts.push({ name, start, end: start + spelling.length, isCalled: call !== undefined });
    start += whole.length;
  } while (start < code.length);
  return form === "error" && parts.length > 1 ? undefined : { form, parts };
}

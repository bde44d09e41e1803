import type { Code } from "../../../comments/doc-comment";
import type { Environment } from "../../../resolve/evaluate/environment";
import { parseReference, resolveReference, type ReferencePath } from "../../../resolve/references";
import { spellingOfName } from "../../../syntax/tokens";
import { nearNames } from "../../../workspace/config/nearest-name";
import type { Comment, Finding } from "./rule";

const MAX_SUGGESTIONS = 3;
/** A path into std inside a type or an expression, unless a wildcard or a file name goes on from it. */
const STD_PATH = /(?<=^|[\s(*?!\]&,])std(?:\.[A-Za-z_]\w*)+(?=$|[\s(),;!])/g;
/** Words that put a name in the past, where it need not exist today. */
const HISTORY =
  /\b(?:(?:taken|copied|vendored|ported|adapted|forked|renamed|moved) from|former(?:ly)?|previously|removed (?:in|from) (?:Zig|std|v?\d)|used to be|replaces|replacement for|the (?:old|removed)|(?<![\d.])0\.\d\d\.\d)\b/i;
const HISTORY_REACH = 60;

export function brokenReference(comment: Comment, env: Environment): Finding[] {
  return comment.codeSpans.flatMap((code) =>
    pathsIn(code).flatMap(([path, offset]) => findingIn(comment, code, path, offset, env) ?? []),
  );
}

/** Each dotted path, with its offset in the span's text. */
function pathsIn({ closed, text }: Code): [ReferencePath, number][] {
  if (!closed || !text.includes(".") || text.includes("\n")) return [];
  const whole = parseReference(text);
  if (whole) return whole.parts.length > 1 ? [[whole, 0]] : [];
  if (/["']/.test(text)) return [];
  return [...text.matchAll(STD_PATH)].flatMap<[ReferencePath, number]>((match) => {
    const path = parseReference(match[0]);
    return path ? [[path, match.index]] : [];
  });
}

function findingIn(
  comment: Comment,
  code: Code,
  path: ReferencePath,
  offset: number,
  env: Environment,
): Finding | undefined {
  const { missing } = resolveReference(comment.block, path, env);
  if (missing === undefined || isHistory(comment.parsed.text, code)) return undefined;

  const { part, candidates } = missing;
  const start = code.content.start + offset;
  const span = { start: start + part.start, end: start + part.end };
  const owner = code.text.slice(offset, offset + part.start - 1);
  return {
    ...comment.inFile(span),
    message: `\`${owner}\` has no member named \`${part.name}\``,
    fixes() {
      const names = candidates().map(({ member }) => member.name);
      return nearNames(part.name, names, MAX_SUGGESTIONS)
        .map(spellingOfName)
        .map((text) => comment.fix(`Change to \`${text}\``, { ...span, text }));
    },
  };
}

function isHistory(text: string, { start }: Code): boolean {
  const before = text.slice(Math.max(0, start - HISTORY_REACH), start).replace(/\s+/g, " ");
  return HISTORY.test(before.split(/[.!?] /).at(-1)!);
}

// What one file asks of its release of Zig: paths into std, builtins, and words that were keywords.

import { basename } from "node:path";
import { lineEnd } from "../../syntax/lines";
import type { SourceFile } from "../../syntax/source-file";
import { Tokenizer } from "../../syntax/tokenizer";
import { Token } from "../../syntax/tokens";

/** The start of a long file tells as much as the rest. */
const MAX_READ = 32 * 1024;
const FORMER_KEYWORDS = new Set(["usingnamespace", "async", "await"]);
/** It may follow a keyword, but not a name. */
const OPERAND = /^ (?!(?:and|or|orelse|catch|else)\b)[\w@]/;
const CALLING_CONVENTION = "std.builtin.CallingConvention";
/** At the top of a file, where nothing can hide it. */
const ALIAS = /^\ufeff?(?:pub )?const (\w+) = (@import\("std"\)|\w+)((?:\.\w+)*);/gm;
const BUILDER = /\((\w+): \*std\.Build[,)]/g;

/** Each once, such as `std.fs.cwd`, `std.ArrayList().init`, `@Type` or `usingnamespace`. */
export function releaseUsesIn(file: SourceFile): string[] {
  const text = file.text.slice(0, lineEnd(file.text, Math.min(file.text.length, MAX_READ)));
  const starts = startsIn(text, basename(file.path) === "build.zig");
  const uses = new Set<string>();
  const tokens = new Tokenizer(text);
  for (let previous = Token.End; tokens.next() !== Token.End; previous = tokens.kind) {
    const { kind, start, end } = tokens;
    if (previous === Token.Dot) {
      if (text.startsWith("callconv(.", start - 10) && text[start] !== "@")
        uses.add(`${CALLING_CONVENTION}.${tokens.value}`);
    } else if (kind === Token.Builtin) {
      const isStd = text.startsWith('@import("std")', start);
      uses.add(isStd ? `std${pathAt(text, start + 14)}` : tokens.value);
    } else if (kind === Token.Identifier) {
      const name = tokens.value;
      const meaning = starts.get(name);
      if (meaning) uses.add(meaning + pathAt(text, end));
      else if (FORMER_KEYWORDS.has(name) && OPERAND.test(text.slice(end, end + 8))) uses.add(name);
    }
  }
  return [...uses];
}

/** The file's names for std and its parts. In a build script, the builder is one. */
function startsIn(text: string, isBuildScript: boolean): Map<string, string> {
  const starts = new Map<string, string>();
  const aliases = [...text.matchAll(ALIAS)];
  // Imports are often sorted by name, which puts `std` after those that go through it.
  aliases.sort((a, b) => Number(b[2]![0] === "@") - Number(a[2]![0] === "@"));
  for (const [, name, head, rest] of aliases) {
    const meaning = head![0] === "@" ? "std" : starts.get(head!);
    if (meaning) starts.set(name!, meaning + rest);
  }
  if (isBuildScript) for (const [, name] of text.matchAll(BUILDER)) starts.set(name!, "std.Build");
  return starts;
}

/** The members that follow. Only a generic type's call is passed: `ArrayList(u8).init`. */
function pathAt(text: string, offset: number): string {
  const steps = /(?:(?:(?<=\b[A-Z]\w*)\((?:[^()\n]|\([^()\n]*\))*\))?\.[A-Za-z_]\w*){0,8}/y;
  steps.lastIndex = offset;
  return steps.exec(text)![0].replace(/\((?:[^()]|\([^()]*\))*\)/g, "()");
}

// Dotted words in prose that name a file or a host, and only look like a path of declarations.

import { speaksOfFiles } from "./cues";
import type { Context } from "./context";
import { areValues, type Resolution } from "./follow";
import type { PathPart, ReferencePath } from "./path";

/** Those that std never had as a namespace, so that `std.h` is a file and `std.io` is not. */
const SOURCES = "c h cc cpp cxx hh hpp m mm s S asm inc go rs lua py js ts sh bat ps1 md txt rst";
const OTHERS = [
  "zig zon o a so dll dylib exe lib obj elf bin wasm def rc pdb ld spv glsl hlsl wgsl vert frag",
  "json jsonl toml yaml yml xml kdl ini conf cfg env plist nix proto sql csv tsv html htm css",
  "log lock pid sock tmp bak old orig swp dat db sqlite pem crt der patch",
  "tar tgz gz xz bz2 zst zip iso img png jpg jpeg gif bmp svg ico pdf wav ogg mp3 mp4 ttf otf",
  "com org net io dev",
].join(" ");

/** The extensions that are also common names of members, unlike `zig` or `json`. */
const MEMBER_WORD =
  /^(?:env|patch|log|lock|pid|sock|tmp|old|orig|db|bin|lib|obj|def|conf|cfg|net|io|dev|img|frag|proto|inc)$/;

const sourceExtensions = new Set(SOURCES.split(" "));
const otherExtensions = new Set(OTHERS.split(" "));

export function isFileName(parts: readonly PathPart[]): boolean {
  const last = parts.at(-1)!;
  if (parts.length < 2 || last.isCalled) return false;
  if (parts[0]!.name === "std") return parts.length === 2 && sourceExtensions.has(last.name);
  return sourceExtensions.has(last.name) || otherExtensions.has(last.name);
}

/** `Version.patch` and `options.env` could be files, but nothing says that they are. */
export function isMeantAsMember(
  { file, prose: { text } }: Context,
  { parts }: ReferencePath,
  { steps, missing }: Resolution,
): boolean {
  const last = parts.at(-1)!;
  if (!missing || steps.length < parts.length - 1 || !MEMBER_WORD.test(last.name)) return false;
  // Files are called like namespaces and functions, and seldom like types and values.
  if (!/^[A-Z]/.test(parts.at(-2)!.name) && !areValues(missing.owners)) return false;
  const span = { start: parts[0]!.start, end: last.end };
  return !speaksOfFiles(text, span) && !file.text.includes(`${text.slice(span.start, span.end)}"`);
}

// Dotted words in prose that name a file or a host, and only look like a path of declarations.

import type { PathPart } from "./path";

/** Those that std never had as a namespace, so that `std.h` is a file and `std.io` is not. */
const SOURCES = "c h cc cpp cxx hh hpp m mm s S asm inc go rs lua py js ts sh bat ps1 md txt rst";
const OTHERS = [
  "zig zon o a so dll dylib exe lib obj elf bin wasm def rc pdb ld spv glsl hlsl wgsl vert frag",
  "json jsonl toml yaml yml xml kdl ini conf cfg env plist nix proto sql csv tsv html htm css",
  "log lock pid sock tmp bak old orig swp dat db sqlite pem crt der patch",
  "tar tgz gz xz bz2 zst zip iso img png jpg jpeg gif bmp svg ico pdf wav ogg mp3 mp4 ttf otf",
  "com org net io dev",
].join(" ");

const sourceExtensions = new Set(SOURCES.split(" "));
const otherExtensions = new Set(OTHERS.split(" "));

export function isFileName(parts: readonly PathPart[]): boolean {
  const last = parts.at(-1)!;
  if (parts.length < 2 || last.isCalled) return false;
  if (parts[0]!.name === "std") return parts.length === 2 && sourceExtensions.has(last.name);
  return sourceExtensions.has(last.name) || otherExtensions.has(last.name);
}

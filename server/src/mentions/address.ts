// Autodoc's address of a declaration, `#module.Type.name`, as the target of a link.

import { follow, type Resolution } from "./follow";
import type { Tier } from "./nearness";
import type { PathPart } from "./path";
import type { Piece } from "./mention";
import type { Scope } from "./context";
import { modulesOf } from "./wide/implied-names";

export const ADDRESS: Tier = { name: "address", nearness: "module" };
const GUESSED_ADDRESS: Tier = { name: "guessed-address", nearness: "package" };

export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** At offsets in the prose. None where a part is empty. */
export function partsOfAddress({ code, codeStart }: Piece): PathPart[] {
  let start = codeStart + 1;
  const parts = code
    .slice(1)
    .split(".")
    .map((spelling) => {
      const part = { name: percentDecoded(spelling), start, end: start + spelling.length };
      start = part.end + 1;
      return { ...part, isCalled: false };
    });
  return parts.some(({ name }) => name === "") ? [] : parts;
}

export function readAddress(scope: Scope, parts: readonly PathPart[]): Resolution {
  const { file, env } = scope;
  const { name } = parts[0]!;
  const known = name === "std" ? [] : modulesOf(scope);
  const named =
    known.find((module) => module.name === name)?.file ??
    (name === "root" ? undefined : env.workspace.importOf(file, name));
  if (named) return { ...follow([{ kind: "file", file: named, env }], parts), tier: ADDRESS };
  // Autodoc calls a module after its artifact or its root file, which we may know by another name.
  for (const root of parts.length > 1 ? [...known.map((module) => module.file), file] : []) {
    const reading = follow([{ kind: "file", file: root, env }], parts);
    if (reading.target) return { ...reading, tier: GUESSED_ADDRESS };
  }
  return { steps: [] };
}

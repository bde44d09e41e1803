// Where the written links of a doc comment lead.

import { dirname, isAbsolute, resolve } from "node:path";
import type { Declaration } from "../resolve/evaluate/declaration";
import type { Environment } from "../resolve/evaluate/environment";
import { referableMember, typeBehind } from "../mentions/members";
import type { DocBlock } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import { modulesAround } from "./public-path";
import type { LoadedModule } from "./publication";

export type LinkTarget =
  | { readonly kind: "declaration"; readonly declaration: Declaration }
  /** `path` is absolute and need not exist. `suffix` is the link's `?query` and `#fragment`. */
  | { readonly kind: "file"; readonly path: string; readonly suffix: string };

/**
 * A relative link starts at the comment's file, and Autodoc's `#module.Name` names a declaration.
 * None for any other link, which stays as it is. `modules` are looked in before those of build.zig.
 */
export function linkTargetOf(
  block: DocBlock,
  link: string,
  env: Environment,
  modules: readonly LoadedModule[] = [],
): LinkTarget | undefined {
  const { file } = block;
  if (link.startsWith("#")) {
    const declaration = autodocTarget(file, percentDecoded(link.slice(1)).split("."), env, modules);
    return declaration && { kind: "declaration", declaration };
  }
  const [, path, suffix] = /^([^?#]*)(.*)$/s.exec(link)!;
  if (/^$|^\/|:/.test(path!) || !isAbsolute(file.path)) return undefined;
  return {
    kind: "file",
    path: resolve(dirname(file.path), percentDecoded(path!)),
    suffix: suffix!,
  };
}

function autodocTarget(
  file: SourceFile,
  [first = "", ...names]: string[],
  env: Environment,
  modules: readonly LoadedModule[],
): Declaration | undefined {
  const known = first === "std" ? [] : [...modules, ...modulesAround(file, env)];
  const named = known.find(({ name }) => name === first)?.file;
  const imported = named ?? (first === "root" ? undefined : env.workspace.importOf(file, first));
  // Autodoc calls a module after its artifact or its root file, which we may know by another name.
  const guesses = names.length > 0 ? [...known.map((each) => each.file), file] : [];
  for (const root of imported ? [imported] : guesses) {
    const found = names.reduce<Declaration | undefined>(
      (outer, name) => outer && referableMember(typeBehind(outer, false), name)[0],
      { kind: "file", file: root, env: env.top },
    );
    if (found) return found;
  }
  return undefined;
}

export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

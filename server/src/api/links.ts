// Where the written links of a doc comment lead.

import { dirname, isAbsolute, resolve } from "node:path";
import type { Declaration } from "../resolve/evaluate/declaration";
import type { Environment } from "../resolve/evaluate/environment";
import { declarationAtAddress, scopeOf } from "../mentions";
import { percentDecoded } from "../mentions/address";
import type { DocBlock } from "../syntax/outline";
import type { LoadedModule } from "../workspace/imports/module-root";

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
    const declaration = declarationAtAddress(link, { ...scopeOf(block, env), modules });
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

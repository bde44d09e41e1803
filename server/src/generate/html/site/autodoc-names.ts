// Autodoc names a declaration after the file that it is written in, whatever users call it.

import { dirname } from "node:path";
import type { Account } from "../../../api/account";
import { isDeclaration } from "../../../syntax/outline";
import type { ModuleRoot } from "../../../workspace/imports/modules";
import { isInside } from "../../paths";
import { portablePath } from "../../../workspace/files/folders";

/** Such as `std.json.static.parseFromSlice`. A field goes by its container's name. */
export function autodocNameOf(account: Account, roots: readonly ModuleRoot[]): string | undefined {
  const names: string[] = [];
  for (let each: Account | undefined = account; each?.member; each = each.parent)
    if (isDeclaration(each.member)) names.unshift(each.name);
  const { path } = account.location.file;
  const file =
    roots.find((root) => root.path === path)?.name ??
    autodocPathOf(path, roots)
      ?.replace(/\.zig$/, "")
      .replaceAll("/", ".");
  return file && [file, ...names].join(".");
}

/** Such as `std/json/static.zig`. */
export function autodocPathOf(path: string, roots: readonly ModuleRoot[]): string | undefined {
  const root =
    roots.find((each) => each.path === path) ??
    roots.find((each) => isInside(dirname(each.path), path));
  return root && `${root.name}/${portablePath(dirname(root.path), path)}`;
}

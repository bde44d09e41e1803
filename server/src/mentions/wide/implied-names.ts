// Names that a reader knows though the file declares none of them.

import { basename, dirname, isAbsolute, join } from "node:path";
import { returnedContainer } from "../../resolve/documentation";
import { declarationOf, type Declaration } from "../../resolve/evaluate/declaration";
import { valueOf } from "../../resolve/evaluate/declared-values";
import type { LoadedModule } from "../../workspace/imports/module-root";
import type { Scope } from "../context";
import { referableMember } from "../members";
import { startsInScope } from "../scope";
import { enclosingContainers, memberOf } from "../surroundings";

/** What a word stands for only once a dot follows it: `self`, the module's name, or `mem`. */
export function impliedStart(scope: Scope, name: string): Declaration[] {
  if (name === "self") return typeOfSelf(scope);
  const modules = moduleNamed(scope, name);
  return modules.length > 0 ? modules : stdMember(scope, name);
}

/** A module of the package, or one that the file could import. */
export function moduleNamed(scope: Scope, name: string): Declaration[] {
  const { file, env } = scope;
  const root = modulesOf(scope, name)[0]?.file ?? env.workspace.importOf(file, name);
  return root ? [{ kind: "file", file: root, env }] : [];
}

/** The modules of the package, or only those called `sought`. */
export function modulesOf({ file, env, modules = [] }: Scope, sought?: string): LoadedModule[] {
  const isSought = ({ name }: { name: string }): boolean => name === (sought ?? name);
  const built = env.workspace.modules
    .modulesOf(file.path)
    .filter(isSought)
    .flatMap(({ name, path }) => {
      const root = env.workspace.files.get(path);
      return root ? { name, file: root } : [];
    });
  return [...modules.filter(isSought), ...built];
}

/** The file itself, by its stem. A path's other parts vouch for a looser spelling: `RingBuffer.init`. */
export function fileNamed({ file, env }: Scope, name: string, isPath: boolean): Declaration[] {
  const spelling = (words: string): string =>
    isPath ? words.replace(/[_-]/g, "").toLowerCase() : words;
  return spelling(basename(file.path, ".zig")) === spelling(name)
    ? [{ kind: "file", file, env }]
    : [];
}

/** A file that is a type, in the same folder. It may be the one that imports `file`. */
export function fileBeside({ file: { path }, env }: Scope, name: string): Declaration[] {
  const isPlain = isAbsolute(path) && /^\w+$/.test(name);
  const { files } = env.workspace;
  const file = isPlain ? files.get(join(dirname(path), `${name}.zig`)) : undefined;
  return file ? [{ kind: "file", file, env }] : [];
}

/** `mem` in `mem.eql`, which the reader takes for `std.mem`. */
export function stdMember({ file, env }: Scope, name: string): Declaration[] {
  const std = env.workspace.importOf(file, "std");
  const found = std ? referableMember(valueOf({ kind: "file", file: std, env }), name) : [];
  return found.filter(({ member }) => member.isPublic);
}

/** What `self` stands for where it is no parameter: the documented type, or one around the member. */
export function typeOfSelf(scope: Scope): Declaration[] {
  const { env } = scope;
  const own = memberOf(scope)?.definedContainer;
  const container = own ?? enclosingContainers(scope)[0]!;
  const { owner, file } = container;
  if (owner === undefined) return [{ kind: "file", file, env }];
  const isNamed = owner.definedContainer === container || returnedContainer(owner) === container;
  return isNamed ? [declarationOf(owner, env)] : [];
}

/** `read_buffer.fill()` speaks of a `ReadBuffer`. */
export function typeOfInstance(scope: Scope, name: string): Declaration[] {
  if (!/^[a-z][a-z\d_]+$/.test(name)) return [];
  const typeName = name.replace(/(?:^|_)([a-z])/g, (_, letter: string) => letter.toUpperCase());
  return startsInScope(scope, typeName).map(({ declaration }) => declaration);
}

// Names that a reader knows though the file declares none of them.

import { basename, dirname, isAbsolute, join } from "node:path";
import type { DocBlock } from "../../syntax/outline";
import type { SourceFile } from "../../syntax/source-file";
import { returnedContainer } from "../../resolve/documentation";
import { declarationOf, type Declaration } from "../../resolve/evaluate/declaration";
import { valueOf } from "../../resolve/evaluate/declared-values";
import type { Environment } from "../../resolve/evaluate/environment";
import { referableMember } from "../members";
import { startsInScope } from "../scope";
import { enclosingContainers, memberOf } from "../surroundings";

/** What a word stands for only once a dot follows it: `self`, the module's name, or `mem`. */
export function impliedStart(block: DocBlock, name: string, env: Environment): Declaration[] {
  if (name === "self") return typeOfSelf(block, env);
  const modules = moduleNamed(block.file, name, env);
  return modules.length > 0 ? modules : stdMember(block.file, name, env);
}

/** A module of the package, or one that the file could import. */
export function moduleNamed(file: SourceFile, name: string, env: Environment): Declaration[] {
  const { workspace } = env;
  const path = workspace.modules.modulesOf(file.path).find((module) => module.name === name)?.path;
  const root = path === undefined ? workspace.importOf(file, name) : workspace.files.get(path);
  return root ? [{ kind: "file", file: root, env }] : [];
}

/** The file itself, by its stem. A path's other parts vouch for a looser spelling: `RingBuffer.init`. */
export function fileNamed(
  file: SourceFile,
  name: string,
  isPath: boolean,
  env: Environment,
): Declaration[] {
  const spelling = (words: string): string =>
    isPath ? words.replace(/[_-]/g, "").toLowerCase() : words;
  return spelling(basename(file.path, ".zig")) === spelling(name)
    ? [{ kind: "file", file, env }]
    : [];
}

/** A file that is a type, in the same folder. It may be the one that imports `file`. */
export function fileBeside({ path }: SourceFile, name: string, env: Environment): Declaration[] {
  const isPlain = isAbsolute(path) && /^\w+$/.test(name);
  const { files } = env.workspace;
  const file = isPlain ? files.get(join(dirname(path), `${name}.zig`)) : undefined;
  return file ? [{ kind: "file", file, env }] : [];
}

/** `mem` in `mem.eql`, which the reader takes for `std.mem`. */
export function stdMember(file: SourceFile, name: string, env: Environment): Declaration[] {
  const std = env.workspace.importOf(file, "std");
  const found = std ? referableMember(valueOf({ kind: "file", file: std, env }), name) : [];
  return found.filter(({ member }) => member.isPublic);
}

/** What `self` stands for where it is no parameter: the documented type, or one around the member. */
export function typeOfSelf(block: DocBlock, env: Environment): Declaration[] {
  const own = memberOf(block)?.definedContainer;
  const container = own ?? enclosingContainers(block)[0]!;
  const { owner, file } = container;
  if (owner === undefined) return [{ kind: "file", file, env }];
  const isNamed = owner.definedContainer === container || returnedContainer(owner) === container;
  return isNamed ? [declarationOf(owner, env)] : [];
}

/** `read_buffer.fill()` speaks of a `ReadBuffer`. */
export function typeOfInstance(block: DocBlock, name: string, env: Environment): Declaration[] {
  if (!/^[a-z][a-z\d_]+$/.test(name)) return [];
  const typeName = name.replace(/(?:^|_)([a-z])/g, (_, letter: string) => letter.toUpperCase());
  return startsInScope(block, typeName, env).map(({ declaration }) => declaration);
}

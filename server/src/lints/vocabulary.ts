import type { Environment } from "../resolve/evaluate/environment";
import { importsIn } from "../workspace/imports/import-graph";
import { Vocabulary } from "../workspace/words";
import type { Comment } from "./rule";

const MODULE_NAME = /^(?!std$|root$|builtin$)[\w-]+$/;

/** Each pass over a file has an environment of its own. */
const byPass = new WeakMap<Environment, Vocabulary>();
const unknownImports = new WeakMap<Environment, boolean>();

export function vocabularyOf({ block }: Comment, env: Environment): Vocabulary {
  if (!byPass.has(env)) byPass.set(env, new Vocabulary(env.workspace, block.file));
  return byPass.get(env)!;
}

/** Whether the file imports a module that cannot be read, whose names we therefore do not know. */
export function importsUnknownModule({ block: { file } }: Comment, env: Environment): boolean {
  if (!unknownImports.has(env)) {
    const names = importsIn(file.text).filter((name) => MODULE_NAME.test(name));
    unknownImports.set(
      env,
      names.some((name) => !env.workspace.importOf(file, name)),
    );
  }
  return unknownImports.get(env)!;
}

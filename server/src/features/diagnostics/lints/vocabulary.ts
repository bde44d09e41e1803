import type { Environment } from "../../../resolve/evaluate/environment";
import { Vocabulary } from "../../../workspace/words";
import type { Comment } from "./rule";

/** Each pass over a file has an environment of its own. */
const byPass = new WeakMap<Environment, Vocabulary>();

export function vocabularyOf({ block }: Comment, env: Environment): Vocabulary {
  if (!byPass.has(env)) byPass.set(env, new Vocabulary(env.workspace, block.file));
  return byPass.get(env)!;
}

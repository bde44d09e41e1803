// A project that names no release of Zig still shows which std it is written for: its code uses it.

import type { Environment } from "../../../resolve/evaluate/environment";
import type { Part } from "../../../mentions";
import { tokenAt } from "../../../syntax/outline/navigation";
import type { SourceFile } from "../../../syntax/source-file";
import { Token } from "../../../syntax/tokens";
import type { Comment, Steps } from "../../rule";
import { vocabularyOf } from "../../vocabulary";

const MAX_FILES = 40;
const MAX_OCCURRENCES = 50;

/** Whether the project's code spells this path from `std`. */
export function* isUsedInCode(
  comment: Comment,
  parts: readonly Part[],
  env: Environment,
): Steps<boolean> {
  const spelling = parts.map(({ name }) => name).join(".");
  const { name } = parts.at(-1)!;
  const vocabulary = vocabularyOf(comment, env);
  if ((yield* vocabulary.isInFile(name)) && uses(comment.block.file, spelling)) return true;
  const paths = yield* vocabulary.filesWith(name, parts.at(-2)!.name);
  for (const path of paths.slice(0, MAX_FILES)) {
    yield [];
    const file = env.workspace.files.get(path);
    if (file && uses(file, spelling)) return true;
  }
  return false;
}

function uses(file: SourceFile, spelling: string): boolean {
  const { text } = file;
  let at = text.indexOf(spelling);
  for (let count = 0; at >= 0 && count < MAX_OCCURRENCES; count++) {
    const isWhole = !/\w/.test((text[at - 1] ?? "") + (text[at + spelling.length] ?? ""));
    if (isWhole && tokenAt(file, at)?.kind === Token.Identifier) return true;
    at = text.indexOf(spelling, at + 1);
  }
  return false;
}

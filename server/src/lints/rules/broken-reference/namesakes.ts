// Prose names a type without saying which: any of that name in the project may be the one meant.

import { basename } from "node:path";
import type { Declaration } from "../../../resolve/evaluate/declaration";
import type { Environment } from "../../../resolve/evaluate/environment";
import type { Mention, Part } from "../../../mentions";
import { referableMember, typeBehind } from "../../../mentions/members";
import { declaredInFile } from "../../../mentions/wide/file-index";
import { isDeclaration } from "../../../syntax/outline";
import type { SourceFile } from "../../../syntax/source-file";
import type { Comment, Steps } from "../../rule";
import { vocabularyOf } from "../../vocabulary";

const MAX_FILES = 40;
const MAX_NAMESAKES = 20;

/** Whether the path gets past its missing part from another declaration called like its start. */
export function* hasNamesake(
  comment: Comment,
  path: Mention,
  missing: Part,
  env: Environment,
): Steps<boolean> {
  const [start, ...rest] = path.parts.slice(0, path.parts.indexOf(missing) + 1);
  const { name } = start!;
  const [target] = start!.declarations;
  // A parameter is what it is, unless a file is called so or a type follows it: `time.Date`.
  const isParameter = target?.kind === "member" && target.member.kind === "parameter";
  const mayBeAny = !isParameter || /^[A-Z]/.test(rest[0]!.name);

  const isIn = (file: SourceFile): boolean =>
    declarationsNamed(file, name, env).some(
      (namesake) => (mayBeAny || namesake.kind === "file") && leadsOn(namesake, start!, rest),
    );
  const vocabulary = vocabularyOf(comment, env);
  if ((yield* vocabulary.isInFile(missing.name)) && isIn(comment.block.file)) return true;
  const paths = yield* vocabulary.filesWith(missing.name, rest.at(-2)?.name ?? name);
  let searched = 0;
  for (const other of paths) {
    yield [];
    const file = env.workspace.files.get(other);
    if (!file || (basename(other, ".zig") !== name && !defines(file.text, name))) continue;
    if (++searched > MAX_FILES) break;
    if (isIn(file)) return true;
  }
  return false;
}

/** Code that says `ui.App.Result` shows that some `App`, perhaps a dependency's, has a `Result`. */
export function* isSpeltInCode(
  comment: Comment,
  { parts }: Mention,
  missing: Part,
  env: Environment,
): Steps<boolean> {
  const owner = parts[parts.indexOf(missing) - 1]!.name;
  if (!/^[A-Z]\w*$/.test(owner) || !/^\w+$/.test(missing.name) || owner === "Self") return false;
  const spelling = new RegExp(String.raw`^[^/"\\\n]*\w\.${owner}\.${missing.name}\b`, "m");
  const vocabulary = vocabularyOf(comment, env);
  const own = (yield* vocabulary.isInFile(missing.name)) ? [comment.block.file.path] : [];
  const others = yield* vocabulary.filesWith(missing.name, owner);
  for (const path of [...own, ...others.slice(0, MAX_FILES)]) {
    yield [];
    if (spelling.test(env.workspace.files.get(path)?.text ?? "")) return true;
  }
  return false;
}

/** Most files that have the name only import it, and are not worth a scan. */
function defines(text: string, name: string): boolean {
  const head = `const ${name} = `;
  for (let at = text.indexOf(head); at >= 0; at = text.indexOf(head, at + 1)) {
    const start = at + head.length;
    if (!/^(?:@import|[\w.]+;)/.test(text.slice(start, start + 200))) return true;
  }
  return text.includes(`fn ${name}(`);
}

function declarationsNamed(file: SourceFile, name: string, env: Environment): Declaration[] {
  const found = declaredInFile(file, name, env)
    .filter(({ member }) => isDeclaration(member))
    .slice(0, MAX_NAMESAKES);
  return basename(file.path, ".zig") === name ? [{ kind: "file", file, env }, ...found] : found;
}

function leadsOn(owner: Declaration, part: Part, [next, ...rest]: Part[]): boolean {
  if (next === undefined) return true;
  const [member] = referableMember(typeBehind(owner, part.isCalled), next.name);
  return member !== undefined && leadsOn(member, next, rest);
}

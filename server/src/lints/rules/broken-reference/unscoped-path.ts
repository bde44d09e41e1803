// A path such as `Lamp.switchOn`, whose type is not in scope and whose last part exists nowhere.

import type { Environment } from "../../../resolve/evaluate/environment";
import { resolveReference, type Resolution } from "../../../mentions";
import { isFileName } from "../../../mentions/file-names";
import type { WrittenMention } from "../../../mentions/written-mentions";
import { pointsElsewhere } from "../../../mentions/cues";
import type { Comment, Violation, Steps } from "../../rule";
import { importsUnknownModule, vocabularyOf } from "../../vocabulary";
import { describeMissing } from "./missing-member";
import { isPlaceholder } from "./placeholders";

const MIN_NAME_LENGTH = 5;

export function unscopedPath(
  comment: Comment,
  path: WrittenMention,
  env: Environment,
): Violation[] {
  const { parts, holder } = path;
  const [first, last] = [parts[0]!, parts.at(-1)!];
  if (!/^[A-Z].*[a-z]/.test(first.name) || isFileName(parts)) return [];
  if (last.name.length < MIN_NAME_LENGTH || !/^\w+$/.test(last.name)) return [];
  const widely = (): Resolution => resolveReference(comment.block, path, env, "file");
  return [
    {
      ...comment.inFile(last),
      message: `nothing in this project or in std is called \`${last.name}\``,
      fixes() {
        const { doubtful } = widely();
        return doubtful?.part === last ? describeMissing(comment, path, doubtful).fixes!() : [];
      },
      *confirm(): Steps<boolean> {
        const vocabulary = vocabularyOf(comment, env);
        if (pointsElsewhere(comment.parsed.text, holder) || isPlaceholder(last.name, comment))
          return false;
        if (!(yield* vocabulary.isNowhere(last.name))) return false;
        if (!(yield* vocabulary.isInProject(first.name))) return false;
        // A dependency may have it, or the std of another release.
        const { target, doubtful } = widely();
        if (target || doubtful) return !target;
        const mismatch = env.workspace.modules.releaseMismatchFor(comment.block.file.path);
        return !mismatch && !importsUnknownModule(comment, env);
      },
    },
  ];
}

// The name is still in the code, where the mention cannot be followed to it.

import { isTypeName } from "../../mentions/wide/name-shapes";
import { isFieldLike, type Member } from "../../syntax/outline";
import { allMembers } from "../../syntax/outline/navigation";
import type { SourceFile } from "../../syntax/source-file";
import { Vocabulary } from "../../workspace/words";
import type { Case } from "../cases";
import { namesInCode } from "../code-names";
import { haveLikeBodies, haveSameType } from "../likeness";
import type { Present } from "../present";
import { documentedBy, isDistinctive } from "../suspects";

/** A comment that is younger than the rename may mean whatever else has the name. */
export async function isInUseAgain({ present, suspect: { block }, old }: Case): Promise<boolean> {
  const { name } = old.member;
  if (old.block) return false;
  if (!isTypeName(name) || isFieldLike(old.member))
    return namesInCode(block.file, documentedBy(block) ?? block.file.root).has(name);
  return isInProject(present, block.file, name);
}

async function isInProject(present: Present, file: SourceFile, name: string): Promise<boolean> {
  const [isThere] = await present.gather(function* () {
    yield [yield* new Vocabulary(present.workspace, file).isInProject(name)];
  });
  return isThere === true;
}

/** As a local, a member of something unknown, an inferred error or a string. */
export function isStillInCode({ suspect: { block }, old: { member }, fate }: Case): boolean {
  const { name, kind } = member;
  if (kind === "error" || (isDistinctive(name) && kind !== "parameter")) {
    const files = new Set([block.file, fate.file ?? block.file]);
    return [...files].some((file) => namesInCode(file, file.root).has(name));
  }
  const documented = documentedBy(block);
  return namesInCode(block.file, documented ?? block.file.root).has(name);
}

export async function hasMoved({
  present,
  suspect: { block },
  old: { member: old },
}: Case): Promise<boolean> {
  const { name } = old;
  if (old.kind === "parameter") return false;
  // It may have gone to a dependency, which is then named in code.
  if (isDistinctive(name)) return isInProject(present, block.file, name);
  const isOld = (each: Member): boolean => {
    if (each.name !== name || each.kind === "parameter" || each.kind === "test") return false;
    if (isFieldLike(old)) return each.file === block.file && haveSameType(old, each);
    return haveLikeBodies(old, each);
  };
  const found = await present.gather(function* () {
    for (const path of isFieldLike(old) ? [block.file.path] : present.projectOf(block.file.path)) {
      const file = path === block.file.path ? block.file : present.workspace.files.get(path);
      if (file?.text.includes(name) && allMembers(file.root).some(isOld)) return yield [true];
      yield [];
    }
  });
  return found.length > 0;
}

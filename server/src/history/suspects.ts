// The mentions of today's text that are worth asking the past about.

import { locationOf } from "../resolve/evaluate/declaration";
import { Environment } from "../resolve/evaluate/environment";
import { isFileName } from "../mentions/file-names";
import { follow } from "../mentions/follow";
import { isCompound, isTypeName } from "../mentions/wide/name-shapes";
import { declaredInPackage, readPackage } from "../mentions/wide/package-index";
import type { DocBlock } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import { Vocabulary } from "../workspace/words";
import type { Workspace } from "../workspace/workspace";
import { Ignores } from "../comments/ignores";
import { mentionsInDocs, type Mention } from "../mentions";

/** A comment is one step, which must not hold up the editor. Only a generated one is longer. */
const MAX_COMMENT_LENGTH = 100_000;

/** A mention in today's text. */
export interface Suspect {
  readonly block: DocBlock;
  readonly mention: Mention;
  /** The index of the first part that does not resolve, or 0 if all do. */
  readonly pivot: number;
  /** Set where its first name is looked for in other files; `homes` are those that declare it today. */
  readonly distant?: { readonly homes: readonly string[] };
}

export function isUnresolved({ mention, pivot }: Suspect): boolean {
  return mention.parts[pivot]!.declarations.length === 0;
}

/** Unlike a plain word, such a name is seldom given to two things. */
export function isDistinctive(name: string): boolean {
  return isCompound(name) || isTypeName(name);
}

/** A comment in each step. With `name`, only the mentions that hold it. */
export function* suspectsIn(
  file: SourceFile,
  workspace: Workspace,
  name?: string,
): Generator<Suspect[]> {
  const env = Environment.of(workspace);
  const ignores = new Ignores(file);
  for (const block of file.docBlocks) {
    if (block.end - block.start > MAX_COMMENT_LENGTH) continue;
    yield mentionsInDocs(block, env, "file").flatMap((mention) => {
      if (name !== undefined && !mention.parts.some((part) => part.name === name)) return [];
      const { nearness, declaration, parts, start } = mention;
      const pivot = pivotOf(mention);
      // Nothing is nearer than a parameter or an own member, so no mention slides to one.
      const isSafe = nearness === "example" ? pivot === 0 : nearness === "own" && declaration;
      const isIgnored =
        ignores.covers("stale-reference", start) ||
        (parts[pivot]!.target.kind === "missing" && ignores.covers("broken-reference", start));
      const isForeign = !declaration && parts[pivot]!.certainty().level === "foreign";
      return isSafe || isIgnored || isForeign ? [] : { block, mention, pivot };
    });
  }
}

/** Those of one file's `suspects` that may have named something in a file which is not in their scope. */
export function* distantSuspects(
  suspects: readonly Suspect[],
  workspace: Workspace,
): Generator<Suspect[]> {
  const candidates = suspects.filter(({ mention: { form, parts, place } }) => {
    const [{ name, declarations }] = parts as [Mention["parts"][number]];
    // An example makes up its names, and one in upper case is C's or the shell's.
    const isFit =
      place !== "fence" && (parts.length > 1 || (isDistinctive(name) && /[a-z]/.test(name)));
    return isFit && form === "name" && declarations.length === 0 && !isFileName(parts);
  });
  const file = candidates[0]?.block.file;
  if (file === undefined) return;
  yield* readPackage(file, workspace);
  const env = Environment.of(workspace);
  const vocabulary = new Vocabulary(workspace, file);
  for (const { block, mention } of candidates) {
    const { parts } = mention;
    const { name } = parts[0]!;
    const starts = declaredInPackage(file, parts, "all", env);
    const isDead =
      starts.length > 0
        ? starts.every((start) => follow([start], parts).target === undefined)
        : isDistinctive(name) && (yield* vocabulary.isNowhere(name));
    const homes = [...new Set(starts.map((start) => locationOf(start).file.path))];
    yield isDead ? [{ block, mention, pivot: 0, distant: { homes } }] : [];
  }
}

function pivotOf({ parts }: Mention): number {
  const unresolved = parts.findIndex(({ declarations }) => declarations.length === 0);
  return Math.max(unresolved, 0);
}

// The mentions of today's text that are worth asking the past about.

import { mentionsInDocs, type Mention, type Part } from "../mentions";
import { isCompound, isTypeName } from "../mentions/wide/name-shapes";
import { Environment } from "../resolve/evaluate/environment";
import { Member, type Container, type DocBlock } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import type { Workspace } from "../workspace/workspace";

/** A comment is one step, which must not hold up the editor. Only a generated one is longer. */
const MAX_COMMENT_LENGTH = 100_000;

/** A mention in today's text, with a name that some declaration has lost. */
export interface Suspect {
  readonly block: DocBlock;
  readonly mention: Mention;
  /** The first part that does not resolve, or the first if all do. */
  readonly pivot: Part;
  /** Set where the pivot is certainly missing: the containers that lack it. */
  readonly owners?: readonly Container[];
}

/** A comment in each step. */
export function* suspectsIn(
  file: SourceFile,
  workspace: Workspace,
  isLost: (name: string) => boolean,
): Generator<Suspect[]> {
  const env = Environment.of(workspace);
  for (const block of file.docBlocks) {
    if (block.end - block.start > MAX_COMMENT_LENGTH) continue;
    yield mentionsInDocs(block, env, "file").flatMap((mention) => {
      const { parts } = mention;
      const hasLostName = parts.some(({ name }) => isLost(name));
      // The editor watches the files that an open file's mentions lead to, so those are always resolved.
      if (!hasLostName && !file.isOpen) return [];
      const pivot = parts.find(({ declarations }) => declarations.length === 0) ?? parts[0]!;
      // Nothing is nearer than a parameter or an own member, so no mention slides to one.
      const { nearness, declaration } = mention;
      const isSafe =
        nearness === "example" ? pivot === parts[0] : nearness === "own" && declaration;
      return !hasLostName || isSafe ? [] : { block, mention, pivot, owners: ownersOf(pivot) };
    });
  }
}

export function isUnresolved({ pivot }: Suspect): boolean {
  return pivot.declarations.length === 0;
}

/** Unlike a plain word, such a name is seldom given to two things. */
export function isDistinctive(name: string): boolean {
  return isCompound(name) || isTypeName(name);
}

export function documentedBy({ owner }: DocBlock): Member | undefined {
  return owner instanceof Member ? owner : owner?.owner;
}

function ownersOf({ target }: Part): Container[] | undefined {
  if (target.kind !== "missing") return undefined;
  return [...new Set(target.candidates().map(({ member }) => member.container))];
}

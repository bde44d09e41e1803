// The mentions of today's text that are worth asking the past about.

import { parseDocs } from "../../../../comments/doc-text";
import { Environment } from "../../../../resolve/evaluate/environment";
import { isFileName } from "../../../../resolve/references/file-names";
import { follow } from "../../../../resolve/references/follow";
import { mentionsIn, type Mention } from "../../../../resolve/references/mentions";
import { isCompound, isTypeName } from "../../../../resolve/references/wide/name-shapes";
import { declaredInPackage, readPackage } from "../../../../resolve/references/wide/package-index";
import type { DocBlock } from "../../../../syntax/outline";
import type { SourceFile } from "../../../../syntax/source-file";
import type { Workspace } from "../../../../workspace/workspace";
import { isHistory } from "../cues";
import { Ignores } from "../ignores";
import { namesInCode } from "./code-names";

/** The whole package cannot be read at each commit. `distantSuspects` stands in for that. */
export const FARTHEST = "file";

/** A mention in today's text. */
export interface Suspect {
  readonly block: DocBlock;
  readonly mention: Mention;
  /** The index of the first part that does not resolve, or 0 if all do. */
  readonly pivot: number;
  /** Set where its first name is looked for in other files; `home` is the one that declares it today. */
  readonly distant?: { readonly home?: string };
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
  const only = name === undefined ? undefined : (part: { name: string }) => part.name === name;
  for (const block of file.docBlocks) {
    if (!file.text.slice(block.start, block.end).includes("`")) continue;
    const parsed = parseDocs(block);
    yield mentionsIn(block, env, { parsed, only, farthest: FARTHEST }).flatMap((mention) => {
      const { nearness, target, missing, holder, start } = mention;
      const pivot = pivotOf(mention);
      // Nothing is nearer than a parameter or an own member, so no mention slides to one.
      const isSafe = nearness === "example" ? pivot === 0 : nearness === "own" && target;
      const isIgnored =
        ignores.covers("stale-reference", start) ||
        (missing && ignores.covers("broken-reference", start));
      return isSafe || isIgnored || isHistory(parsed.text, holder) ? [] : { block, mention, pivot };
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
    // An example makes up its names, and upper case is C's or the shell's.
    const isFit = place !== "fence" && isDistinctive(name) && /[a-z]/.test(name);
    return isFit && form === "name" && declarations.length === 0 && !isFileName(parts);
  });
  const file = candidates[0]?.block.file;
  if (file === undefined) return;
  yield* readPackage(file, workspace);
  const env = Environment.of(workspace);
  const inCode = namesInCode(file, file.root);
  for (const { block, mention } of candidates) {
    const [start, other] = declaredInPackage(file, mention.parts, "all", env);
    const { steps, missing } = start && !other ? follow([start], mention.parts) : { steps: [] };
    if (start === undefined && !inCode.has(mention.parts[0]!.name)) {
      yield [{ block, mention, pivot: 0, distant: {} }];
    } else if (missing && start!.kind !== "local") {
      const parts = mention.parts.map((part, at) => ({ ...part, declarations: steps[at] ?? [] }));
      const home = (start!.kind === "file" ? start! : start!.member).file.path;
      const found = { ...mention, parts, missing: { ...missing, part: parts[steps.length]! } };
      yield [{ block, mention: found, pivot: steps.length, distant: { home } }];
    } else yield [];
  }
}

function pivotOf({ parts }: Mention): number {
  const unresolved = parts.findIndex(({ declarations }) => declarations.length === 0);
  return Math.max(unresolved, 0);
}

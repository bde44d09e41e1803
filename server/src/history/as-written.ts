// What a mention led to when it was written: it is resolved again in the files of that time.

import { mentionsInDocs } from "../mentions";
import { isWithin, type Nearness } from "../mentions/nearness";
import { Environment } from "../resolve/evaluate/environment";
import { docBlockAt } from "../syntax/outline/navigation";
import type { SourceFile } from "../syntax/source-file";
import { addressOfTarget, type Address } from "./address";
import { linesDeclaring } from "./code-names";
import { readFromAfar } from "./distant";
import type { Era, Version } from "./past";
import { placeOf, sameMentionIn } from "./same-mention";
import { isUnresolved, type Suspect } from "./suspects";

/** How many mentions are resolved between two pauses. */
const BATCH = 25;

/** It holds no file, since one is kept for each suspect of an open document. */
export interface AsWritten {
  readonly version: Version;
  /** Of each part, in that version. */
  readonly offsets: readonly number[];
  readonly nearness: Nearness;
  /** For each part that led to a member. */
  readonly targets: readonly (Address | undefined)[];
}

export interface Search {
  readonly suspect: Suspect;
  /** Oldest first. The first that has the mention decides. */
  readonly versions: readonly Version[];
  /** The files outside its scope that may have declared its first name. */
  readonly homes: readonly string[];
}

/** `nothing` is a mention that led nowhere, or to no other place than today. */
type Outcome = AsWritten | "nothing" | "absent";

/** A commit's answer holds whatever is edited since. */
const remembered = new WeakMap<Era, Map<string, Outcome>>();

/** Those that were written at the same time are resolved together. */
export async function asWritten(
  searches: readonly Search[],
  pause: () => Promise<void>,
): Promise<Map<Suspect, AsWritten>> {
  const found = new Map<Suspect, AsWritten>();
  for (let round = 0, open = searches; open.length > 0; round++) {
    const groups = new Map<Era, Search[]>();
    for (const search of open) {
      const era = search.versions[round]?.era;
      if (era && !groups.get(era)?.push(search)) groups.set(era, [search]);
    }
    const absent: Search[] = [];
    for (const [era, group] of groups) {
      for (let start = 0; start < group.length; start += BATCH) {
        await pause();
        const batch = group.slice(start, start + BATCH);
        for (const [index, outcome] of (await outcomesIn(era, batch, round)).entries()) {
          if (outcome === "absent") absent.push(batch[index]!);
          else if (outcome !== "nothing") found.set(batch[index]!.suspect, outcome);
        }
      }
    }
    open = absent;
  }
  return found;
}

async function outcomesIn(era: Era, batch: readonly Search[], round: number): Promise<Outcome[]> {
  const known = remembered.get(era) ?? new Map<string, Outcome>();
  if (era.commit) remembered.set(era, known);
  const keys = batch.map(keyOf);
  if (keys.every((key) => known.has(key))) return keys.map((key) => known.get(key)!);
  const outcomes = await era.ask(batch[0]!.versions[round]!.path, (workspace) => {
    const env = Environment.of(workspace);
    return batch.map((search) => outcomeOf(search, search.versions[round]!, env));
  });
  for (const [index, outcome] of (outcomes ?? []).entries()) known.set(keys[index]!, outcome);
  return outcomes ?? [];
}

function keyOf({ suspect: { block, mention, pivot }, homes }: Search): string {
  const { path, text } = block.file;
  const leadsTo = addressOfTarget(pivot.declarations[0])?.qualifiedName;
  const context = [placeOf(block), text.slice(block.start, block.end), pivot.start - block.start];
  return JSON.stringify([path, context, mention.parts.indexOf(pivot), leadsTo, homes]);
}

function outcomeOf({ suspect, homes }: Search, version: Version, env: Environment): Outcome {
  const { block, mention, pivot } = suspect;
  const old = env.workspace.files.get(version.path);
  if (old === undefined) return "absent";
  if (cannotHaveSlid(suspect, old)) return "nothing";
  const offset = sameMentionIn(old, block.file, pivot);
  if (offset === undefined) return "absent";
  const index = mention.parts.indexOf(pivot);
  const then = mentionsInDocs(docBlockAt(old, offset)!, env, "file").find(
    ({ form, parts }) => form === mention.form && parts[index]?.start === offset,
  );
  if (then === undefined) return "absent";
  if (then.parts.some(({ target }) => target.kind === "missing")) return "nothing";
  const isDistant = then.nearness === undefined;
  const steps = isDistant
    ? readFromAfar(then, homes, env)
    : then.parts.map((part) => part.declarations);
  if (!steps?.[index]?.length) return "nothing";
  const targets = steps.map(([first]) => addressOfTarget(first));
  if (then.nearness === "example") targets[0] = undefined;
  return {
    version,
    offsets: then.parts.map(({ start }) => start),
    nearness: then.nearness ?? "package",
    targets,
  };
}

/**
 * A name in scope can only have slid there from a nearer declaration in its own file. Not so, if each
 * old line that may have declared it still stands. This spares most old files their scan.
 */
function cannotHaveSlid(suspect: Suspect, old: SourceFile): boolean {
  const { block, mention, pivot } = suspect;
  const { name } = pivot;
  if (isUnresolved(suspect) || mention.form !== "name" || !/^\w+$/.test(name)) return false;
  if (!isWithin(mention.nearness!, "scope")) return false;
  const heads = ({ text }: SourceFile): string[] =>
    linesDeclaring(name, text).map((line) => (line.includes(`fn ${name}(`) ? "fn" : line));
  const now = heads(block.file);
  return heads(old).every((line) => {
    const index = now.indexOf(line);
    return index >= 0 && now.splice(index, 1);
  });
}

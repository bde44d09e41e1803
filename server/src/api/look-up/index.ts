// From whatever someone gives `show` to its declaration: a path, the end of one, or a place in a file.

import { resolve } from "node:path";
import { Environment } from "../../resolve/evaluate/environment";
import type { Workspace } from "../../workspace/workspace";
import { meaningsOf, type Meaning } from "../meanings";
import { Naming } from "../naming";
import { findAtPlace, placeIn } from "./at-place";
import { findByEnding } from "./by-ending";
import { findByName, namesIn } from "./find";

export type Outcome =
  | {
      readonly meanings: readonly Meaning[];
      /** Its whole path, where that is not what was asked for. */
      readonly path?: string;
    }
  | { readonly meanings?: undefined; readonly miss: string; readonly suggestions: () => string[] };

const MAX_CANDIDATES = 10;

/** To be called within a question. */
export function lookUp(workspace: Workspace, name: string, folder: string): Outcome {
  const env = Environment.of(workspace);
  const place = placeIn(name);
  const file = place && workspace.files.get(resolve(folder, place.file));
  if (file) {
    const found = findAtPlace(file, place, env);
    if (typeof found === "string") return { miss: `${name} ${found}`, suggestions: () => [] };
    const meanings = found.map((account) => ({ account, labels: found.length > 1 ? [""] : [] }));
    return {
      meanings,
      path: new Naming([found[0]!.target.location.file], env, { isBrief: true }).pathOf(found[0]!),
    };
  }
  const found = findByName(workspace, name, folder);
  if (found.declaration) return { meanings: meaningsOf(found.steps) };
  if (found.isRooted) return found;
  const [first, ...others] = findByEnding(namesIn(name), folder, env);
  if (first === undefined) return found;
  if (others.length === 0) return { meanings: meaningsOf(first.steps), path: first.name() };
  return {
    miss: `${name} is the end of ${others.length < MAX_CANDIDATES ? others.length + 1 : "many"} names`,
    suggestions: () => [first, ...others].slice(0, MAX_CANDIDATES).map((each) => each.name()),
  };
}

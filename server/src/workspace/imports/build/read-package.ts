import { join } from "node:path";
import type { FileStore } from "../../files/file-store";
import { callFunction } from "./calls";
import type { BuildGraph } from "./graph";
import { declarationIn, declaredValue, zonValue } from "./names";
import { Reading, type DependenciesOf } from "./reading";
import { optionsOf, stringsOf, writtenField } from "./values";

/** An entry of `build.zig.zon`: a folder from the package's, or the hash of what is fetched. */
export interface DependencyEntry {
  readonly name: string;
  readonly path: string | undefined;
  readonly hash: string | undefined;
}

/** None if `folder` has no `build.zig` with a `build` function. */
export function readBuildScript(
  files: FileStore,
  folder: string,
  dependenciesOf: DependenciesOf,
): BuildGraph | undefined {
  const reading = new Reading(folder, files, dependenciesOf);
  const script = reading.script(join(folder, "build.zig"));
  const entry = script && declarationIn(script.root, "build");
  if (entry === undefined) return undefined;
  for (const { member } of optionsOf(declaredValue(entry, reading), "function")) {
    callFunction(member, [[{ kind: "builder", folder }]], reading);
  }
  return reading.graph;
}

export function readManifest(files: FileStore, folder: string): DependencyEntry[] {
  const reading = new Reading(folder, files, () => new Map());
  const manifest = zonValue(join(folder, "build.zig.zon"), reading);
  const [dependencies] = optionsOf(writtenField(manifest, "dependencies"), "aggregate");
  return [...(dependencies?.fields ?? [])].map(([name, entry]) => ({
    name,
    path: stringsOf(writtenField(entry, "path"))[0],
    hash: stringsOf(writtenField(entry, "hash"))[0],
  }));
}

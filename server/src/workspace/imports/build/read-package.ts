import { join } from "node:path";
import type { FileStore } from "../../files/file-store";
import { callFunction } from "./calls";
import type { BuildGraph } from "./graph";
import { declarationIn, declaredValue, zonValue } from "./names";
import { Reading, type DependenciesOf } from "./reading";
import { onlyTagOf, optionsOf, stringsOf, writtenField } from "./values";

/** An entry of `build.zig.zon`: a folder from the package's, or the hash of what is fetched. */
export interface DependencyEntry {
  readonly name: string;
  readonly path: string | undefined;
  readonly hash: string | undefined;
  readonly url: string | undefined;
}

export interface Manifest {
  readonly name: string | undefined;
  readonly version: string | undefined;
  readonly dependencies: readonly DependencyEntry[];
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

export function readManifest(files: FileStore, folder: string): Manifest {
  const reading = new Reading(folder, files, () => new Map());
  const manifest = zonValue(join(folder, "build.zig.zon"), reading);
  const [dependencies] = optionsOf(writtenField(manifest, "dependencies"), "aggregate");
  // The name was a string until Zig 0.14.
  const name = writtenField(manifest, "name");
  return {
    name: onlyTagOf(name) ?? stringsOf(name)[0],
    version: stringsOf(writtenField(manifest, "version"))[0],
    dependencies: [...(dependencies?.fields ?? [])].map(([name, entry]) => {
      const [path, hash, url] = ["path", "hash", "url"].map(
        (key) => stringsOf(writtenField(entry, key))[0],
      );
      return { name, path, hash, url };
    }),
  };
}

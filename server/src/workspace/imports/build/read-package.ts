import { join } from "node:path";
import type { FileStore } from "../../files/file-store";
import type { Container, Member } from "../../../syntax/outline";
import { bodySyntax } from "../../../syntax/tree/syntax-tree";
import { isBelow } from "../../files/folders";
import { callFunction, enterFunction } from "./calls";
import { follow } from "./control-flow";
import type { BuildGraph } from "./graph";
import { declarationIn, declaredValue, zonValue } from "./names";
import { Reading, type DependenciesOf } from "./reading";
import { statementsIn } from "./statements";
import { onlyTagOf, optionsOf, stringsOf, writtenField } from "./values";

const WIRES_MODULES = /\.(addImport|addAnonymousImport|addOptions|imports)\b/;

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
  readonly minimumZig: string | undefined;
  readonly dependencies: readonly DependencyEntry[];
}

/**
 * Yields after each statement of `build`, so that a long script can be read in slices. Gives nothing
 * if `folder` has no `build.zig` with that function.
 */
export function* readBuildScript(
  files: FileStore,
  folder: string,
  dependenciesOf: DependenciesOf,
): Generator<void, BuildGraph | undefined> {
  const reading = new Reading(folder, files, dependenciesOf);
  const script = reading.script(join(folder, "build.zig"));
  const entry = script && declarationIn(script.root, "build");
  if (script === undefined || entry === undefined) return undefined;
  for (const { member } of optionsOf(declaredValue(entry, reading), "function")) {
    const scope = enterFunction(member, [[{ kind: "builder", folder }]], reading).inner();
    const body = bodySyntax(member)?.expression;
    yield;
    for (const statement of body?.kind === "block" ? statementsIn(body, member.file.text) : []) {
      yield;
      follow(statement, scope, reading);
    }
  }
  yield* readHelpers(script.root, reading);
  return reading.graph;
}

/** Public functions that are there for dependents. They may wire the package's own files too. */
function* readHelpers(root: Container, reading: Reading): Generator<void> {
  const { graph } = reading;
  const own = { ...graph, modules: [...graph.modules], artifacts: [...graph.artifacts] };
  const exported = [...graph.exported].map(([name, modules]) => [name, [...modules]] as const);
  const isPublic = (member: Member): boolean => member.isPublic;
  const inTypes = root.members
    .filter((member) => isPublic(member) && member.kind === "const")
    .flatMap((member) => optionsOf(declaredValue(member, reading), "namespace"))
    .flatMap(({ container }) =>
      isBelow(reading.folder, container.file.path) ? container.members : [],
    );
  for (const member of [...root.members, ...inTypes].filter(isPublic)) {
    if (member.kind !== "function" || reading.called.has(member)) continue;
    if (!WIRES_MODULES.test(member.file.text.slice(member.start, member.end))) continue;
    yield;
    callFunction(member, [], reading);
  }
  // What they export and build is the dependent's.
  for (const module of graph.modules.slice(own.modules.length)) module.isForDependents = true;
  graph.artifacts.length = own.artifacts.length;
  graph.exported.clear();
  for (const [name, modules] of exported) graph.exported.set(name, [...modules]);
  graph.isCutShort = own.isCutShort;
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
    minimumZig: stringsOf(writtenField(manifest, "minimum_zig_version"))[0],
    dependencies: [...(dependencies?.fields ?? [])].map(([name, entry]) => {
      const [path, hash, url] = ["path", "hash", "url"].map(
        (key) => stringsOf(writtenField(entry, key))[0],
      );
      return { name, path, hash, url };
    }),
  };
}

// Makes the graph's modules from the arguments of `std.Build`'s functions.

import { resolve } from "node:path";
import { addModule, addNamed, type BuildModule } from "./graph";
import type { Reading } from "./reading";
import {
  aggregate,
  itemsOf,
  modulesOf,
  moduleValue,
  optionsOf,
  stringsOf,
  textValue,
  writtenField,
  type Value,
} from "./values";

export function createModule(options: Value | undefined, reading: Reading): BuildModule {
  const root = writtenField(options, "root_source_file");
  const paths = rootPathsOf(root, reading);
  const module =
    paths.length > 0 ? addModule(reading.graph, paths) : generatedModule(root, reading);
  const listed = writtenField(options, "imports");
  if (listed.length > 0 && optionsOf(listed, "aggregate").length === 0)
    module.hasUnreadImports = true;
  const imports = itemsOf(listed);
  for (const entry of reading.spend(imports.length) ? imports : []) {
    addImports(module, writtenField(entry, "name"), modulesOf(writtenField(entry, "module")));
  }
  return module;
}

export function rootPathsOf(root: Value, reading: Reading): string[] {
  return optionsOf(lazyPaths(root, reading), "path").map(({ text }) => text);
}

export function createArtifact(
  options: Value | undefined,
  isTest: boolean,
  reading: Reading,
): Value {
  const given = modulesOf(writtenField(options, "root_module"));
  const modules = given.length > 0 ? given : [createModule(options, reading)];
  const [name] = stringsOf(writtenField(options, "name"));
  if (!isTest) reading.graph.artifacts.push(...modules.map((module) => ({ name, module })));
  return [aggregate([], [["root_module", moduleValue(modules)]])];
}

export function foreignModule(
  folder: string | undefined,
  names: Value | undefined,
  reading: Reading,
): Value {
  const origins = stringsOf(names).map((name) => (folder ? { folder, name } : undefined));
  return moduleValue(origins.map((origin) => addModule(reading.graph, [], origin)));
}

/** With the forms in which a `LazyPath` was once written out. */
function lazyPaths(written: Value, reading: Reading): Value {
  if (written.every(({ kind }) => kind !== "aggregate")) return written;
  const below = (field: string, base: string): Value => {
    const inner = writtenField(written, field);
    const folders = writtenField(inner, base).flatMap((each) =>
      "folder" in each ? [each.folder] : [],
    );
    return folders.flatMap((folder) => pathsBelow(folder, writtenField(inner, "sub_path")));
  };
  const named = [...writtenField(written, "cwd_relative"), ...writtenField(written, "path")];
  return [
    ...written,
    ...pathsBelow(reading.folder, named),
    ...below("src_path", "owner"),
    ...below("dependency", "dependency"),
  ];
}

export function generatedModule(source: Value | undefined, reading: Reading): BuildModule {
  const [step, ...others] = optionsOf(source, "options");
  return Object.assign(addModule(reading.graph), {
    options: others.length === 0 ? step?.options : undefined,
  });
}

export function addImports(
  holder: Pick<BuildModule, "imports" | "hasUnreadImports">,
  names: Value | undefined,
  modules: BuildModule[],
): void {
  const keys = stringsOf(names);
  if (keys.length === 0) holder.hasUnreadImports = true;
  // With several names, we cannot tell which module goes with which.
  for (const key of keys) addNamed(holder.imports, key, keys.length === 1 ? modules : []);
}

export function pathsBelow(folder: string | undefined, paths: Value | undefined): Value {
  return textValue("path", folder ? stringsOf(paths).map((path) => resolve(folder, path)) : []);
}

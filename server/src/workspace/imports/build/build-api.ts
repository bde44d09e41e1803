// What the functions and fields of `std.Build` do to modules, in Zig 0.13 and later.

import { dirname, resolve } from "node:path";
import { addModule, addNamed, type BuildModule } from "./graph";
import type { Reading } from "./reading";
import { formatted, joined } from "./strings";
import {
  aggregate,
  either,
  itemsOf,
  modulesOf,
  moduleValue,
  optionsOf,
  stringsOf,
  textValue,
  UNKNOWN,
  writtenField,
  type Single,
  type Value,
} from "./values";

type Inputs = readonly (Value | undefined)[];

export function callBuildApi(self: Single, name: string, inputs: Inputs, reading: Reading): Value {
  const [first, second] = inputs;
  switch (self.kind) {
    case "builder":
      return callBuilder(self.folder, name, inputs, reading);
    case "dependency":
      if (name === "path") return pathsBelow(self.folder, first);
      return name === "module" ? foreignModule(self.folder, first, reading) : UNKNOWN;
    case "path":
      if (name === "dirname") return textValue("path", [dirname(self.text)]);
      return name === "path" || name === "join" ? pathsBelow(self.text, second) : UNKNOWN;
    case "module-table":
      if (name === "put") addImports(self.table, inputs.at(-2), modulesOf(inputs.at(-1)));
      if (name !== "get") return UNKNOWN;
      return moduleValue(stringsOf(first).flatMap((key) => self.table.get(key)?.slice(0, 8) ?? []));
    case "module":
      return callModule(() => self.module, name, inputs, reading);
    case "unknown":
      // Options and translated C: the module's file is generated.
      if (name === "createModule") return moduleValue([addModule(reading.graph)]);
      // We may not know which module gets an import, but still learn what its name means.
      return callModule(() => addModule(reading.graph), name, inputs, reading);
    default:
      return UNKNOWN;
  }
}

export function buildField(self: Single, name: string, reading: Reading): Value {
  if (self.kind === "builder" && name === "modules" && self.folder === reading.folder) {
    return [{ kind: "module-table", table: reading.graph.exported }];
  }
  if (self.kind === "dependency" && name === "builder" && self.folder) {
    return [{ kind: "builder", folder: self.folder }];
  }
  // Every step and module knows its builder.
  if (name === "owner") return [{ kind: "builder", folder: reading.folder }];
  if (self.kind !== "module") return UNKNOWN;
  if (name === "import_table") return [{ kind: "module-table", table: self.module.imports }];
  return name === "root_source_file" ? textValue("path", self.module.roots) : UNKNOWN;
}

function callBuilder(folder: string, name: string, inputs: Inputs, reading: Reading): Value {
  const [first, second] = inputs;
  const dependency = (key: string): Value => [
    { kind: "dependency", folder: reading.dependenciesOf(folder).get(key) },
  ];
  switch (name) {
    case "path":
      return pathsBelow(folder, first);
    case "pathFromRoot":
      return textValue(
        "string",
        stringsOf(first).map((path) => resolve(folder, path)),
      );
    case "fmt":
      return formatted(first, second);
    case "pathJoin":
      return joined(itemsOf(first), "/");
    case "dupe":
      return first ?? UNKNOWN;
    case "dependency":
    case "lazyDependency":
      return either(stringsOf(first).map(dependency));
    case "dependencyFromBuildZig":
      return optionsOf(first, "namespace").map(({ container }) => ({
        kind: "dependency",
        folder: dirname(container.file.path),
      }));
    case "createModule":
      return moduleValue([createModule(first, reading)]);
    case "addModule": {
      const module = createModule(second, reading);
      addImports(reading.graph.exported, first, [module]);
      return moduleValue([module]);
    }
    case "addExecutable":
    case "addLibrary":
    case "addStaticLibrary":
    case "addSharedLibrary":
    case "addObject":
    case "addTest":
      return createArtifact(first, name === "addTest", reading);
    default:
      return UNKNOWN;
  }
}

function callModule(
  self: () => BuildModule,
  name: string,
  inputs: Inputs,
  reading: Reading,
): Value {
  const [key, value] = inputs;
  if (name === "addImport") addImports(self().imports, key, modulesOf(value));
  if (name === "addOptions") addImports(self().imports, key, [addModule(reading.graph)]);
  if (name === "addAnonymousImport")
    addImports(self().imports, key, [createModule(value, reading)]);
  return UNKNOWN;
}

function createModule(options: Value | undefined, reading: Reading): BuildModule {
  const root = writtenField(options, "root_source_file");
  const named = [...writtenField(root, "cwd_relative"), ...writtenField(root, "path")];
  const paths = optionsOf([...root, ...pathsBelow(reading.folder, named)], "path");
  const module = addModule(
    reading.graph,
    paths.map(({ text }) => text),
  );
  const imports = itemsOf(writtenField(options, "imports"));
  for (const entry of reading.spend(imports.length) ? imports : []) {
    addImports(
      module.imports,
      writtenField(entry, "name"),
      modulesOf(writtenField(entry, "module")),
    );
  }
  return module;
}

function createArtifact(options: Value | undefined, isTest: boolean, reading: Reading): Value {
  const given = modulesOf(writtenField(options, "root_module"));
  const modules = given.length > 0 ? given : [createModule(options, reading)];
  const [name] = stringsOf(writtenField(options, "name"));
  if (!isTest) reading.graph.artifacts.push(...modules.map((module) => ({ name, module })));
  return [aggregate([], [["root_module", moduleValue(modules)]])];
}

function foreignModule(
  folder: string | undefined,
  names: Value | undefined,
  reading: Reading,
): Value {
  const origins = stringsOf(names).map((name) => (folder ? { folder, name } : undefined));
  return moduleValue(origins.map((origin) => addModule(reading.graph, [], origin)));
}

function addImports(
  table: BuildModule["imports"],
  names: Value | undefined,
  modules: BuildModule[],
): void {
  const keys = stringsOf(names);
  // With several names, we cannot tell which module goes with which.
  for (const key of keys) addNamed(table, key, keys.length === 1 ? modules : []);
}

function pathsBelow(folder: string | undefined, paths: Value | undefined): Value {
  return textValue("path", folder ? stringsOf(paths).map((path) => resolve(folder, path)) : []);
}

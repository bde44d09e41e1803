// What the functions and fields of `std.Build` do to modules, in Zig 0.13 and later.

import { dirname, isAbsolute, join, resolve } from "node:path";
import { addModule, type BuildModule } from "./graph";
import {
  addImports,
  createArtifact,
  createModule,
  foreignModule,
  generatedModule,
  pathsBelow,
} from "./modules";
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
      if (name === "put")
        addImports(self.owner ?? { imports: self.table }, inputs.at(-2), modulesOf(inputs.at(-1)));
      if (name !== "get") return UNKNOWN;
      return moduleValue(stringsOf(first).flatMap((key) => self.table.get(key)?.slice(0, 8) ?? []));
    case "module":
      return callModule(() => self.module, name, inputs, reading);
    case "build-graph":
      return name === "cwdRelativePath" ? pathsBelow(reading.folder, first) : UNKNOWN;
    case "options":
      if (name === "createModule") return moduleValue([generatedModule([self], reading)]);
      return name === "getOutput" || name === "getSource" ? [self] : UNKNOWN;
    case "foreign-modules":
      return name === "get" ? foreignModule(self.folder, first, reading) : UNKNOWN;
    case "unknown":
      if (/^alloc(Sentinel)?$/.test(name)) return [aggregate(), self];
      if (name === "dupe") return second ?? UNKNOWN;
      // Translated C: the module's file is generated.
      if (name === "createModule") return moduleValue([addModule(reading.graph)]);
      // We may not know which module gets an import, but still learn what its name means.
      return callModule(() => addModule(reading.graph), name, inputs, reading);
    default:
      return UNKNOWN;
  }
}

export function buildField(self: Single, name: string, reading: Reading): Value {
  if (self.kind === "builder" && name === "graph") return [{ kind: "build-graph" }];
  if (self.kind === "builder" && name === "modules") {
    if (self.folder !== reading.folder) return [{ kind: "foreign-modules", folder: self.folder }];
    return [{ kind: "module-table", table: reading.graph.exported }];
  }
  if (self.kind === "dependency" && name === "builder" && self.folder) {
    return [{ kind: "builder", folder: self.folder }];
  }
  // Every step and module knows its builder.
  if (name === "owner") return [{ kind: "builder", folder: reading.folder }];
  if (self.kind !== "module") return UNKNOWN;
  if (name === "import_table")
    return [{ kind: "module-table", table: self.module.imports, owner: self.module }];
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
    case "pathResolve":
      return textValue("string", stringsOf(joined(itemsOf(first), "\0")).map(resolved));
    case "addOptions":
      return [{ kind: "options", options: [] }];
    case "option": {
      const [[text], [description]] = [stringsOf(second), stringsOf(inputs[2])];
      return text && description !== undefined
        ? [...UNKNOWN, { kind: "flag", text, description }]
        : UNKNOWN;
    }
    case "dupe":
      return first ?? UNKNOWN;
    case "dependency":
    case "lazyDependency":
    case "dependencyLazy":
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
      addImports({ imports: reading.graph.exported }, first, [module]);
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
  if (name === "addImport") addImports(self(), key, modulesOf(value));
  if (name === "addOptions") addImports(self(), key, [generatedModule(value, reading)]);
  if (name === "addAnonymousImport") addImports(self(), key, [createModule(value, reading)]);
  return UNKNOWN;
}

/** Like Zig's `resolve`, it starts again at an absolute part, and leaves a relative path relative. */
function resolved(joinedParts: string): string {
  return joinedParts
    .split("\0")
    .reduce((path, part) => (isAbsolute(part) ? part : join(path, part)));
}

/** What one `build.zig` says about modules. */
export interface BuildGraph {
  readonly modules: BuildModule[];
  /** What other packages may ask for by name. */
  readonly exported: Map<string, BuildModule[]>;
  /** The executables and libraries, but not the tests, whose `root` is the test runner. */
  readonly artifacts: { readonly name: string | undefined; readonly module: BuildModule }[];
  /** The files whose functions are part of the build. */
  readonly scripts: Set<string>;
  /** Set if the script was too much to read to its end. */
  isCutShort: boolean;
}

/** A constant of a module that `addOptions` generates. */
export interface BuildOption {
  readonly name: string;
  /** As it is written in the script. */
  readonly type: string;
  /** Of the enums that `type` names, as constants. */
  readonly declarations: readonly string[];
  /** Of the `b.option` that the value comes from. */
  readonly flag: { readonly name: string; readonly description: string } | undefined;
}

export interface BuildModule {
  /** None if the file is generated or unknown, and several if it depends on a condition. */
  readonly roots: string[];
  /** Where a condition assigns another root later: the one that stands for the module in its docs. */
  usualRoot?: string;
  /** Set for a dependency's module, whose root its own `build.zig` tells. */
  readonly origin?: { readonly folder: string; readonly name: string };
  /** A name has several modules if it depends on a condition, and none if the module is unknown. */
  readonly imports: Map<string, BuildModule[]>;
  /** Set if it is given an import whose name we cannot tell. */
  hasUnreadImports?: boolean;
  /** Set for a module of build options, to which the script may go on adding. */
  options?: readonly BuildOption[];
  /** Set if only a public helper makes it, which the package's own build never calls. */
  isForDependents?: boolean;
}

export function addModule(
  graph: BuildGraph,
  roots: string[] = [],
  origin?: BuildModule["origin"],
): BuildModule {
  const module: BuildModule = { roots, origin, imports: new Map() };
  graph.modules.push(module);
  return module;
}

/** Adds to what a name stands for: we follow every branch, so a later entry replaces nothing. */
export function addNamed(
  table: Map<string, BuildModule[]>,
  name: string,
  modules: readonly BuildModule[],
): void {
  const known = table.get(name);
  if (known) known.push(...modules);
  else table.set(name, [...modules]);
}

/** `modules`, and all that import one of them, directly or not. */
export function withImporters(
  graph: BuildGraph,
  modules: readonly BuildModule[],
): Set<BuildModule> {
  const importers = new Map(graph.modules.map((module) => [module, [] as BuildModule[]]));
  for (const module of graph.modules) {
    for (const imported of [...module.imports.values()].flat())
      importers.get(imported)!.push(module);
  }
  const found = new Set(modules);
  for (const module of found) for (const importer of importers.get(module)!) found.add(importer);
  return found;
}

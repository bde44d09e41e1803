import { relative, resolve, sep } from "node:path";
import { RULES } from "../../server/src/lints/rules";
import { Workspace } from "../../server/src/workspace/workspace";

export const PROJECT = resolve("/project");

/** The in-memory twin of the disk. `files` maps paths below PROJECT to text, and may be changed later. */
export function memoryFileSystem(files) {
  const key = (path) => relative(PROJECT, path).split(sep).join("/");
  return {
    stamp: (path) => (Object.hasOwn(files, key(path)) ? files[key(path)] : undefined),
    read: (path) => Buffer.from(files[key(path)]),
    list(folder) {
      const prefix = key(folder) ? `${key(folder)}/` : "";
      const below = Object.keys(files).filter((name) => name.startsWith(prefix));
      return [...new Set(below.map((name) => name.slice(prefix.length).split("/")[0]))];
    },
  };
}

export function memoryWorkspace(files, settings = {}, variables = {}) {
  return new Workspace({
    rules: RULES,
    fileSystem: memoryFileSystem(files),
    settingsFor: () => settings,
    variables,
  });
}

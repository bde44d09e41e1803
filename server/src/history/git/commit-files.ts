import { join, sep } from "node:path";
import type { FileSystem } from "../../workspace/files/file-system";
import { isBelow } from "../../workspace/files/folders";
import type { Moment } from "../past-workspace";
import type { Objects, Tree } from "./objects";
import type { Repositories } from "./repositories";
import type { Repository } from "./repository";

/** What a path led to. `today` is what git does not hold, and the disk answers for. */
type Found = { id: string; bytes: Buffer } | Tree | "missing" | "today";

/** The files as they were at a commit, with submodules at the commits that it names. */
export function atCommit(
  repositories: Repositories,
  { root, objects }: Repository,
  commit: string,
  today: FileSystem,
): Moment {
  const prefix = join(root, sep);

  /** Stays synchronous for as long as the objects are cached. */
  function walk(
    store: Objects,
    id: string,
    names: string[],
    depth: number,
  ): Found | Promise<Found> {
    return then(store.tree(id), (tree) => {
      if (depth === names.length) return tree;
      const entry = tree.get(names[depth]!);
      // Zig fetches dependencies into `zig-pkg`, which projects leave out of git.
      if (entry === undefined) return names[depth] === "zig-pkg" ? "today" : "missing";
      if (entry.kind === "symlink") return "today";
      if (entry.kind === "folder") return walk(store, entry.id, names, depth + 1);
      if (entry.kind === "submodule") {
        return repositories
          .at(join(root, ...names.slice(0, depth + 1)))
          .then((inner) => (inner ? walk(inner.objects, entry.id, names, depth + 1) : "missing"));
      }
      if (depth + 1 < names.length) return "missing";
      return then(store.blob(entry.id), (bytes) => (bytes ? { id: entry.id, bytes } : "missing"));
    });
  }

  return (waitFor) => {
    // Holds all that one question has needed, however much the caches drop meanwhile.
    const known = new Map<string, Found>();
    function find(path: string): Found {
      if (path !== root && !isBelow(root, path)) return "today";
      const names = path === root ? [] : path.slice(prefix.length).split(sep);
      const found = known.get(path) ?? walk(objects, commit, names, 0);
      if (!(found instanceof Promise)) return (known.set(path, found), found);
      known.set(path, "missing");
      waitFor(found.then((loaded) => known.set(path, loaded)));
      return "missing";
    }
    return {
      stamp(path) {
        const found = find(path);
        if (found === "today") return today.stamp(path);
        return found !== "missing" && "id" in found ? found.id : undefined;
      },
      read(path) {
        const found = find(path);
        if (found === "today") return today.read(path);
        if (found !== "missing" && "id" in found) return found.bytes;
        throw new Error(`it is no file in commit ${commit}`);
      },
      list(folder) {
        const found = find(folder);
        if (found === "today") return today.list(folder);
        return found === "missing" || "id" in found ? [] : [...found.keys()];
      },
    };
  };
}

function then<T>(
  value: T | Promise<T>,
  next: (value: T) => Found | Promise<Found>,
): Found | Promise<Found> {
  return value instanceof Promise ? value.then(next) : next(value);
}

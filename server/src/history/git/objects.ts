import { ObjectReader, type GitObject } from "./object-reader";
import type { Git } from "./git";
import { RecentlyUsed } from "../recently-used";

const MAX_BLOB_BYTES = 32 * 1024 * 1024;
const MAX_TREE_ENTRIES = 200_000;

export interface TreeEntry {
  readonly kind: "file" | "folder" | "symlink" | "submodule";
  readonly id: string;
}

export type Tree = ReadonlyMap<string, TreeEntry>;

const KINDS: Record<string, TreeEntry["kind"]> = {
  "40000": "folder",
  "120000": "symlink",
  "160000": "submodule",
};

/** As messages name a commit. */
export function shortId(id: string): string {
  return id.slice(0, 7);
}

export function kindOfMode(mode: string): TreeEntry["kind"] {
  return KINDS[mode] ?? "file";
}

/** A repository's trees and blobs: at once if they are cached, and else as a promise. */
export class Objects {
  private readonly reader: ObjectReader;
  private readonly trees = new RecentlyUsed<Tree>(MAX_TREE_ENTRIES);
  private readonly blobs = new RecentlyUsed<Buffer>(MAX_BLOB_BYTES);

  constructor(git: Git, root: string) {
    this.reader = new ObjectReader(git, root);
  }

  /** None before the first commit. */
  async head(): Promise<string | undefined> {
    return (await this.reader.read("HEAD"))?.id;
  }

  /** The head, and the commit that is being merged into it, if any. */
  async heads(): Promise<string[]> {
    const [head, merged] = await Promise.all([this.head(), this.reader.read("MERGE_HEAD")]);
    return head === undefined ? [] : [head, ...(merged ? [merged.id] : [])];
  }

  /** `id` is that of a tree or of a commit. A missing tree is empty. */
  tree(id: string): Tree | Promise<Tree> {
    return (
      this.trees.get(id) ??
      this.reader.read(`${id}^{tree}`).then((found) => {
        const tree = found ? parseTree(found) : new Map();
        return this.trees.set(id, tree, tree.size + 1);
      })
    );
  }

  blob(id: string): Buffer | Promise<Buffer | undefined> {
    return (
      this.blobs.get(id) ??
      this.reader
        .read(id)
        .then((found) => found && this.blobs.set(id, found.bytes, found.bytes.length + 100))
    );
  }
}

/** Each entry is a mode, a space, a name, a zero byte and an id in binary. */
function parseTree({ id, bytes }: GitObject): Tree {
  const tree = new Map<string, TreeEntry>();
  for (let at = 0; at < bytes.length;) {
    const space = bytes.indexOf(0x20, at);
    const zero = bytes.indexOf(0, space);
    if (space < 0 || zero < 0) break;
    const kind = kindOfMode(bytes.toString("latin1", at, space));
    at = zero + 1 + id.length / 2;
    tree.set(bytes.toString("utf8", space + 1, zero), {
      kind,
      id: bytes.toString("hex", zero + 1, at),
    });
  }
  return tree;
}

import { join } from "node:path";
import { portablePath } from "../../workspace/files/folders";
import type { Git } from "./git";
import { Objects } from "./objects";

/** One work tree's repository. Each question to it may reject with a `GitError`. */
export class Repository {
  readonly objects: Objects;

  constructor(
    readonly git: Git,
    readonly root: string,
  ) {
    this.objects = new Objects(git, root);
  }

  /** What git calls the file at an absolute path. */
  nameOf(path: string): string {
    return portablePath(this.root, path);
  }

  pathOf(name: string): string {
    return join(this.root, name);
  }
}

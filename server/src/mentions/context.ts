// Where prose stands, which decides what its names can mean.

import type { Declaration } from "../resolve/evaluate/declaration";
import type { Environment } from "../resolve/evaluate/environment";
import type { Container, DocBlock, Member } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import type { LoadedModule } from "../workspace/imports/module-root";
import type { Prose } from "./prose";

export interface Scope {
  /** Where imports start. */
  readonly file: SourceFile;
  /** What the prose documents. */
  readonly owner?: Member | Container | undefined;
  readonly env: Environment;
  /** Modules that go by these names here, whatever build.zig calls them. */
  readonly modules?: readonly LoadedModule[];
  /** Set for a page, which stands outside the code: it sees `modules` as their users do. */
  readonly page?: Page;
}

export interface Page {
  /** All that the package publishes under that name, at any depth. */
  published(name: string): readonly Declaration[];
}

export interface Context extends Scope {
  readonly prose: Prose;
}

export function scopeOf({ file, owner }: DocBlock, env: Environment): Scope {
  return { file, owner, env };
}

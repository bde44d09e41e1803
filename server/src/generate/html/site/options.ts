import type { PageFile } from "../../../comments/page/page-file";
import type { LoadedModule } from "../../../workspace/imports/module-root";

export interface TextFile {
  /** Absolute. */
  readonly path: string;
  readonly text: string;
}

export interface Repository {
  /** Such as `https://github.com/OWNER/REPO`. */
  readonly url: string;
  readonly revision?: string;
}

/** What it takes to depend on a package. */
export interface Package {
  /** In build.zig.zon. */
  readonly name: string | undefined;
  readonly minimumZig: string | undefined;
  readonly repository: Repository | undefined;
  /** Of `target` and `optimize`, those that its build script asks for. */
  readonly takes: readonly string[];
  /** The name of each exported module, by its root file. */
  readonly exports: ReadonlyMap<string, string>;
}

export interface SiteOptions {
  readonly name: string;
  readonly version: string | undefined;
  readonly package: Package | undefined;
  /** The project's folder. Paths are shown from there. */
  readonly folder: string;
  readonly modules: readonly LoadedModule[];
  /** The modules that are examples, tests or tools. */
  readonly programs: readonly LoadedModule[];
  readonly readme: PageFile | undefined;
  readonly guides: readonly PageFile[];
  /** The author's styles, scripts and pieces of HTML. */
  readonly head: readonly TextFile[];
  /** What such a file declares is not published. */
  readonly isExcluded?: (path: string) => boolean;
  readonly showsSource: boolean;
  /** Where a forge shows `folder`; it may hold `{path}` and `{line}`. */
  readonly sourceUrl: string | undefined;
  /** The docs of dependencies, by their names in build.zig.zon. */
  readonly dependencyUrls: ReadonlyMap<string, string>;
  /** None if it cannot be had, which the caller reports. */
  readonly readImage: (path: string) => Uint8Array | undefined;
  /** Hears how many pages there are, and is then told of each. */
  readonly progressFor?: (label: string, total: number) => { advance(): void };
}

/** By path below the output folder. */
export type SiteFiles = Map<string, string | Uint8Array>;

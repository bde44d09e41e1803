// What a site is made from: modules, the README, guides and images.

import { readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { PageFile } from "../../comments/page/page-file";
import type { SiteOptions, TextFile } from "../../generate/html/site/options";
import { commonFolder } from "../../generate/paths";
import { decodeText } from "../../workspace/files/encoding";
import { causeOf } from "../../workspace/files/failures";
import { diskFileSystem } from "../../workspace/files/file-system";
import type { LoadedModule } from "../../workspace/imports/module-root";
import { forEachSource } from "../sources";
import { failOn } from "../terminal";
import { Boundary, isFolder, whyOutside } from "./boundary";
import type { BoundedWorkspace } from "./bounded-workspace";
import { packageOf } from "./repository";
import { refuse, rootsOf } from "./site-roots";

export interface SiteInputFlags {
  readonly name?: string;
  readonly guide?: readonly string[];
  readonly head?: readonly string[];
  readonly sourceUrl?: string;
  readonly dependencyUrl?: readonly [string, string][];
}

type SiteInputs = Omit<SiteOptions, "showsSource" | "sourceUrl" | "readImage">;

const MAX_FILE_SIZE = 20 << 20;

/** None if something is missing; that is reported, and sets the exit code. */
export async function gatherSiteInputs(
  workspace: BoundedWorkspace,
  args: readonly string[],
  flags: SiteInputFlags,
): Promise<SiteInputs | undefined> {
  const { roots, programs } = await rootsOf(workspace, args.length > 0 ? args : ["."]);
  const [guides, head] = [
    textsOf(flags.guide, guideAt),
    textsOf(flags.head, (path, text) => ({ path, text })),
  ];
  const modules: LoadedModule[] = [];
  const sources = roots.map(({ path }) => ({
    path,
    name: relative(".", path),
    isStandardInput: false,
  }));
  await forEachSource(workspace, sources, "Reading", async ({ path }, file) => {
    workspace.files.pin(file);
    const { name } = roots.find((root) => root.path === path)!;
    modules.push({ name: roots.length === 1 ? (flags.name ?? name) : name, file });
  });
  if (process.exitCode) return undefined;
  const twin = modules.find(
    ({ name }, index) => modules.findIndex((each) => each.name === name) < index,
  );
  if (twin) return refuse(`two of the modules are called ${twin.name}. Make a site for each`);

  const [first] = modules as [LoadedModule];
  const around = await workspace.answer(() =>
    workspace.modules.packageAround(dirname(first.file.path)),
  );
  const folders = modules.map(({ file }) => dirname(file.path));
  const folder = commonFolder([around?.folder ?? folders[0]!, ...folders]);
  const dependencyUrls = new Map(flags.dependencyUrl);
  const stranger = [...dependencyUrls.keys()].find(
    (name) => !around?.dependencies.some((each) => each.name === name),
  );
  if (stranger)
    return refuse(`--dependency-url: build.zig.zon has no dependency called ${stranger}`);
  const { boundary } = workspace;
  const manifest =
    around && boundary.admits(join(around.folder, "build.zig.zon")) ? around : undefined;
  const name = flags.name ?? manifest?.name ?? first.name;
  // A package leads with the module that has its name.
  modules.sort((a, b) => Number(b.name === name) - Number(a.name === name));
  const readme = readmeIn(folder, guides, boundary);
  return process.exitCode
    ? undefined
    : {
        name,
        version: manifest?.version,
        package:
          manifest?.folder === folder ? packageOf(workspace, manifest, flags.sourceUrl) : undefined,
        folder,
        modules,
        programs: await workspace.answer(() =>
          programs.flatMap(({ name, path }) => {
            const file = workspace.files.get(path);
            if (file) workspace.files.pin(file);
            return file && !file.refusal ? { name, file } : [];
          }),
        ),
        readme,
        guides,
        head,
        dependencyUrls,
      };
}

/** Reads the images that texts refer to, and keeps the reasons for those that it does not. */
export class ImageReader {
  readonly warnings = new Set<string>();
  private readonly boundaries: Boundary[];

  /** A guide from elsewhere brings its own images. */
  constructor(project: Boundary, guides: readonly TextFile[]) {
    this.boundaries = [project, new Boundary(guides.map(({ path }) => path))];
  }

  read(path: string): Uint8Array | undefined {
    try {
      const real = realpathSync.native(path);
      if (!/\.(?:png|jpe?g|gif|webp|avif|svg)$/i.test(real)) throw new Error("it is no image");
      if (!this.boundaries.some((each) => each.holds(path))) throw new Error(whyOutside(path));
      return bytesOf(real);
    } catch (error) {
      this.warnings.add(`the image ${relative(".", path)} is left out: ${causeOf(error)}`);
      return undefined;
    }
  }
}

/** Where GitHub looks for it, in its order. */
function readmeIn(
  folder: string,
  guides: readonly PageFile[],
  boundary: Boundary,
): PageFile | undefined {
  const path = [".github", ".", "docs"]
    .map((below) => join(folder, below))
    .flatMap((place) =>
      diskFileSystem
        .list(place)
        .sort()
        .map((name) => join(place, name)),
    )
    .find(
      (each) =>
        /^readme\.(?:md|markdown)$/i.test(basename(each)) &&
        !isFolder(each) &&
        boundary.admits(each),
    );
  if (path === undefined) return undefined;
  return guides.find((guide) => guide.path === path) ?? textsOf([path], guideAt)[0];
}

function guideAt(path: string, text: string): PageFile {
  const file = new PageFile(path, text);
  if (file.page.excess === "too-large") throw new Error(file.excess);
  return file;
}

function textsOf<T>(names: readonly string[] = [], make: (path: string, text: string) => T): T[] {
  return [...new Set(names.map((name) => resolve(name)))].flatMap((path) => {
    try {
      return make(path, decodeText(bytesOf(path)).replace(/\r\n?/g, "\n"));
    } catch (error) {
      failOn("read", relative(".", path), error);
      return [];
    }
  });
}

function bytesOf(path: string): Uint8Array {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error("it is not a regular file");
  if (stats.size > MAX_FILE_SIZE) throw new Error(`it is larger than ${MAX_FILE_SIZE >> 20} MiB`);
  return readFileSync(path);
}

// Whether the std in use is of the release that a project is written for. Only then is it evidence
// of what exists or is deprecated. A release that the project names decides, and else its code.

import { dirname, isAbsolute } from "node:path";
import type { SourceFile } from "../../syntax/source-file";
import { Derived } from "../files/derived";
import type { FoundStd } from "../imports/std-finder";
import { SlicedWork } from "../sliced-work";
import type { Surroundings } from "../surroundings";
import { projectRootOf } from "../words/project-files";
import { releaseNamedAround, type NamedRelease } from "./named-release";
import { compareMinors, fits, minorOf, releaseOfStd, type StdRelease } from "./std-release";
import { Survey, type MissingPart } from "./survey";

const MAX_PROJECTS = 16;

export interface Mismatch {
  /** Says so, with what follows and the remedies. */
  readonly note: string;
}

export class Releases {
  /** The last that a project's code has shown. */
  shownByCode: Mismatch | undefined;
  private readonly named: Derived<NamedRelease | undefined>;
  /** By project and std. */
  private readonly surveyed = new Map<
    string,
    { lacked: string[]; work: SlicedWork<void, string[]> }
  >();
  private readonly survey: Survey;

  constructor(
    private readonly around: Surroundings,
    private readonly stdFor: (path: string) => FoundStd,
  ) {
    this.named = new Derived(around.files, (folder) => releaseNamedAround(around, folder));
    this.survey = new Survey(around);
  }

  /** The release of the std that the file at `path` gets. Call it in a question, or after `stdStatus`. */
  ofStd(path: string): StdRelease | undefined {
    const { stdDir, version } = this.stdFor(path);
    return stdDir ? releaseOfStd(this.around.files, stdDir, version) : undefined;
  }

  /** Set if the project of the file at `path` names another release. It reads no code. */
  namedMismatch(path: string): Mismatch | undefined {
    const named = this.namedFor(path);
    const inUse = named && !this.stdFor(path).isOwn ? this.ofStd(path) : undefined;
    if (named === undefined || inUse === undefined || fits(named.version, inUse)) return undefined;
    const [std, project] = [minorOf(inUse.version), minorOf(named.version)];
    const upgrade = `To get all findings for Zig ${std}, name that release there. `;
    return {
      note:
        `${named.source} names Zig ${project}, but the std in use is of ${std}, so nothing is said about std. ` +
        (compareMinors(project, std) < 0 ? upgrade : "") +
        `For those of Zig ${project}, ${this.remedy}.`,
    };
  }

  /** The whole answer. It may read the project, so ask only when there is something to say about std. */
  *mismatch(file: SourceFile, missingPart: MissingPart): Generator<[], Mismatch | undefined> {
    const { path } = file;
    const [{ stdDir, isOwn }, inUse] = [this.stdFor(path), this.ofStd(path)];
    if (!stdDir || isOwn || inUse === undefined || !isAbsolute(path)) return undefined;
    const named = this.namedFor(path);
    // A build from before a release may lack much of it, or nothing.
    const isVague = named?.version.includes("-dev") && named.version !== inUse.version;
    if (named && !(isVague && fits(named.version, inUse))) return this.namedMismatch(path);

    const root = named?.folder ?? projectRootOf(this.around.fileSystem, file, "package");
    const key = `${root}\0${stdDir}`;
    const known = this.surveyed.get(key);
    if (known && !known.work.isOutdated) return this.shownBy(known.lacked, inUse);
    // A package that is copied into the project may name a release of its own.
    const isOwnFile = (each: string): boolean => this.namedFor(each)?.folder === named?.folder;
    const steps = this.survey.lacking(root, stdDir, missingPart, isOwnFile);
    const work = new SlicedWork(this.around.files, steps);
    let done;
    while (!(done = work.advance(0))) yield [];
    if (this.surveyed.size >= MAX_PROJECTS) this.surveyed.clear();
    this.surveyed.set(key, { lacked: done.value, work });
    return this.shownBy(done.value, inUse);
  }

  private shownBy(lacked: readonly string[], { version }: StdRelease): Mismatch | undefined {
    if (lacked.length === 0) return undefined;
    const names = lacked.join(", ");
    return (this.shownByCode = {
      note:
        `This project uses what Zig ${minorOf(version)} lacks (${names}), so nothing is said about the std in use. ` +
        `To get all findings for Zig ${minorOf(version)}, name ${version} as the minimum_zig_version in build.zig.zon. ` +
        `For those of the project's own release, ${this.remedy}.`,
    });
  }

  private namedFor(path: string): NamedRelease | undefined {
    return isAbsolute(path) ? this.named.get(dirname(path)) : undefined;
  }

  private get remedy(): string {
    return `name its lib folder with ${this.around.libFolderOption} or ZIG_LIB_DIR`;
  }
}

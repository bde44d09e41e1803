// Resolving a name takes a parse. This index tells which few names are worth it.

import { basename, dirname, isAbsolute, resolve } from "node:path";
import { SourceFile } from "../../../syntax/source-file";
import { shapeOf } from "../../../syntax/tokenizer";
import { decodeSource } from "../../../workspace/files/encoding";
import type { Workspace } from "../../../workspace/workspace";
import { summarize, type Access, type FileSummary } from "./file-summary";

const MAX_SUMMARIES = 20_000;

export interface Suspects {
  readonly names: ReadonlyMap<string, Access>;
  /** 1 at the `shapeOf` each name, which rules out most identifiers without making a string of them. */
  readonly shapes: Uint8Array;
}

const indexes = new WeakMap<Workspace, NameIndex>();

/** At least the names by which `file` can reach something deprecated. It yields after each import. */
export function suspectNames(workspace: Workspace, file: SourceFile): Generator<[], Suspects> {
  if (!indexes.has(workspace)) indexes.set(workspace, new NameIndex(workspace));
  return indexes.get(workspace)!.namesFor(file);
}

/** One look at the files. A run over a project shares it, or its cost would grow with the square. */
class Sweep {
  readonly linted = new Set<string>();
  readonly seen = new Set<string>();
  readonly followed = new Set<string>();
  readonly waiting: string[] = [];
  readonly names = new Map<string, Access>();
  readonly shapes = new Uint8Array(1 << 13);
  private readonly aliases = new Map<string, string[]>();

  addName(name: string, access: Access): void {
    const found = [name];
    for (const each of found) {
      if (this.names.get(each) === access || this.names.get(each) === "by-value") continue;
      this.names.set(each, access);
      this.shapes[shapeOf(each.charCodeAt(0), each.charCodeAt(each.length - 1), each.length)] = 1;
      for (const alias of this.aliases.get(each) ?? []) found.push(alias);
    }
  }

  addAlias(alias: string, target: string): void {
    const access = this.names.get(target);
    if (access) this.addName(alias, access);
    if (access !== "by-value" && !this.aliases.get(target)?.push(alias))
      this.aliases.set(target, [alias]);
  }
}

class NameIndex {
  private readonly summaries = new Map<string, { version: string; summary: FileSummary }>();
  private sweep = new Sweep();

  constructor(private readonly workspace: Workspace) {}

  *namesFor(file: SourceFile): Generator<[], Suspects> {
    // In an editor, or on coming to a file again, any other file may have changed.
    if (file.isOpen || this.sweep.linted.has(file.path)) this.sweep = new Sweep();
    const { sweep } = this;
    sweep.linted.add(file.path);
    sweep.seen.add(file.path);
    // Reading all of std is the larger part, and in vain if it is of another release.
    const skipsStd = this.workspace.modules.releases.namedMismatch(file.path) !== undefined;
    this.add(sweep, file, summarize(file), skipsStd);
    for (let path; (path = sweep.waiting.pop()) !== undefined; yield []) {
      const summary = this.summaryOf(path);
      if (summary) this.add(sweep, new SourceFile(path, ""), summary, skipsStd);
    }
    return sweep;
  }

  /** Only the importer's path counts. */
  private add(sweep: Sweep, importer: SourceFile, summary: FileSummary, skipsStd: boolean): void {
    for (const [name, access] of summary.deprecatedNames) sweep.addName(name, access);
    for (const [alias, target] of summary.renamings) sweep.addAlias(alias, target);
    const folder = dirname(importer.path);
    for (const name of summary.imports) {
      // Asking the build script is slow, and the files of a folder agree on what a name means.
      const key = `${folder}\0${name}`;
      if (sweep.followed.has(key) || (skipsStd && name === "std")) continue;
      const path = this.pathOf(importer, name);
      if (path === undefined) continue;
      sweep.followed.add(key);
      if (!name.endsWith(".zig")) sweep.addAlias(name, basename(path));
      if (!sweep.seen.has(path)) sweep.waiting.push(path);
      sweep.seen.add(path);
    }
  }

  private pathOf(importer: SourceFile, name: string): string | undefined {
    if (name === "builtin" || name.endsWith(".zon")) return undefined;
    if (!name.endsWith(".zig")) return this.workspace.modules.pathOf(importer, name);
    return isAbsolute(importer.path) ? resolve(dirname(importer.path), name) : undefined;
  }

  private summaryOf(path: string): FileSummary | undefined {
    const version = this.workspace.files.versionOf(path);
    const known = this.summaries.get(path);
    if (version === undefined) return undefined;
    if (known?.version === version) return known.summary;
    const file = this.read(path, version);
    if (file === undefined) return undefined;
    if (this.summaries.size >= MAX_SUMMARIES) this.summaries.clear();
    const summary = summarize(file);
    this.summaries.set(path, { version, summary });
    return summary;
  }

  /** A file on disk is read past the file cache, which all of std would fill. */
  private read(path: string, version: string): SourceFile | undefined {
    const { files, fileSystem } = this.workspace;
    if (version !== fileSystem.stamp(path)) return files.get(path);
    try {
      return new SourceFile(path, decodeSource(fileSystem.read(path)));
    } catch {
      return undefined;
    }
  }
}

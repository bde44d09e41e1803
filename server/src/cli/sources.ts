import { statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { isPagePath, PageFile } from "../comments/page/page-file";
import { MAX_FILE_SIZE } from "../syntax/limits";
import { SourceFile } from "../syntax/source-file";
import { decodeFile, decodeSource } from "../workspace/files/encoding";
import { realPath } from "../workspace/files/file-system";
import { zigFilesAndPagesBelow, zigFilesBelow } from "../workspace/files/find-files";
import type { Workspace } from "../workspace/workspace";
import { expandPatterns } from "./patterns";
import { clearProgress, Progress } from "./progress";
import { failInternally, failOn } from "./terminal";

export interface Source {
  /** As it is shown: the argument, continued by the path below it. */
  readonly name: string;
  /** Absolute. Standard input counts as a file in the working folder. */
  readonly path: string;
  readonly isStandardInput: boolean;
  /** It is to be read as Markdown. */
  readonly isPage?: boolean;
  /** It is passed over in silence if it cannot be read. */
  readonly isOptional?: boolean;
}

/**
 * The files that the arguments stand for (`.` if there are none), in their order, each once.
 * What cannot be listed is reported, and sets the exit code.
 */
export function findSources(
  workspace: Workspace,
  paths: readonly string[],
  below = zigFilesBelow,
): Source[] {
  const sources = new Map<string, Source>();
  for (const argument of paths.length > 0 ? expandPatterns(paths) : ["."]) {
    for (const source of sourcesOf(workspace, argument, below)) {
      const identity = realPath(source.path);
      if (!sources.has(identity)) sources.set(identity, source);
    }
  }
  return [...sources.values()];
}

/** As `findSources`, with Markdown pages. */
export function findSourcesAndPages(workspace: Workspace, paths: readonly string[]): Source[] {
  return findSources(workspace, paths, zigFilesAndPagesBelow).map((source) => ({
    ...source,
    isPage: isPagePath(source.name),
  }));
}

/** None if it cannot be read; that is reported, and sets the exit code. */
async function readSource(
  workspace: Workspace,
  source: Source,
): Promise<[SourceFile, Uint8Array] | undefined> {
  try {
    const bytes = source.isStandardInput
      ? await readStandardInput()
      : workspace.fileSystem.read(source.path);
    const file = source.isPage
      ? new PageFile(source.path, decodeFile(source.name, bytes))
      : new SourceFile(source.path, decodeSource(bytes));
    return [file, bytes];
  } catch (error) {
    if (!source.isOptional) failOn("read", source.name, error);
    return undefined;
  }
}

/** Runs `work` on each file that can be read. A fault costs only that file. */
export async function forEachSource(
  workspace: Workspace,
  sources: readonly Source[],
  label: string,
  work: (source: Source, file: SourceFile, bytes: Uint8Array) => void | Promise<void>,
): Promise<void> {
  const progress = new Progress(label, sources.length);
  for (const source of sources) {
    progress.advance();
    const read = await readSource(workspace, source);
    try {
      if (read) await work(source, ...read);
    } catch (error) {
      failInternally(error, source.name);
    }
  }
  clearProgress();
}

/** Whether the file's declarations cannot be told apart; that is reported, and sets the exit code. */
export function refuses({ name }: Source, { refusal, text }: SourceFile): boolean {
  const hasOldLineEnds = !text.includes("\n") && /\r./.test(text);
  const cause = hasOldLineEnds
    ? "its lines end with a lone carriage return, which Zig does not take for a line end"
    : refusal?.message;
  if (cause !== undefined) failOn("read", name, cause);
  return cause !== undefined;
}

function sourcesOf(
  workspace: Workspace,
  argument: string,
  filesBelow: typeof zigFilesBelow,
): Source[] {
  if (argument === "-") {
    return [{ name: "<stdin>", path: resolve("<stdin>"), isStandardInput: true }];
  }
  const path = resolve(argument);
  try {
    if (!statSync(argument).isDirectory())
      return [{ name: argument, path, isStandardInput: false }];
  } catch (error) {
    failOn("read", argument, error);
    return [];
  }
  const nameOf = (below: string): string => join(argument, relative(path, below));
  const found = filesBelow(workspace, path, (folder, error) =>
    failOn("read", nameOf(folder), error),
  );
  return Array.from(found, (file) => ({ name: nameOf(file), path: file, isStandardInput: false }));
}

async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_FILE_SIZE) throw new Error(`it is larger than ${MAX_FILE_SIZE >> 20} MiB`);
  }
  return Buffer.concat(chunks);
}

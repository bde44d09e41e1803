// Which words occur in the code of a project and of its std. It lists and reads their files, and
// only when asked: callers put this question last.

import { basename, dirname, isAbsolute } from "node:path";
import type { SourceFile } from "../../syntax/source-file";
import { isBelow } from "../files/folders";
import type { Workspace } from "../workspace";
import { FileWords } from "./file-words";
import { entriesBelow, projectRootOf } from "./project-files";
import { WordSet, type Reading } from "./word-set";

/** A larger project has no answer. */
const MAX_ENTRIES = 50_000;
const MAX_BYTES = 256 * 1024 * 1024;
const MAX_WITNESSES = 5000;
const MAX_SURVEYS = 8;
/** How long a run over many files may go by one look at the disk. */
const SURVEY_LIFE_MS = 30_000;

/** One look at all files below a folder. */
interface Survey {
  readonly files: ReadonlyMap<string, WordSet>;
  readonly fileNames: WordSet;
}

interface SharedSurvey {
  readonly survey: Survey | undefined;
  readonly expires: number;
  readonly askers: Set<string>;
}

/** What outlasts a question. Each entry is compared with its file before it is believed. */
class Memory {
  /** Where a word was last found, which spares the survey for as long as it stays there. */
  readonly witnesses = new Map<string, string>();
  readonly surveys = new Map<string, SharedSurvey>();

  constructor(readonly files: FileWords) {}
}

const memories = new WeakMap<Workspace, Memory>();

/** For a run over many files that knows that they have changed under it. */
export function forgetSurveys(workspace: Workspace): void {
  memories.get(workspace)?.surveys.clear();
}

/** The words around one version of a file. Make a new one for each pass over it. Its methods yield often. */
export class Vocabulary {
  private readonly memory: Memory;
  private readonly surveys = new Map<string, Survey | undefined>();
  private readonly verdicts = new Map<string, boolean>();
  private own: WordSet | undefined;
  private importsStd: boolean | undefined;
  private root: string | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly file: SourceFile,
  ) {
    if (!memories.has(workspace)) memories.set(workspace, new Memory(new FileWords(workspace)));
    this.memory = memories.get(workspace)!;
  }

  /** Whether the file's code or strings have it. */
  *isInFile(word: string): Generator<[], boolean> {
    this.own ??= yield* WordSet.of(Buffer.from(this.file.text), "code-and-strings");
    return this.own.has(word);
  }

  /** Whether any code, string or file name of the project has it. Undefined where that is unknown. */
  *isInProject(word: string): Generator<[], boolean | undefined> {
    if (yield* this.isInFile(word)) return true;
    const root = this.projectRoot();
    return root === undefined ? undefined : yield* this.isBelow(root, "code-and-strings", word);
  }

  /** Whether it is certain that neither the project nor the code of std has it. */
  *isNowhere(word: string): Generator<[], boolean> {
    if (!this.verdicts.has(word)) this.verdicts.set(word, yield* this.isMissing(word));
    return this.verdicts.get(word)!;
  }

  /** The other Zig files of the project whose code has `word`, and that have `other` in it or for a name. */
  *filesWith(word: string, other: string): Generator<[], string[]> {
    const root = this.projectRoot();
    const survey = root === undefined ? undefined : yield* this.survey(root, "code-and-strings");
    const found: string[] = [];
    for (const [path, words] of survey?.files ?? []) {
      if (!words.has(word) || !path.endsWith(".zig") || path === this.file.path) continue;
      if (words.has(other) || basename(path, ".zig") === other) found.push(path);
    }
    return found;
  }

  private *isMissing(word: string): Generator<[], boolean> {
    if (yield* this.isInFile(word)) return false;
    const std = this.stdFolder();
    if (std === undefined && (this.importsStd ??= this.file.text.includes('@import("std")')))
      return false;
    if (std !== undefined && (yield* this.isWitnessed(std, "code", word))) return false;
    if ((yield* this.isInProject(word)) !== false) return false;
    return std === undefined || (yield* this.isBelow(std, "code", word)) === false;
  }

  private *isBelow(
    root: string,
    reading: Reading,
    word: string,
  ): Generator<[], boolean | undefined> {
    if (yield* this.isWitnessed(root, reading, word)) return true;
    const survey = yield* this.survey(root, reading);
    if (survey === undefined) return undefined;
    yield [];
    for (const [path, words] of survey.files) {
      // The file on disk may be older than the text that is being checked.
      if (!words.has(word) || path === this.file.path) continue;
      if (this.memory.witnesses.size >= MAX_WITNESSES) this.memory.witnesses.clear();
      this.memory.witnesses.set(word, path);
      return true;
    }
    return survey.fileNames.has(word);
  }

  private *isWitnessed(root: string, reading: Reading, word: string): Generator<[], boolean> {
    const path = this.memory.witnesses.get(word);
    if (path === undefined || path === this.file.path || !isBelow(root, path)) return false;
    return (yield* this.memory.files.of(path, reading))?.words.has(word) ?? false;
  }

  /** A run over a project shares one, or its cost would grow with the square. */
  private *survey(root: string, reading: Reading): Generator<[], Survey | undefined> {
    const key = `${reading} ${root}`;
    if (this.surveys.has(key)) return this.surveys.get(key);
    const { surveys } = this.memory;
    const { path, isOpen } = this.file;
    let shared = isOpen ? undefined : surveys.get(key);
    // On coming to a file again, any other file may have changed.
    if (shared === undefined || shared.askers.has(path) || performance.now() > shared.expires) {
      const survey = yield* this.surveyAnew(root, reading);
      shared = { survey, expires: performance.now() + SURVEY_LIFE_MS, askers: new Set() };
      if (surveys.size >= MAX_SURVEYS) surveys.clear();
      if (isOpen) surveys.delete(key);
      else surveys.set(key, shared);
    }
    if (shared.askers.size > 0) this.workspace.files.noteManyFiles();
    shared.askers.add(path);
    this.surveys.set(key, shared.survey);
    return shared.survey;
  }

  private *surveyAnew(root: string, reading: Reading): Generator<[], Survey | undefined> {
    const names: string[] = [];
    const sources: string[] = [];
    for (const { path, isCode } of entriesBelow(this.workspace, root)) {
      if (names.push(basename(path)) > MAX_ENTRIES) return undefined;
      if (isCode) sources.push(path);
      if (names.length % 16 === 0) yield [];
    }
    const files = new Map<string, WordSet>();
    let bytes = 0;
    for (const path of sources) {
      const found = yield* this.memory.files.of(path, reading);
      if ((bytes += found?.size ?? 0) > MAX_BYTES) return undefined;
      if (found) files.set(path, found.words);
      yield [];
    }
    return { files, fileNames: yield* WordSet.of(Buffer.from(names.join("\n")), "text") };
  }

  private projectRoot(): string | undefined {
    const { file } = this;
    if (this.root !== undefined || !isAbsolute(file.path)) return this.root;
    const std = this.workspace.modules.stdHolding(file.path);
    return (this.root = std ? dirname(std.path) : projectRootOf(this.workspace.fileSystem, file));
  }

  private stdFolder(): string | undefined {
    const root = this.workspace.modules.pathOf(this.file, "std");
    return root && dirname(root);
  }
}

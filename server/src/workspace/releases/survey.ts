// Whether a project that names no release is written for the std in use. Its code tells.

import { join } from "node:path";
import { Derived } from "../files/derived";
import type { Surroundings } from "../surroundings";
import { entriesBelow } from "../words/project-files";
import { releaseUsesIn } from "./release-uses";

const MAX_FILES = 60;
const MAX_ENTRIES = 5000;
const SHOWN_USES = 3;
/**
 * Zig compiles only what is used, so a project for this very release may keep dead paths into std:
 * none among its first 50 different uses, and then one in 25.
 */
const SURE_USES = 50;
const USES_PER_DEAD_PATH = 25;

/** The part of a path such as `std.fs.cwd` up to a name that std certainly lacks, if there is one. */
export type MissingPart = (path: string) => string | undefined;

export class Survey {
  private readonly uses: Derived<string[]>;

  constructor(private readonly around: Surroundings) {
    this.uses = new Derived(around.files, (path) => {
      const file = around.files.get(path);
      return file && !file.refusal ? releaseUsesIn(file) : [];
    });
  }

  /** The commonest few things that the code below `root` uses and the release lacks; nothing if that is too little to tell. */
  *lacking(
    root: string,
    stdDir: string,
    missingPart: MissingPart,
    isOwn: (path: string) => boolean,
  ): Generator<void, string[]> {
    const users = new Map<string, number>();
    for (const path of this.sample(root)) {
      if (path !== undefined && isOwn(path))
        for (const use of this.uses.get(path)) users.set(use, (users.get(use) ?? 0) + 1);
      yield;
    }
    const lacked = new Set<string>();
    let tolerated = (users.size - SURE_USES) / USES_PER_DEAD_PATH;
    for (const [use] of [...users].sort((a, b) => b[1] - a[1])) {
      const isPath = use.startsWith("std");
      const missing = isPath ? missingPart(use) : this.missingWord(use, stdDir);
      if (missing) lacked.add(missing);
      // Lost syntax is refused even in dead code.
      if (missing && !isPath) tolerated = 0;
      if (lacked.size > tolerated && lacked.size >= SHOWN_USES) break;
      yield;
    }
    return lacked.size > tolerated ? [...lacked].slice(0, SHOWN_USES) : [];
  }

  /** Zig files, those of `src` first. Between them it gives nothing, so that the caller can pause. */
  private *sample(root: string): Generator<string | undefined> {
    const found = new Set([join(root, "build.zig")]);
    yield* [...found];
    for (const folder of [join(root, "src"), root]) {
      let entries = 0;
      for (const { path, isCode } of entriesBelow(this.around, folder)) {
        if (found.size >= MAX_FILES || ++entries > MAX_ENTRIES) break;
        const isNew = isCode && path.endsWith(".zig") && !found.has(path);
        if (isNew) found.add(path);
        yield isNew ? path : undefined;
      }
    }
  }

  /** std holds Zig's own front end, which lists the builtins and the keywords of its release. */
  private missingWord(word: string, stdDir: string): string | undefined {
    const table = join(stdDir, "zig", word.startsWith("@") ? "BuiltinFn.zig" : "tokenizer.zig");
    return this.around.files.get(table)?.text.includes(`"${word}"`) === false ? word : undefined;
  }
}

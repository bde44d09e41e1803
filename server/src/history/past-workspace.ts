// Files as they were: at a commit, or before an edit that the editor saw. They stand behind the same
// `FileSystem` as today's, so the resolver reads them unchanged. Only `git.ts` starts a program.

import type { FileSystem } from "../workspace/files/file-system";
import type { Modules } from "../workspace/imports/modules";
import { Workspace } from "../workspace/workspace";
import type { Era } from "./past";
import { PastModules } from "./past-modules";

/**
 * Gives the files of some time, for one question. What it has yet to load is missing for now, and
 * is handed to `waitFor`, so that the question runs again.
 */
export type Moment = (waitFor: (loading: Promise<unknown>) => void) => FileSystem;

/** One workspace that is set to any moment, so that files which two moments share are read once. */
export class PastWorkspace {
  private workspace: Workspace | undefined;
  /** Of the running question. */
  private files: FileSystem;
  private stdDir: string | undefined;
  private isLoading = false;

  constructor(private readonly present: Workspace) {
    this.files = present.fileSystem;
  }

  eraOf(moment: Moment, commit?: string): Era {
    return {
      commit,
      ask: (path, question) => this.ask(moment, path, question),
      read: (path) => this.ask(moment, path, ({ files }) => files.get(path)),
    };
  }

  /** Runs a question about the file at `path`. Std is today's: git does not say which was in use. */
  async ask<T>(moment: Moment, path: string, question: (workspace: Workspace) => T): Promise<T> {
    const { stdDir } = await this.present.modules.stdStatus(path);
    const workspace = (this.workspace ??= this.createWorkspace());
    const loads: Promise<unknown>[] = [];
    const files = moment((loading) => {
      this.isLoading = true;
      loads.push(loading);
      workspace.retryAfter(loading);
    });
    const answer = await workspace.answer(() => {
      [this.files, this.stdDir, this.isLoading] = [files, stdDir, false];
      return question(workspace);
    });
    // An answer is void if a file could not be loaded.
    await Promise.all(loads);
    return answer;
  }

  private createWorkspace(): Workspace {
    const { present } = this;
    const isLoading = (): boolean => this.isLoading;
    class Past extends Workspace {
      override readonly modules: Modules = new PastModules(this, present, isLoading);
    }
    return new Past({
      fileSystem: {
        stamp: (path) => this.files.stamp(path),
        read: (path) => this.files.read(path),
        list: (folder) => this.files.list(folder),
      },
      settingsFor: (path) => ({ ...present.settingsFor(path), zigLibPath: this.stdDir }),
      variables: present.variables,
    });
  }
}

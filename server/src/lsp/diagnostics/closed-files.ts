// Once the workspace has been checked, keeps what is published about its closed files true. It looks
// at the disk itself, so a client's file watcher only makes it quicker.

import type { Diagnostic as LspDiagnostic } from "vscode-languageserver/node";
import { isBelow } from "../../workspace/files/folders";
import { forgetSurveys } from "../../workspace/words";
import { logFault } from "../connection";
import type { Document } from "../documents";
import { pacing } from "../idle";
import type { Notices } from "../notices";
import { searchedPaths } from "../searched-paths";
import type { Services } from "../services";
import { checkClosedFile, type CheckedFile } from "./check-file";
import type { Delivery } from "./delivery";
import { Dependents } from "./dependents";
import { pollInterval } from "./disk-poller";

/** Changes on disk come in bursts. */
const PAUSE_MS = 200;
/** Longer than the open files wait, so that they go first and no half-typed name is judged. */
const PAUSE_AFTER_EDIT_MS = 1500;

export class ClosedFiles {
  private isFollowing = false;
  /** For each file of the folders, what was last published, and under which URI. */
  private readonly said = new Map<string, { uri: string; text: string }>();
  private readonly due = new Set<string>();
  private readonly dependents = new Dependents((input) =>
    this.services.settings.folders.some(({ path }) => isBelow(path, input.replace("\0", "/"))),
  );
  /** Whether a buffer has changed since the files that may depend on anything were checked. */
  private hasUnsavedNews = false;
  private hasSaved = false;
  /** Grows with any change, which ends the review that is under way. */
  private epoch = 0;
  private timer: NodeJS.Timeout | undefined;
  private reviewing: Promise<void> = Promise.resolve();

  constructor(
    private readonly services: Services,
    private readonly delivery: Pick<Delivery, "publish" | "stale">,
    private readonly notices: Notices,
  ) {}

  /** Publishes what was found, and keeps it true once `follow` has been called. */
  take(path: string, { diagnostics, inputs }: CheckedFile): void {
    this.dependents.note(path, inputs);
    this.publish(path, diagnostics);
  }

  follow(): void {
    this.isFollowing = true;
    this.diskChanged();
  }

  stop(): void {
    this.isFollowing = false;
    this.epoch++;
  }

  diskChanged(): void {
    this.restartIn(PAUSE_MS);
  }

  edited(): void {
    this.restartIn(PAUSE_AFTER_EDIT_MS);
  }

  saved(): void {
    this.hasSaved = true;
    this.diskChanged();
  }

  /** Its findings have just been withdrawn. */
  closed({ uri }: Document): void {
    for (const [path, said] of this.said) if (said.uri === uri) this.said.delete(path);
    this.saved();
  }

  settingsChanged(): void {
    for (const path of this.said.keys()) this.due.add(path);
    this.diskChanged();
  }

  private restartIn(pause: number): void {
    if (!this.isFollowing) return;
    const epoch = ++this.epoch;
    const review = (): Promise<void> =>
      this.review(() => this.epoch !== epoch).catch((error: unknown) =>
        logFault(this.services.connection, "Checking the workspace", error),
      );
    clearTimeout(this.timer);
    this.timer = setTimeout(() => (this.reviewing = this.reviewing.then(review)), pause).unref();
  }

  private async review(isAbandoned: () => boolean): Promise<void> {
    const { documents, settings } = this.services;
    await settings.ready;
    if (isAbandoned()) return;
    const before = process.cpuUsage();
    await this.noteChanges();
    const { user, system } = process.cpuUsage(before);
    for (const path of this.due) {
      if (isAbandoned()) return;
      this.notices.reviewConfig(path);
      const checked = documents.holding(path)
        ? undefined
        : await checkClosedFile(this.services, this.delivery.stale, path, isAbandoned);
      if (isAbandoned()) return;
      this.due.delete(path);
      if (checked) this.take(path, checked);
    }
    if (!isAbandoned()) this.restartIn(pollInterval((user + system) / 1000));
  }

  /** Makes due the files that are new or outdated, and withdraws those that are gone or open. */
  private async noteChanges(): Promise<void> {
    const { documents, settings, workspace } = this.services;
    const { dependents, due, said } = this;
    const pace = pacing();
    workspace.files.startRound();
    const paths = new Set<string>();
    for (const path of searchedPaths(workspace, [], settings.folders)) {
      if (!documents.holding(path)) paths.add(path);
      await pace();
    }
    for (const path of new Set([...said.keys(), ...due])) if (!paths.has(path)) this.drop(path);
    for (const path of paths) if (!said.has(path)) due.add(path);
    this.notices.withdrawMended();

    const changed = new Set<string>();
    for (const input of dependents.inputs()) {
      if (dependents.update(input, workspace.files.latestVersionOf(input))) changed.add(input);
      await pace();
    }
    if (changed.size > 0) forgetSurveys(workspace);
    // To check the files that may depend on anything at each pause in typing would keep a large project busy.
    const isTyping = !this.hasSaved && [...changed].every((input) => documents.holding(input));
    this.hasUnsavedNews ||= changed.size > 0;
    const broad = this.hasUnsavedNews && !isTyping ? dependents.ofAnything() : [];
    if (!isTyping) this.hasUnsavedNews = this.hasSaved = false;
    for (const path of [...dependents.of(changed), ...broad]) if (paths.has(path)) due.add(path);
  }

  private drop(path: string): void {
    this.publish(path, []);
    this.said.delete(path);
    this.due.delete(path);
    this.dependents.forget(path);
  }

  /** What is said of an open document is not ours to replace. */
  private publish(path: string, diagnostics: LspDiagnostic[]): void {
    const { documents } = this.services;
    const last = this.said.get(path) ?? { uri: documents.uriOf(path), text: "[]" };
    const text = JSON.stringify(diagnostics);
    this.said.set(path, { uri: last.uri, text });
    if (text !== last.text && !documents.get(last.uri))
      this.delivery.publish(last.uri, diagnostics);
  }
}

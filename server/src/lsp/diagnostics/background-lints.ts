import type { Diagnostic } from "../../lints/diagnostic";
import { placeAt } from "../../syntax/outline/navigation";
import type { TextEdit } from "../../syntax/span";
import { pathKey } from "../../workspace/files/path-key";
import type { Document } from "../documents";
import { giveWay } from "../idle";
import { carryThrough } from "./carry";
import type { LintResult } from "./lint-file";

/** Half-typed words are not worth a warning. */
const PAUSE_AFTER_EDIT_MS = 200;
/** A half-typed name of a declaration would make all its mentions stale, and wrongly so. */
const PAUSE_IN_NAME_MS = 1200;
/** Lets the requests that follow an opened file go first. */
const PAUSE_MS = 30;

export interface Linter {
  lint(document: Document, isAbandoned: () => boolean): Promise<LintResult | undefined>;
  onChange(document: Document): void;
}

interface Entry {
  found: Diagnostic[];
  inputs: LintResult["inputs"];
  isStale: boolean;
  readonly waiting: (() => void)[];
}

/** Keeps the lints of all open documents up to date, one document at a time, latest first. */
export class BackgroundLints {
  /** Most recently touched last. */
  private readonly entries = new Map<Document, Entry>();
  /** Grows with any change. A run does not know all its inputs yet, so it cannot outlast one. */
  private epoch = 0;
  private timer: NodeJS.Timeout | undefined;
  private isRunning = false;

  constructor(private readonly linter: Linter) {}

  /** Up to date, or else the last results, moved along with the edits since. */
  known(document: Document): readonly Diagnostic[] {
    return this.entries.get(document)?.found ?? [];
  }

  /** Settles once `known` is up to date, or the document is closed. */
  async refreshed(document: Document): Promise<void> {
    const entry = this.entries.get(document);
    if (!entry?.isStale) return;
    this.moveToFront(document, entry);
    this.startIn(0);
    await new Promise<void>((resolve) => entry.waiting.push(resolve));
  }

  opened(document: Document): void {
    this.entries.set(document, { found: [], inputs: new Map(), isStale: true, waiting: [] });
    this.bufferChanged(document, PAUSE_MS);
  }

  edited(document: Document, edit: TextEdit): void {
    const entry = this.entries.get(document)!;
    entry.found = carryThrough(edit, entry.found);
    entry.isStale = true;
    this.moveToFront(document, entry);
    this.bufferChanged(
      document,
      isKeyInName(document, edit) ? PAUSE_IN_NAME_MS : PAUSE_AFTER_EDIT_MS,
    );
  }

  closed(document: Document): void {
    for (const resolve of this.entries.get(document)?.waiting ?? []) resolve();
    this.entries.delete(document);
    this.bufferChanged(document, PAUSE_MS);
  }

  settingsChanged(): void {
    for (const entry of this.entries.values()) entry.isStale = true;
    this.restartIn(PAUSE_MS);
  }

  /** More is known of what the document's mentions once meant. */
  pastChanged(document: Document): void {
    const entry = this.entries.get(document);
    if (entry === undefined) return;
    entry.isStale = true;
    this.epoch++;
    if (this.timer === undefined) this.startIn(PAUSE_MS);
  }

  /** Lints again whatever has an input that `hasChanged`. */
  checkInputs(hasChanged: (path: string, version: string | undefined) => boolean): void {
    for (const entry of this.entries.values()) {
      if (entry.isStale || ![...entry.inputs].some((input) => hasChanged(...input))) continue;
      entry.isStale = true;
      this.startIn(PAUSE_MS);
    }
  }

  private bufferChanged({ file }: Document, pause: number): void {
    for (const entry of this.entries.values())
      entry.isStale ||= entry.inputs.has(pathKey(file.path));
    this.restartIn(pause);
  }

  private moveToFront(document: Document, entry: Entry): void {
    this.entries.delete(document);
    this.entries.set(document, entry);
  }

  private restartIn(pause: number): void {
    this.epoch++;
    this.startIn(pause);
  }

  private startIn(pause: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.timer = undefined;
      if (!this.isRunning) void this.run();
    }, pause);
  }

  private async run(): Promise<void> {
    this.isRunning = true;
    try {
      // The answer that kept this timer waiting may not be written yet.
      await giveWay();
      // A timer is pending if something has changed again; it starts the next run.
      while (this.timer === undefined) {
        const next = [...this.entries].findLast(([, entry]) => entry.isStale);
        if (next === undefined) break;
        await this.update(...next);
        await giveWay();
      }
    } finally {
      this.isRunning = false;
    }
  }

  private async update(document: Document, entry: Entry): Promise<void> {
    const { epoch } = this;
    const result = await this.linter.lint(document, () => this.epoch !== epoch);
    if (result === undefined || this.epoch !== epoch) return;
    const hasChanged = !areAlike(entry.found, result.found);
    Object.assign(entry, result, { isStale: false });
    for (const resolve of entry.waiting.splice(0)) resolve();
    if (hasChanged) this.linter.onChange(document);
  }
}

/** A whole word comes from a rename or a completion, and is not half typed. */
function isKeyInName({ file }: Document, { start, text }: TextEdit): boolean {
  if (!/^\w?$/.test(text)) return false;
  return [start, start - 1].some((offset) => {
    const name = placeAt(file, offset).member?.nameSpan;
    return name !== undefined && name.start <= start && start <= name.end;
  });
}

function areAlike(left: readonly Diagnostic[], right: readonly Diagnostic[]): boolean {
  const fields = ["start", "end", "code", "severity", "message"] as const;
  return (
    left.length === right.length &&
    left.every((each, index) => fields.every((field) => each[field] === right[index]![field]))
  );
}

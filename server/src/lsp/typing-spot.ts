import type { Diagnostic } from "../lints/diagnostic";
import { withoutUnfinished } from "../features/typing";
import type { TextEdit } from "../syntax/span";
import type { Document } from "./documents";

/** A writer who has paused for this long is better served by the warning. */
const PATIENCE_MS = 10_000;
/** One key, an auto-closed pair, or an accepted completion; not a paste or a rewrite. */
const TYPED = /^(?:[^\n]?|[^\w\s]{2}|[\w.]+`?)$/u;

/**
 * Where the user is typing, as far as edits tell: LSP does not report the cursor. Warnings about
 * the code span there are held back until the user moves on, saves or pauses.
 */
export class TypingSpot {
  private spot: { readonly document: Document; readonly cursor: number } | undefined;
  private isHolding = false;
  private timer: NodeJS.Timeout | undefined;

  /** `onRelease` is told when a document's held warnings are due. */
  constructor(private readonly onRelease: (document: Document) => void) {}

  /** To be called before the document's diagnostics are sent again. */
  edited(document: Document, { start, text }: TextEdit): void {
    if (this.spot?.document !== document) this.release();
    clearTimeout(this.timer);
    // The cursor stays inside a pair that the editor has closed.
    const cursor = start + (text === "``" ? 1 : text.length);
    this.spot = TYPED.test(text) ? { document, cursor } : undefined;
    if (this.spot) this.timer = setTimeout(() => this.release(), PATIENCE_MS).unref();
  }

  /** Some editors ask for code actions wherever the cursor goes. */
  cursorSeen(document: Document, offset: number): void {
    if (this.spot === undefined) return;
    const { cursor } = this.spot;
    const between = document.file.text.slice(Math.min(cursor, offset), Math.max(cursor, offset));
    if (this.spot.document !== document || between.includes("\n")) this.release();
  }

  release(): void {
    const { isHolding, spot } = this;
    this.spot = undefined;
    this.isHolding = false;
    clearTimeout(this.timer);
    if (spot && isHolding) this.onRelease(spot.document);
  }

  shown(document: Document, lints: readonly Diagnostic[]): readonly Diagnostic[] {
    if (this.spot?.document !== document) return lints;
    const shown = withoutUnfinished(document.file, this.spot.cursor, lints);
    this.isHolding = shown.length < lints.length;
    return shown;
  }
}

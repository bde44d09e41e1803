import type { Span, TextEdit } from "../../syntax/span";

/** An edit after which the user goes on typing. */
export interface Insertion extends TextEdit {
  /** What to select afterwards, within `text`. */
  readonly selection: Span;
}

export function insertion(span: Span, before: string, selected: string, after: string): Insertion {
  const selection = { start: before.length, end: before.length + selected.length };
  return { ...span, text: before + selected + after, selection };
}

import { Fragment, h, type ComponentChild } from "preact";

import { renderToString } from "preact-render-to-string";
import { jsxTemplate } from "preact/jsx-runtime";

const BATCH = 200;

/** Elements in a row. They become HTML as they pile up, which takes a tenth of the room. */
export class Run {
  private readonly written: string[] = [];
  private pending: ComponentChild[] = [];

  add(child: ComponentChild): void {
    if (this.pending.push(child) < BATCH) return;
    // The renderer's string is a tree of its pieces, and the copy is flat.
    this.written.push(Buffer.from(renderToString(h(Fragment, {}, this.pending))).toString());
    this.pending = [];
  }

  get children(): ComponentChild[] {
    return [...this.written.map((html) => jsxTemplate([html])), ...this.pending];
  }
}

export function mapped<T>(
  items: Iterable<T>,
  write: (item: T) => ComponentChild,
): ComponentChild[] {
  const run = new Run();
  for (const item of items) run.add(write(item));
  return run.children;
}

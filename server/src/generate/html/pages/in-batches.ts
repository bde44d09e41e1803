import { Fragment, h, type ComponentChild } from "preact";
import { renderToString } from "preact-render-to-string";
import { jsxTemplate } from "preact/jsx-runtime";

const BATCH = 200;

/** A long list is made into HTML a part at a time: its elements take twenty times the room. */
export function inBatches<T>(
  items: readonly T[],
  make: (item: T) => ComponentChild,
): ComponentChild {
  if (items.length <= BATCH) return items.map(make);
  const parts: string[] = [];
  for (let start = 0; start < items.length; start += BATCH) {
    const elements = items.slice(start, start + BATCH).map(make);
    // This also joins its thousands of pieces.
    parts.push(renderToString(h(Fragment, null, elements)).toWellFormed());
  }
  return jsxTemplate([parts.join("")]);
}

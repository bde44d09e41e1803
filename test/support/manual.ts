import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** The blocks of code between a heading of the manual and the next. */
export function printedUnder(page: string, heading: string): string[] {
  const text = readFileSync(join(__dirname, "../../docs", page), "utf8");
  const section = text.split(/^##+ /m).find((each) => each.startsWith(`${heading}\n`));
  assert.ok(section, `${page} has no heading "${heading}".`);
  return Array.from(section.matchAll(/^```\w+\n([^]*?)^```/gm), ([, code]) => code);
}

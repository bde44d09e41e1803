import { basename } from "node:path";
import { mentionsDeprecation } from "../../../../comments/doc-comment";
import { Member } from "../../../../syntax/outline";
import type { SourceFile } from "../../../../syntax/source-file";
import { detachedSlice } from "../../../../syntax/span";
import { deprecationOf } from "./deprecation";

/** What the index keeps of a file. Among names, a file goes by its base name. */
export interface FileSummary {
  readonly imports: readonly string[];
  readonly deprecatedNames: readonly string[];
  /** Each `const alias = a.b.target;` whose two names differ. */
  readonly renamings: readonly (readonly [alias: string, target: string])[];
}

const IMPORT = /@import\(\s*"([^"\n]+)"/g;
const ALIAS = /\bconst (\w+) =\s+(?:@import\("([^"\n]+)"\)|(?=[A-Za-z_]))([\w.]*);/g;

/** It searches the text, and scans the outline only where the word "deprecated" occurs. */
export function summarize(file: SourceFile): FileSummary {
  const { text } = file;
  const imports = new Set(Array.from(text.matchAll(IMPORT), (match) => match[1]!));
  const renamings: [string, string][] = [];
  for (const [, alias, imported, path] of text.matchAll(ALIAS)) {
    const target = path ? path.slice(path.lastIndexOf(".") + 1) : basename(imported ?? "");
    if (target !== alias) renamings.push([copyOf(alias!), copyOf(target)]);
  }
  const blocks = mentionsDeprecation(text) ? file.docBlocks.filter(deprecationOf) : [];
  const deprecatedNames = blocks.map(
    ({ owner }) => (owner instanceof Member ? owner : owner?.owner)?.name ?? basename(file.path),
  );
  return { imports: [...imports].map(copyOf), deprecatedNames, renamings };
}

function copyOf(part: string): string {
  return detachedSlice(part, 0, part.length);
}

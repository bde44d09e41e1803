import { basename } from "node:path";
import { deprecationIn } from "../../../api/deprecation";
import { mentionsDeprecation } from "../../../comments/doc-comment";
import { isFieldLike, Member } from "../../../syntax/outline";
import type { SourceFile } from "../../../syntax/source-file";
import { detachedSlice } from "../../../syntax/span";
import { importsIn } from "../../../workspace/imports/import-graph";

/** Whether a name can only follow its namespace, or also a value or a bare dot, as a field or a method can. */
export type Access = "by-path" | "by-value";

/** What the index keeps of a file. Among names, a file goes by its base name. */
export interface FileSummary {
  readonly imports: readonly string[];
  readonly deprecatedNames: readonly (readonly [name: string, access: Access])[];
  /** Each `const alias = a.b.target;` whose two names differ. */
  readonly renamings: readonly (readonly [alias: string, target: string])[];
}

const MAX_SEARCHED_MEMBERS = 2000;
const ALIAS = /\bconst (\w+) =\s+(?:@import\("([^"\n]+)"\)|(?=[A-Za-z_]))([\w.]*);/g;

/** It searches the text, and scans the outline only where the word "deprecated" occurs. */
export function summarize(file: SourceFile): FileSummary {
  const { text } = file;
  const blocks = mentionsDeprecation(text) ? file.docBlocks.filter(deprecationIn) : [];
  const deprecatedNames = blocks.map(({ owner }): [string, Access] => {
    const member = owner instanceof Member ? owner : owner?.owner;
    return member ? [member.name, accessOf(member)] : [basename(file.path), "by-path"];
  });
  return { imports: importsIn(text).map(copyOf), deprecatedNames, renamings: renamingsIn(text) };
}

function renamingsIn(text: string): [string, string][] {
  const matches = [...text.matchAll(ALIAS)];
  const aliases = new Set(matches.map(([, alias]) => alias));
  return matches.flatMap<[string, string]>(({ index, 1: alias, 2: imported, 3: path }) => {
    const target = path ? path.slice(path.lastIndexOf(".") + 1) : basename(imported ?? "");
    // Most of those in a body copy a field, as `const name = entry.path;` does.
    const head = imported ? undefined : /^[a-z]\w*(?=\.)/.exec(path!)?.[0];
    const isInner = text.startsWith("  ", index - 2) && index > 1;
    const isCopy = head !== undefined && isInner && !aliases.has(head);
    return target === alias || isCopy ? [] : [[copyOf(alias!), copyOf(target)]];
  });
}

function accessOf({ kind, container }: Member): Access {
  const isOfType =
    container.kind === "opaque" ||
    container.members.length > MAX_SEARCHED_MEMBERS ||
    container.members.some(isFieldLike);
  return kind === "function" || isOfType ? "by-value" : "by-path";
}

function copyOf(part: string): string {
  return detachedSlice(part, 0, part.length);
}

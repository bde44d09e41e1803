// From a declaration back to where it is named. Only text that spells its name is ever resolved.

import { isPagePath } from "../comments/page/page-file";
import { lineEnd, lineStart } from "../syntax/lines";
import { docBlockAt } from "../syntax/outline/navigation";
import type { SourceFile } from "../syntax/source-file";
import type { Span } from "../syntax/span";
import { aliasChain } from "../resolve/aliases";
import { locationOf, type Declaration } from "../resolve/evaluate/declaration";
import { Environment } from "../resolve/evaluate/environment";
import { resolveAt } from "../resolve/evaluate/names";
import { mentionsInDocs, type Mention, type Part } from "./index";

/** Its span is that of the name, with any `@""`. */
export interface Reference extends Span {
  readonly file: SourceFile;
  /** Whether it names an alias of the same name, which renaming the declaration may leave as it is. */
  readonly isThroughAlias: boolean;
  /** Set for a mention. Ask for its certainty before the search is resumed. */
  readonly part?: Part;
  readonly place?: Mention["place"];
}

/**
 * The mentions of `declaration` in the files at `paths`, directly or through aliases, as `name`.
 * It yields often, findings or not, so that its caller can pause. An edit outdates the search.
 */
export function* mentionsOf(
  declaration: Declaration,
  paths: Iterable<string>,
  name = nameOf(declaration),
): Generator<Reference[]> {
  const sought = new Sought(declaration, name);
  for (const file of sought.filesAmong(paths)) {
    yield [];
    let searched = 0;
    for (const offset of sought.offsetsIn(file)) {
      if (offset < searched || !mayBeInDocs(file, offset)) continue;
      const block = docBlockAt(file, offset);
      if (block === undefined) continue;
      searched = block.end;
      yield mentionsInDocs(block, sought.environment(), "package")
        .flatMap(({ parts, place }) =>
          parts
            .filter((part) => part.name === name)
            .flatMap((part) =>
              sought.referenceAt(file, part, part.links).map((each) => ({ ...each, part, place })),
            ),
        )
        .sort((a, b) => a.start - b.start);
    }
  }
}

/** Like `mentionsOf`, for the names in code. Where the declaration is written counts as one. */
export function* usesOf(
  declaration: Declaration,
  paths: Iterable<string>,
  name = nameOf(declaration),
): Generator<Reference[]> {
  const sought = new Sought(declaration, name);
  for (const file of sought.filesAmong(paths)) {
    yield [];
    let skipped = 0;
    for (const offset of sought.offsetsIn(file)) {
      if (offset >= skipped && mayBeInDocs(file, offset)) skipped = lineEnd(file.text, offset);
      if (offset < skipped) continue;
      const found = resolveAt(file, offset, sought.environment());
      // The name may be only a piece of a string or of a quoted name.
      const spelling = found && file.text.slice(found.start, found.end).replace(/^@?"|"$/g, "");
      yield found && spelling === name ? sought.referenceAt(file, found, found.declarations) : [];
    }
  }
}

/** A declaration by its place, which outlasts a pause in which its file is read anew. */
class Sought {
  private readonly key: string;

  constructor(
    private readonly declaration: Declaration,
    private readonly name: string,
  ) {
    this.key = placeKeyOf(declaration);
  }

  environment(): Environment {
    return Environment.of(this.declaration.env.workspace);
  }

  *filesAmong(paths: Iterable<string>): Generator<SourceFile> {
    const { declaration } = this;
    const home = locationOf(declaration).file.path;
    for (const path of isLocal(declaration) ? [home] : paths) {
      const file = declaration.env.workspace.files.get(path);
      if (file) yield file;
    }
  }

  /** Where the name stands as a word. It ends early if the file is edited meanwhile. */
  *offsetsIn(file: SourceFile): Generator<number> {
    const { name } = this;
    const { text, version } = file;
    if (name === "" || !text.includes(name) || file.refusal) return;
    for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length)) {
      if (file.version !== version) return;
      if (!/\w/.test((text[at - 1] ?? "") + (text[at + name.length] ?? ""))) yield at;
    }
  }

  referenceAt(file: SourceFile, span: Span, meanings: readonly Declaration[]): Reference[] {
    const distances = meanings.map((meaning) =>
      aliasChain(meaning).findIndex((link) => placeKeyOf(link) === this.key),
    );
    if (distances.every((distance) => distance < 0)) return [];
    return [{ file, start: span.start, end: span.end, isThroughAlias: !distances.includes(0) }];
  }
}

/** The same for one declaration under any path of its file, and after that is read anew. */
export function placeKeyOf(declaration: Declaration): string {
  const { file, span } = locationOf(declaration);
  return `${span.start} ${span.end} ${declaration.env.workspace.files.keyOf(file.path)}`;
}

/** Whether no other file can name it. */
export function isLocal(declaration: Declaration): boolean {
  const { kind } = declaration;
  return kind === "local" || (kind === "member" && declaration.member.kind === "parameter");
}

/** A file has no name but those of its aliases. */
export function nameOf(declaration: Declaration): string {
  if (declaration.kind === "file") return "";
  return declaration.kind === "member" ? declaration.member.name : declaration.node.name;
}

/** Spares scanning a file that has the name only in its code. */
export function mayBeInDocs({ path, text }: SourceFile, offset: number): boolean {
  if (isPagePath(path)) return true;
  const start = lineStart(text, offset);
  return /^\s*\/\/[/!]/.test(text.slice(start, Math.min(offset, start + 200)));
}

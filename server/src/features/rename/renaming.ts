// Our half of a rename, whose code is ZLS's to change.

import { locationOf, type Declaration } from "../../resolve/evaluate/declaration";
import { Environment } from "../../resolve/evaluate/environment";
import { usesOf } from "../../mentions/search";
import type { SourceFile } from "../../syntax/source-file";
import type { Span } from "../../syntax/span";
import type { Workspace } from "../../workspace/workspace";
import { subjectAt } from "../subject";

export interface Namesake {
  readonly mention: Span;
  readonly code: { readonly file: SourceFile; readonly offset: number };
}

/**
 * Where code names what the mention at `offset` does. A use in the same file comes before the
 * declaration, since ZLS searches the modules of both the file that asks and the file that declares.
 */
export function namesakeInCode(
  workspace: Workspace,
  file: SourceFile,
  offset: number,
): Namesake | undefined {
  const subject = subjectAt(file, offset, Environment.of(workspace));
  const declaration = subject?.declarations.find(({ kind }) => kind !== "file");
  if (subject === undefined || declaration === undefined) return undefined;
  const mention = { start: subject.start, end: subject.end };
  const home = locationOf(declaration);
  if (home.file.path !== file.path) {
    for (const [use] of usesOf(declaration, [file.path])) {
      if (use && !use.isThroughAlias) return { mention, code: { file, offset: use.start } };
    }
  }
  return { mention, code: { file: home.file, offset: home.span.start } };
}

/** What is declared by the name that starts at `offset`; nothing where that is only a use. */
export function declarationsNamedAt(
  workspace: Workspace,
  file: SourceFile,
  offset: number,
): Declaration[] {
  const meanings = subjectAt(file, offset, Environment.of(workspace))?.declarations ?? [];
  return meanings.filter((meaning) => {
    const home = locationOf(meaning);
    return meaning.kind !== "file" && home.file.path === file.path && home.span.start === offset;
  });
}

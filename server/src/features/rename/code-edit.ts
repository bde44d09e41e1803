// A rename whose code ZLS is about to change. The docs follow what that edit really does.

import { basename } from "node:path";
import { ask, type Present } from "../../history/present";
import { isLocal, mentionsOf, nameOf, placeKeyOf } from "../../mentions/search";
import { locationOf, type Declaration } from "../../resolve/evaluate/declaration";
import { Environment } from "../../resolve/evaluate/environment";
import type { SourceFile } from "../../syntax/source-file";
import { nameOfIdentifier } from "../../syntax/tokens";
import type { Workspace } from "../../workspace/workspace";
import { subjectAt } from "../subject";
import { editsOfRename, type MentionEdit, type OldName, type SpanInFile } from "./index";
import { mentionAt, type MentionToRename } from "./namesake";
import { otherOwnerOf, refusalFor } from "./owners";

export interface CodeEdit {
  /** Where the user asked for it. */
  readonly origin: { readonly file: SourceFile; readonly offset: number };
  /** The origin's path, if that lies in a folder which the user has opened. */
  readonly ownPaths: readonly string[];
  /** The names that it replaces. */
  readonly names: readonly [SpanInFile, ...SpanInFile[]];
  readonly newText: string;
}

export type Sequel =
  /** Why nothing at all may change, in a sentence. */
  | { readonly refusal: string }
  /** `gap` completes "doc comments may still have the old name: …". */
  | { readonly edits: readonly MentionEdit[]; readonly gap?: string };

export async function followCodeEdit(present: Present, edit: CodeEdit): Promise<Sequel> {
  const { workspace } = present;
  const { origin, names } = edit;
  const name = nameOfIdentifier(textOf(names[0]));
  const renamed = await present.gather(function* () {
    for (const each of names) yield declaredBy(each, workspace);
  });
  const places = new Set(renamed.map(placeKeyOf));
  const isRenamed = (declaration: Declaration): boolean => places.has(placeKeyOf(declaration));

  const mention = await ask(present, () => mentionAt(workspace, origin.file, origin.offset));
  const refusal = await ask(
    present,
    () => trespassOf(edit, name, workspace) ?? mismatchOf(mention, name, isRenamed),
  );
  if (refusal) return { refusal };

  function* oldNamesIn(file: SourceFile): Generator<OldName[]> {
    for (const declaration of renamed) {
      for (const found of mentionsOf(declaration, [file.path])) {
        yield found.flatMap(({ part, place, ...old }): OldName[] => {
          if (!part?.declarations.some(isRenamed)) return [];
          const { level } = part.certainty();
          // It stands for one declaration on each target, and the others keep their name.
          const isShared = level === "certain" && !part.declarations.every(isRenamed);
          return [{ ...old, place, level: isShared ? "likely" : level }];
        });
      }
    }
  }
  const edits = await editsOfRename(present, {
    name,
    newName: nameOfIdentifier(edit.newText),
    homes: [origin.file.path, ...new Set(names.map(({ file }) => file.path))],
    isLocal: renamed.every(isLocal),
    seen: mention ? [mention] : [],
    oldNamesIn: (file) => present.gather(() => oldNamesIn(file)),
  });
  return { edits, gap: gapOf(names, name, renamed.length > 0) };
}

/** Nothing where the name is only a use. */
function declaredBy({ file, start }: SpanInFile, workspace: Workspace): Declaration[] {
  const meanings = subjectAt(file, start, Environment.of(workspace))?.declarations ?? [];
  return meanings.filter((meaning) => {
    const home = locationOf(meaning);
    return nameOf(meaning) !== "" && home.file.path === file.path && home.span.start === start;
  });
}

function trespassOf(edit: CodeEdit, name: string, workspace: Workspace): string | undefined {
  for (const path of new Set(edit.names.map(({ file }) => file.path))) {
    const owner = otherOwnerOf(workspace, path, edit.ownPaths);
    if (owner) return refusalFor(owner, name, path);
  }
  return undefined;
}

/** Asked to rename an alias, ZLS renames what that stands for. */
function mismatchOf(
  mention: MentionToRename | undefined,
  name: string,
  isRenamed: (declaration: Declaration) => boolean,
): string | undefined {
  if (mention === undefined || mention.declarations.some(isRenamed)) return undefined;
  const other = mention.name === name ? "another declaration of that name" : `\`${name}\``;
  return `\`${mention.name}\` is not renamed: ZLS would rename ${other} instead, as it does for an alias.`;
}

function gapOf(names: readonly SpanInFile[], name: string, isKnown: boolean): string | undefined {
  const files = [...new Set(names.map(({ file }) => file))];
  const refused = files.find(({ refusal }) => refusal);
  if (refused) return `${basename(refused.path)} cannot be searched`;
  // A label is no declaration, and docs do not name it.
  const isMissed = !isKnown && files.some(({ text }) => text.includes(`\`${name}`));
  return isMissed ? `the declaration of \`${name}\` was not found` : undefined;
}

function textOf({ file, start, end }: SpanInFile): string {
  return file.text.slice(start, end);
}

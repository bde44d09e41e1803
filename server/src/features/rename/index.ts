// The one engine for the edits that a rename makes to docs: which files it may touch, which mentions
// follow, which of them the user must see first, and how the new name is written. What a mention
// meant is told by code-edit.ts before the code changes, and by stale-mentions.ts afterwards.

import { isPagePath } from "../../comments/page/page-file";
import { ask, type Present } from "../../history/present";
import type { Certainty, Mention } from "../../mentions";
import type { SourceFile } from "../../syntax/source-file";
import type { Span, TextEdit } from "../../syntax/span";
import { spellingOfName } from "../../syntax/tokens";
import { otherOwnerOf } from "./owners";

export interface SpanInFile extends Span {
  readonly file: SourceFile;
}

/** The name in a mention of what is renamed. */
export interface OldName extends SpanInFile {
  readonly level: Certainty["level"];
  readonly place: Mention["place"] | undefined;
}

export interface Rename {
  readonly name: string;
  readonly newName: string;
  /** The file that asks for the rename, then those that declare the name. They are searched first. */
  readonly homes: readonly [string, ...string[]];
  /** Whether no other file can mention it. */
  readonly isLocal: boolean;
  /** The mentions that the user is looking at. */
  readonly seen: readonly SpanInFile[];
  oldNamesIn(file: SourceFile): Promise<OldName[]>;
}

export interface MentionEdit extends TextEdit, SpanInFile {
  /** Set where the mention may mean something else. Such an edit is never made unseen. */
  readonly needsReview: boolean;
}

export async function editsOfRename(present: Present, rename: Rename): Promise<MentionEdit[]> {
  const { files } = present.workspace;
  const keyOf = ({ file, start }: SpanInFile): string => `${start} ${files.keyOf(file.path)}`;
  const seen = new Set(await ask(present, () => rename.seen.map(keyOf)));
  const edits = new Map<string, MentionEdit>();
  for (const searched of await present.gather(() => filesToSearch(present, rename))) {
    for (const old of await rename.oldNamesIn(searched)) {
      const { file, start, end, level, place } = old;
      if (level === "foreign") continue;
      const needsReview = (level === "likely" && !seen.has(keyOf(old))) || isMisread(file);
      edits.set(keyOf(old), {
        file,
        start,
        end,
        text: spelled(rename.newName, place),
        needsReview,
      });
    }
  }
  return [...edits.values()];
}

/** An editor that opens a page in a legacy encoding as UTF-8 loses its accents when it saves. */
function isMisread({ path, isOpen, text }: SourceFile): boolean {
  return !isOpen && isPagePath(path) && text.includes("\ufffd");
}

/** Each file that spells the name, once however many paths lead to it. */
function* filesToSearch(present: Present, rename: Rename): Generator<SourceFile[]> {
  const { workspace } = present;
  const { name, homes, isLocal } = rename;
  const searched = new Set<string>();
  function* candidates(): Generator<string> {
    yield* homes;
    if (!isLocal) yield* present.projectOf(homes[0]);
  }
  for (const path of candidates()) {
    const key = workspace.files.keyOf(path);
    const isNew = !searched.has(key) && searched.add(key);
    const isOurs = isNew && !otherOwnerOf(workspace, path, [homes[0]]);
    const file = isOurs ? workspace.files.get(path) : undefined;
    yield file?.text.includes(name) ? [file] : [];
  }
}

/** A link's address knows no `@""`. */
function spelled(name: string, place: OldName["place"]): string {
  if (place !== "link") return spellingOfName(name);
  return encodeURIComponent(name).replace(/[.()]/g, (it) => `%${it.charCodeAt(0).toString(16)}`);
}

// A rename whose code has changed already. History tells which mentions it left behind.

import { formerReadingOf } from "../../history/former-reading";
import type { Past } from "../../history/past";
import { ask, type Present } from "../../history/present";
import { staleMentionsIn } from "../../lints/rules/stale-reference";
import { mayBeInDocs, placeKeyOf } from "../../mentions/search";
import { declarationOf } from "../../resolve/evaluate/declaration";
import { Environment } from "../../resolve/evaluate/environment";
import type { Member } from "../../syntax/outline";
import type { SourceFile } from "../../syntax/source-file";
import type { Workspace } from "../../workspace/workspace";
import { originalOf } from "../references";
import { editsOfRename, type MentionEdit, type OldName, type SpanInFile } from "./index";

export interface PastRename {
  readonly name: string;
  readonly successor: Member;
  /** The file that asks, and the mentions in it that the user is looking at. */
  readonly origin: SourceFile;
  readonly seen: readonly SpanInFile[];
}

/** The edits for every stale mention in the project that says `name` and means `successor`. */
export async function followPastRename(
  present: Present,
  { name, successor, origin, seen }: PastRename,
  pastsOf: (path: string) => Promise<Past[]>,
): Promise<MentionEdit[]> {
  const { workspace } = present;
  const renamed = await ask(present, () => identityOf(successor, workspace));

  async function oldNamesIn(file: SourceFile): Promise<OldName[]> {
    const isExcluded = await ask(present, () => workspace.configFor(file.path).isExcluded);
    if (isExcluded || !isInDocs(file, name)) return [];
    const pasts = await pastsOf(file.path);
    const names: OldName[] = [];
    for (const stale of (await staleMentionsIn(present, file, pasts, name)).found) {
      const { start, end, successor: meant } = stale;
      if (stale.name !== name || meant === undefined) continue;
      if ((await ask(present, () => identityOf(meant, workspace))) !== renamed) continue;
      const { level = "likely", place } = (await formerReadingOf(pasts, file, stale)) ?? {};
      names.push({ file, start, end, level, place });
    }
    return names;
  }
  return editsOfRename(present, {
    name,
    newName: successor.name,
    homes: [origin.path, successor.file.path],
    isLocal: successor.kind === "parameter",
    seen,
    oldNamesIn,
  });
}

/** From the text alone, which spares most files their scan. */
function isInDocs(file: SourceFile, name: string): boolean {
  const { text } = file;
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length)) {
    if (mayBeInDocs(file, at)) return true;
  }
  return false;
}

/** A re-export or an import of the same name is renamed with what it stands for. */
function identityOf(member: Member, workspace: Workspace): string {
  const original = originalOf(declarationOf(member, Environment.of(workspace)), member.name);
  return placeKeyOf(original);
}

import type { Member } from "../../syntax/outline";
import type { SourceFile } from "../../syntax/source-file";
import type { TextEdit } from "../../syntax/span";
import { addressOfMember } from "../../history/address";
import type { Past } from "../../history/past";
import { staleMentionsIn } from "../../lints/rules/stale-reference";
import type { Present } from "../../history/present";

export type Renaming = ReadonlyMap<SourceFile, readonly TextEdit[]>;

export interface Pasts {
  readonly recent: Past;
  /** Waits for git. */
  committed(path: string): Promise<Past | undefined>;
}

/** The edits for every stale mention in the project that says `name` and means `successor`. */
export async function mentionsToRename(
  present: Present,
  name: string,
  successor: Member,
  origin: string,
  { recent, committed }: Pasts,
): Promise<Renaming> {
  const { workspace } = present;
  const homes = new Set([origin, successor.file.path]);
  const files = await present.gather(function* () {
    for (const path of successor.kind === "parameter" ? homes : present.projectOf(origin)) {
      const file = workspace.configFor(path).isExcluded ? undefined : workspace.files.get(path);
      yield file && isInDocs(file, name) ? [file] : [];
    }
  });
  const { path, offset } = addressOfMember(successor);
  const renaming = new Map<SourceFile, TextEdit[]>();
  for (const file of files) {
    const git = await committed(file.path);
    const { found } = await staleMentionsIn(present, file, git ? [recent, git] : [recent], name);
    const edits = found.flatMap((each) => {
      const now =
        each.name === name && each.successor ? addressOfMember(each.successor) : undefined;
      const isSame =
        now?.offset === offset && workspace.files.keyOf(now.path) === workspace.files.keyOf(path);
      return isSame ? each.fixes()[0]!.edits : [];
    });
    if (edits.length > 0) renaming.set(file, edits);
  }
  return renaming;
}

/** From the text alone, which spares most files their scan. */
function isInDocs({ text }: SourceFile, name: string): boolean {
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length)) {
    const before = text.slice(Math.max(0, at - 500), at);
    if (/\/\/[/!]/.test(before.slice(before.lastIndexOf("\n") + 1))) return true;
  }
  return false;
}

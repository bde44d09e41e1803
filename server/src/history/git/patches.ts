// Reads `git log --patch` as it arrives. It goes by lines alone, so a name that it calls lost is only
// worth a look: a local or an argument counts too.

import { detachedSlice } from "../../syntax/span";
import { linesOfDocs, namesDeclaredBy } from "../code-names";

/** A longer line is generated data. */
const MAX_LINE = 2000;

/** Most likely a local, and there are many with each plain word for a name. */
const DEEP_LOCAL = /^[-+]+ {8,}(?:const|var) [a-z\d]+ ?[:=]/;

export const COMMIT_FORMAT = "--format=%x00%H %at %ct %P";

export interface Commit {
  readonly id: string;
  /** The first, if it has any. */
  readonly parent: string | undefined;
  /** In seconds, as is the next. A rebase keeps this one. */
  readonly authored: number;
  readonly committed: number;
}

/** What one commit did to one file. Its names are git's, from the top of the work tree. */
export interface Patch {
  readonly commit: Commit;
  oldName: string;
  newName: string;
  /** The names that fewer lines declare than before. */
  readonly lost: readonly string[];
  /** Those of them that another name may have taken the place of. */
  readonly replaced: readonly string[];
  /** Without the lines that were only moved or indented, as is the next. */
  readonly addedDocs: string[];
  readonly removedDocs: string[];
}

/** A line that declares something. */
interface Declaring {
  readonly text: string;
  readonly names: readonly string[];
  readonly hunk: number;
}

export class PatchReader {
  private commit: Commit | undefined;
  private patch: Patch | undefined;
  private removed: Declaring[] = [];
  private added: Declaring[] = [];
  private hunk = 0;
  /** A merge has a sign for each parent. Only what differs from all of them is its own doing. */
  private signs = { minus: "-", plus: "+" };
  private rest = "";

  constructor(
    private readonly onCommit: () => void,
    private readonly onPatch: (patch: Patch) => void,
  ) {}

  write(chunk: string): void {
    const lines = (this.rest + chunk).split("\n");
    this.rest = lines.pop()!.slice(0, 2 * MAX_LINE);
    for (const line of lines) this.read(line);
  }

  /** Ends the patch that is being read. */
  flush(): void {
    const { patch } = this;
    if (patch) {
      const [removedDocs, addedDocs] = netted(
        patch.removedDocs,
        patch.addedDocs,
        (line) => line,
      ).map((lines) => [...new Set(lines)].map(detached));
      this.onPatch({
        ...patch,
        removedDocs: removedDocs!,
        addedDocs: addedDocs!,
        ...lossesOf(this.removed, this.added),
      });
    }
    [this.patch, this.removed, this.added, this.hunk] = [undefined, [], [], 0];
  }

  private read(line: string): void {
    const { patch, signs } = this;
    const first = line[0];
    if (patch && this.hunk > 0 && (first === "-" || first === "+")) {
      if (line.startsWith(signs.minus)) this.note(line, this.removed, patch.removedDocs);
      else if (line.startsWith(signs.plus)) this.note(line, this.added, patch.addedDocs);
    } else if (first === "@") {
      const parents = line.indexOf(" ") - 1;
      if (this.hunk++ === 0) this.signs = { minus: "-".repeat(parents), plus: "+".repeat(parents) };
    } else if (first === "\0") this.startCommit(line);
    else if (line.startsWith("diff --")) this.startPatch();
    else if (patch && this.hunk === 0) readHeader(line, patch);
  }

  private note(line: string, declaring: Declaring[], docs: string[]): void {
    if (line.length > MAX_LINE) return;
    const text = line.slice(this.signs.plus.length).trim();
    if (text.startsWith("//")) return void docs.push(...linesOfDocs(text));
    const names = DEEP_LOCAL.test(line) ? [] : namesDeclaredBy(text);
    if (names.length > 0) declaring.push({ text, names, hunk: this.hunk });
  }

  private startCommit(line: string): void {
    this.flush();
    const [id, authored, committed, parent] = detached(line.slice(1)).split(" ");
    this.commit = {
      id: id!,
      parent: parent || undefined,
      authored: +authored!,
      committed: +committed!,
    };
    this.onCommit();
  }

  private startPatch(): void {
    this.flush();
    const { commit } = this;
    this.patch = commit && {
      commit,
      oldName: "",
      newName: "",
      lost: [],
      replaced: [],
      addedDocs: [],
      removedDocs: [],
    };
  }
}

/** A file that is added or deleted goes by its one name on both sides. */
function readHeader(line: string, patch: Patch): void {
  const [, word, written] = /^(---|\+\+\+|rename from|rename to) (.+?)\t?$/.exec(line) ?? [];
  if (word === undefined || written === "/dev/null") return;
  const name = detached(unquoted(written!).slice(word.startsWith("rename") ? 0 : "a/".length));
  const isOld = word === "---" || word === "rename from";
  if (isOld || patch.oldName === "") patch.oldName = name;
  if (!isOld || patch.newName === "") patch.newName = name;
}

/** Git quotes a name that holds a quote, a backslash or a control character. */
function unquoted(name: string): string {
  const escapes: Record<string, string> = { t: "\t", n: "\n", r: "\r" };
  if (!name.startsWith('"')) return name;
  return name.slice(1, -1).replace(/\\(.)/g, (_, escaped: string) => escapes[escaped] ?? escaped);
}

/** A line that was only moved or indented loses nothing, nor one whose names its hunk declares again. */
function lossesOf(
  removed: readonly Declaring[],
  added: readonly Declaring[],
): Pick<Patch, "lost" | "replaced"> {
  // A line that gave way to one other has not moved, though the same is added elsewhere.
  const [taken, given] = [removed, added].map((lines) =>
    countsOf(lines.map(({ hunk }) => `${hunk}`)),
  );
  const isSwap = (hunk: number): boolean =>
    taken!.get(`${hunk}`) === 1 && given!.get(`${hunk}`) === 1;
  const [gone, fresh] = netted(removed, added, ({ text, hunk }) =>
    isSwap(hunk) ? `${hunk} ${text}` : text,
  );
  const counts = countsOf(
    fresh.flatMap(({ names, hunk }) => names.map((name) => `${hunk} ${name}`)),
  );
  const losing = gone.map((line) => ({
    ...line,
    names: line.names.filter((name) => !take(counts, `${line.hunk} ${name}`)),
  }));
  const gaining = fresh.filter(({ names, hunk }) =>
    names.some((name) => take(counts, `${hunk} ${name}`)),
  );
  const hunks = new Set(gaining.map(({ hunk }) => hunk));
  // A declaration may move as it is renamed; a field or a parameter would then not be known again.
  const isReplaced = ({ text, hunk }: Declaring): boolean =>
    hunks.has(hunk) || (hunks.size > 0 && /\b(?:fn|pub)\b|^const [A-Z]/.test(text));
  const namesOf = (all: readonly Declaring[]): string[] =>
    [...new Set(all.flatMap(({ names }) => names))].map(detached);
  return { lost: namesOf(losing), replaced: namesOf(losing.filter(isReplaced)) };
}

/** Each side without what the other has too. */
function netted<T>(
  removed: readonly T[],
  added: readonly T[],
  keyOf: (item: T) => string,
): [T[], T[]] {
  const counts = countsOf(added.map(keyOf));
  const gone = removed.filter((item) => !take(counts, keyOf(item)));
  return [gone, added.filter((item) => take(counts, keyOf(item)))];
}

function countsOf(items: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

function take(counts: Map<string, number>, item: string): boolean {
  const count = counts.get(item) ?? 0;
  if (count > 0) counts.set(item, count - 1);
  return count > 0;
}

/** A piece of a chunk would keep all of it in memory. */
function detached(text: string): string {
  return detachedSlice(text, 0, text.length);
}

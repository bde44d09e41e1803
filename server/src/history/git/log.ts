// All that the commits did to Zig files, from one run of `git log`: when each name died, when each
// line of a doc comment was written, and where files went.

import { holdsWord } from "../code-names";
import { COMMIT_FORMAT, PatchReader, type Patch } from "./patches";
import type { Repository } from "./repository";

/** Older ones are not read. */
const MAX_COMMITS = 30_000;
/** Bounds the earlier wordings of one line. */
const MAX_WORDINGS = 30;

/** Each overrules a setting that would run a program or change the output. */
const FLAGS = [
  ...["--no-textconv", "--no-ext-diff", "--no-color", "--no-notes", "--no-follow", "--text"],
  ...["--encoding=UTF-8", "--src-prefix=a/", "--dst-prefix=b/", "-O/dev/null", "--root"],
  ...["--diff-algorithm=myers", "--inter-hunk-context=0", "--find-renames", "-l1000"],
];

export class Log {
  private heads: readonly string[] = [];
  /** Latest first, as are all lists of patches here. */
  private patches: Patch[] = [];
  private readonly ranks = new Map<Patch, number>();
  private readonly byLostName = new Map<string, Patch[]>();
  private readonly byDocLine = new Map<string, Patch[]>();
  private readonly byCommit = new Map<string, Patch[]>();
  private readonly moves = new Map<string, Patch[]>();

  constructor(private readonly repository: Repository) {}

  /** Reads only the commits that are new, and forgets those that `heads` no longer reach. */
  async moveTo(heads: readonly string[], onCommit: () => void): Promise<void> {
    const { git, root } = this.repository;
    const left =
      this.heads.length > 0
        ? await git.run(root, ["rev-list", ...this.heads, "--not", ...heads, "--"])
        : "";
    const unreached = new Set(left.split("\n"));
    const fresh: Patch[] = [];
    const reader = new PatchReader(onCommit, (patch) => fresh.push(patch));
    const shape = ["--patch", "--cc", "--unified=0", "--date-order", `--max-count=${MAX_COMMITS}`];
    const range = [...heads, "--not", ...this.heads, "--", ":(glob)**/*.zig"];
    const kept = this.patches.filter(({ commit }) => !unreached.has(commit.id));
    try {
      await git.stream(root, ["log", COMMIT_FORMAT, ...shape, ...FLAGS, ...range], (chunk) =>
        reader.write(chunk),
      );
      reader.flush();
    } finally {
      // A partial clone has its latest commits, which count though git fails at an older one.
      this.heads = heads;
      this.index([...fresh, ...kept]);
    }
  }

  /** In seconds. */
  get latestDate(): number {
    return this.patches[0]?.commit.committed ?? 0;
  }

  losing(name: string): readonly Patch[] {
    return this.byLostName.get(name) ?? [];
  }

  /**
   * The patches that wrote `word` into a line of the file `name`, through earlier wordings and moves
   * to other files. Those that wrote the same into another comment of the file are among them.
   */
  writing(word: string, line: string, name: string): Patch[] {
    const [lines, names] = [new Set([line]), new Set(this.namesOf(name))];
    const found = new Set<Patch>();
    for (const wording of lines) {
      for (const patch of this.byDocLine.get(wording) ?? []) {
        if (!names.has(patch.newName)) continue;
        found.add(patch);
        const earlier =
          lines.size < MAX_WORDINGS ? earlierWording(wording, word, patch) : undefined;
        if (earlier !== undefined) lines.add(earlier);
        const others = earlier === undefined ? this.byCommit.get(patch.commit.id)! : [];
        const source = others.find(({ removedDocs }) => removedDocs.includes(wording));
        if (source) for (const each of this.namesOf(source.oldName)) names.add(each);
      }
    }
    return [...found].sort((a, b) => this.ranks.get(a)! - this.ranks.get(b)!);
  }

  /** `name`, and all others that moves have given that file, before or since. */
  namesOf(name: string): string[] {
    const follow = (from: "oldName" | "newName", to: "oldName" | "newName"): Set<string> => {
      const names = new Set([name]);
      for (const each of names)
        for (const move of this.moves.get(each) ?? []) if (move[from] === each) names.add(move[to]);
      return names;
    };
    return [...new Set([...follow("oldName", "newName"), ...follow("newName", "oldName")])];
  }

  private index(patches: Patch[]): void {
    const { ranks, byLostName, byDocLine, byCommit, moves } = this;
    for (const map of [ranks, byLostName, byDocLine, byCommit, moves]) map.clear();
    this.patches = patches;
    for (const patch of patches) {
      const add = (map: Map<string, Patch[]>, key: string): unknown =>
        map.get(key)?.push(patch) ?? map.set(key, [patch]);
      ranks.set(patch, ranks.size);
      add(byCommit, patch.commit.id);
      for (const name of patch.lost) add(byLostName, name);
      for (const line of patch.addedDocs) add(byDocLine, line);
      if (patch.oldName !== patch.newName)
        for (const name of [patch.oldName, patch.newName]) add(moves, name);
    }
  }
}

/** Of the lines with `word` that the patch took away, the one that is most like `line`. */
function earlierWording(line: string, word: string, { removedDocs }: Patch): string | undefined {
  const words = new Set(line.split(" "));
  const shared = (other: string): number =>
    other.split(" ").filter((each) => words.has(each)).length;
  const taken = removedDocs.filter((each) => holdsWord(each, word));
  return taken.sort((a, b) => shared(b) - shared(a))[0];
}

// How widely a module's own code and comments use each name. It reads text, and resolves nothing:
// `mem.eql` counts for each `eql` in something called `mem`.

const [DOT, QUOTE, CLOSE] = [".", '"', ")"].map((each) => each.charCodeAt(0));
/** So few files say little about what is popular. */
const MIN_FILES = 8;

class Tally {
  files = 0;
  areas = 0;
  private lastFile = -1;
  private lastArea = -1;

  add(file: number, area: number): void {
    if (file !== this.lastFile) this.files++;
    if (area !== this.lastArea) this.areas++;
    [this.lastFile, this.lastArea] = [file, area];
  }
}

interface Uses {
  readonly anywhere: Tally;
  readonly byOwner: Map<string, Tally>;
}

export class Usage {
  private readonly uses = new Map<string, Uses>();
  private readonly all = new Tally();

  /** Says which uses are worth counting. An imported file is `name`, with the owner `""`. */
  watch(owner: string, name: string): void {
    let uses = this.uses.get(name);
    if (!uses) this.uses.set(name, (uses = { anywhere: new Tally(), byOwner: new Map() }));
    if (!uses.byOwner.has(owner)) uses.byOwner.set(owner, new Tally());
  }

  /** An area is a top folder or file of the module. The files of one must come in a row. */
  read(text: string, area: number): void {
    const file = this.all.files;
    this.all.add(file, area);
    for (let dot = text.indexOf("."); dot >= 0; dot = text.indexOf(".", dot + 1)) {
      let [start, end] = [dot, dot + 1];
      const before = text.charCodeAt(dot - 1);
      if (!isInName(before) && before !== CLOSE) continue;
      while (isInName(text.charCodeAt(end))) end++;
      if (end === dot + 1) continue;
      const isImport = text.charCodeAt(end) === QUOTE && text.charCodeAt(end - 4) === DOT;
      let uses = isImport ? undefined : this.uses.get(text.slice(dot + 1, end));
      if (!uses && !isImport) continue;
      while (isInName(text.charCodeAt(start - 1))) start--;
      const owner = text.slice(start, dot);
      if (isImport) uses = this.uses.get(owner);
      uses?.anywhere.add(file, area);
      if (owner !== "") uses?.byOwner.get(isImport ? "" : owner)?.add(file, area);
    }
  }

  /** From 0 to 1. Without `owner`, after any. */
  fameOf(name: string, owner?: string): number {
    const uses = this.uses.get(name);
    const tally = owner === undefined ? uses?.anywhere : uses?.byOwner.get(owner);
    if (!tally) return 0;
    const share = (count: number, total: number): number =>
      Math.log1p(count) / Math.log1p(Math.max(total, MIN_FILES));
    return (share(tally.files, this.all.files) + share(tally.areas, this.all.areas)) / 2;
  }
}

function isInName(code: number): boolean {
  return ((code | 32) >= 97 && (code | 32) <= 122) || (code >= 48 && code <= 57) || code === 95;
}

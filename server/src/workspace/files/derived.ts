import type { FileStore, Versions } from "./file-store";

interface Entry<T> {
  readonly value: T;
  readonly inputs: Versions;
  /** When the inputs were last compared. */
  checkedAt?: string;
}

/** Values worked out from files. Each is kept until a file that it read, or found missing, changes. */
export class Derived<T> {
  /** Least recently used first. */
  private readonly entries = new Map<string, Entry<T>>();

  constructor(
    private readonly files: FileStore,
    private readonly compute: (key: string) => T,
    private readonly capacity = 2000,
  ) {}

  get(key: string): T {
    let entry = this.entries.get(key);
    if (entry === undefined || !this.isCurrent(entry)) {
      entry = this.files.record(() => this.compute(key));
    }
    this.keep(key, entry);
    return entry.value;
  }

  /** Whether `get` would compute nothing. */
  has(key: string): boolean {
    const entry = this.entries.get(key);
    return entry !== undefined && this.isCurrent(entry);
  }

  /** Takes a value that was worked out elsewhere. */
  set(key: string, value: T, inputs: Versions): void {
    this.keep(key, { value, inputs });
  }

  private keep(key: string, entry: Entry<T>): void {
    this.entries.delete(key);
    this.entries.set(key, entry);
    if (this.entries.size > this.capacity) this.entries.delete(this.entries.keys().next().value!);
  }

  /** Asking also passes the inputs on to any value that is being derived from this one. */
  private isCurrent(entry: Entry<T>): boolean {
    const { moment } = this.files;
    if (moment !== undefined && entry.checkedAt === moment) return true;
    for (const [path, version] of entry.inputs) {
      if (this.files.versionOf(path) !== version) return false;
    }
    entry.checkedAt = moment;
    return true;
  }
}

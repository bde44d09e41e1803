import type { SourceFile } from "../../syntax/source-file";
import { pathKey } from "./path-key";

export interface OpenFile {
  readonly file: SourceFile;
  /** The `pathKey` of its real path. */
  readonly key: string;
  readonly serial: number;
}

/** The files whose text does not come from the disk. An editor may hold one file under two paths. */
export class Buffers {
  private readonly byPath = new Map<string, OpenFile>();
  private readonly byKey = new Map<string, OpenFile[]>();
  private lastSerial = 0;

  get isEmpty(): boolean {
    return this.byPath.size === 0;
  }

  /** Changes with each opening and closing. */
  get state(): string {
    return `${this.lastSerial} ${this.byPath.size}`;
  }

  at(path: string): OpenFile | undefined {
    return this.byPath.get(pathKey(path));
  }

  withKey(key: string): OpenFile | undefined {
    return this.byKey.get(key)?.[0];
  }

  add(file: SourceFile, key: string): void {
    this.remove(file.path);
    const buffer = { file, key, serial: ++this.lastSerial };
    this.byPath.set(pathKey(file.path), buffer);
    this.byKey.set(key, [...(this.byKey.get(key) ?? []), buffer]);
  }

  remove(path: string): void {
    const buffer = this.at(path);
    if (buffer === undefined) return;
    this.byPath.delete(pathKey(path));
    const others = this.byKey.get(buffer.key)!.filter((each) => each !== buffer);
    if (others.length > 0) this.byKey.set(buffer.key, others);
    else this.byKey.delete(buffer.key);
  }
}

export function versionOfBuffer({ serial, file }: OpenFile): string {
  return `open ${serial} ${file.version}`;
}

import type { FileSystem } from "../workspace/file-system";

const MIN_INTERVAL_MS = 1000;
/** Polling takes at most this share of the time. */
const MAX_LOAD = 0.005;
const MAX_WATCHED = 5000;

/**
 * A view of the disk that remembers which paths were asked about, found or not, and tells when one
 * changes. It polls: many clients watch no files, and none watches those outside the workspace.
 */
export class DiskWatcher implements FileSystem {
  /** Least recently asked first. */
  private readonly stamps = new Map<string, string | undefined>();
  private hasChanged = false;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly disk: FileSystem,
    private readonly onChange: () => void,
  ) {}

  stamp(path: string): string | undefined {
    const stamp = this.disk.stamp(path);
    if (this.stamps.has(path) && this.stamps.get(path) !== stamp) this.hasChanged = true;
    this.stamps.delete(path);
    this.stamps.set(path, stamp);
    if (this.stamps.size > MAX_WATCHED) this.stamps.delete(this.stamps.keys().next().value!);
    this.timer ??= setTimeout(() => this.poll(), MIN_INTERVAL_MS).unref();
    return stamp;
  }

  read(path: string): Uint8Array {
    return this.disk.read(path);
  }

  list(folder: string): string[] {
    return this.disk.list(folder);
  }

  poll(): void {
    const started = performance.now();
    for (const [path, known] of this.stamps) {
      const stamp = this.disk.stamp(path);
      if (stamp === known) continue;
      this.stamps.set(path, stamp);
      this.hasChanged = true;
    }
    const interval = Math.max(MIN_INTERVAL_MS, (performance.now() - started) / MAX_LOAD);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.poll(), interval).unref();
    if (!this.hasChanged) return;
    this.hasChanged = false;
    this.onChange();
  }

  /** Stops polling until the disk is asked about again. */
  reset(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.stamps.clear();
  }
}

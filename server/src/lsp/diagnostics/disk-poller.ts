import type { Services } from "../services";
import type { BackgroundLints } from "./background-lints";

const MIN_INTERVAL_MS = 1000;
/** Polling takes at most this share of the time. */
const MAX_LOAD = 0.005;

/** How long to wait after a look at the disk that took so long. */
export function pollInterval(costMs: number): number {
  return Math.max(MIN_INTERVAL_MS, costMs / MAX_LOAD);
}

/**
 * Notices changes to the files and folders that lints were worked out from. Many clients watch no
 * files, and none watches those outside its workspace.
 */
export class DiskPoller {
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly services: Pick<Services, "workspace">,
    private readonly lints: BackgroundLints,
  ) {}

  /** Looks now, and from then on at intervals. */
  poll(): void {
    const { files } = this.services.workspace;
    const started = performance.now();
    const stamps = new Map<string, string | undefined>();
    this.lints.checkInputs((path, version) => {
      if (!stamps.has(path)) stamps.set(path, files.latestVersionOf(path));
      return stamps.get(path) !== version;
    });
    const interval = pollInterval(performance.now() - started);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.poll(), interval).unref();
  }
}

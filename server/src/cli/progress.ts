/** A quick run shows nothing. */
const FIRST_SHOWN_AFTER_MS = 500;
const REDRAW_AFTER_MS = 100;

/** A line such as `Checking 12/550` on standard error, if that is a terminal. */
export class Progress {
  private done = 0;
  private nextDraw = Date.now() + FIRST_SHOWN_AFTER_MS;
  private isShown = false;

  constructor(
    private readonly label: string,
    private readonly total: number,
  ) {}

  advance(): void {
    this.done++;
    if (!process.stderr.isTTY || process.env.TERM === "dumb" || Date.now() < this.nextDraw) return;
    process.stderr.write(`\r${this.label} ${this.done}/${this.total}`);
    this.isShown = true;
    this.nextDraw = Date.now() + REDRAW_AFTER_MS;
  }

  /** Call it before printing anything else, and at the end. */
  clear(): void {
    if (this.isShown) process.stderr.write("\r\x1b[K");
    this.isShown = false;
  }
}

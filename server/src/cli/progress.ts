/** A quick run shows nothing. */
const FIRST_SHOWN_AFTER_MS = 500;
const REDRAW_AFTER_MS = 100;

let isShown = false;

/** A line such as `Checking 12/550` on standard error, if that is a terminal. */
export class Progress {
  private done = 0;
  private nextDraw = Date.now() + FIRST_SHOWN_AFTER_MS;

  constructor(
    private readonly label: string,
    private readonly total: number,
  ) {}

  advance(): void {
    this.done++;
    if (Date.now() < this.nextDraw || !process.stderr.isTTY || process.env.TERM === "dumb") return;
    const total = this.total < Infinity ? `/${this.total}` : "";
    process.stderr.write(`\r${this.label} ${this.done}${total}\x1b[K`);
    isShown = true;
    this.nextDraw = Date.now() + REDRAW_AFTER_MS;
  }
}

/** Call it before printing anything else, and at the end. */
export function clearProgress(): void {
  if (isShown) process.stderr.write("\r\x1b[K");
  isShown = false;
}

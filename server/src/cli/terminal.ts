import { writeFileSync } from "node:fs";
import type { Writable } from "node:stream";
import { createColors } from "picocolors";
import { causeOf } from "../workspace/files/failures";
import { ExitCode, exitWith } from "./exit-codes";
import { clearProgress } from "./progress";

export type Colors = ReturnType<typeof createColors>;

/** Control characters, line separators, and the marks that reorder text. */
const STEERING = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** One line that cannot steer a terminal: such characters are spelled as Zig escapes. */
export function safeText(text: string): string {
  return text.replace(STEERING, escaped);
}

/** As `safeText`, but line feeds and tabs stay. */
export function safeLines(text: string): string {
  return text.replace(STEERING, (found) => (/[\n\t]/.test(found) ? found : escaped(found)));
}

/** JSON that reads back unchanged and cannot steer a terminal. */
export function safeJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(STEERING, (found) =>
    found === "\n" ? found : `\\u${hexOf(found, 4)}`,
  );
}

/** Colours that do nothing unless `stream` is a terminal that wants them. */
export function colorsFor(stream: NodeJS.WriteStream): Colors {
  return createColors(
    stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb",
  );
}

/** Prints on standard output, and waits while a slow reader catches up. */
export async function print(text: string): Promise<void> {
  clearProgress();
  await new Promise((resolve) => process.stdout.write(text, resolve));
}

/** Says one line on standard error. */
export function complain(message: string): void {
  clearProgress();
  // GitHub's runner takes `##[` as a command wherever it stands in a line.
  process.stderr.write(`zig-doc-lsp: ${safeText(message).replaceAll("##[", "##\\x5b")}\n`);
}

/**
 * Makes each write to standard output or error whole, or a failure. After `| head` has read enough,
 * work goes on unheard, so that fixes and the exit code hold.
 */
export function guardOutput(): void {
  for (const stream of [process.stdout, process.stderr]) {
    let hasFailed = false;
    // Where it is a file, Node writes once and does not look at how much was taken.
    if (!stream.isTTY && !("connecting" in stream))
      (stream as Writable & { fd: number })._write = function (chunk: Buffer, _, done) {
        try {
          writeFileSync(this.fd, chunk);
        } catch (error) {
          return done(error as Error);
        }
        done();
      };
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (hasFailed || error.code === "EPIPE" || error.code === "ECONNRESET") return;
      hasFailed = true;
      failOn("write", stream === process.stdout ? "standard output" : "standard error", error);
    });
  }
}

/** How often each has been reported, for a summary. */
export const failures = { read: 0, write: 0, internal: 0 };

/** Says why a file could not be used, and makes that the exit code. */
export function failOn(action: "read" | "write", name: string, error: unknown): void {
  complain(`cannot ${action} ${name}: ${causeOf(error)}`);
  failures[action]++;
  exitWith(ExitCode.fileFailed);
}

/** Reports a fault of ours, and makes that the exit code. */
export function failInternally(error: unknown, name?: string): void {
  complain(`internal error${name === undefined ? "" : ` in ${name}`}: ${causeOf(error)}`);
  const frames = error instanceof Error ? error.stack?.match(/^ {4}at .*/gm) : undefined;
  if (frames) console.error(safeLines(frames.join("\n")));
  failures.internal++;
  exitWith(ExitCode.internalError);
}

/** As in "1 file" and "2 files". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function escaped(character: string): string {
  return character < "\x80" ? `\\x${hexOf(character, 2)}` : `\\u{${hexOf(character, 2)}}`;
}

function hexOf(character: string, digits: number): string {
  return character.charCodeAt(0).toString(16).padStart(digits, "0");
}

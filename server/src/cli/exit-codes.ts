export const ExitCode = {
  problemsFound: 1,
  notParsed: 2,
  fileFailed: 3,
  badArguments: 4,
  /** As in BSD's sysexits. */
  internalError: 70,
} as const;

/** Sets the code that the process will end with, unless a higher one is set. Work goes on. */
export function exitWith(code: (typeof ExitCode)[keyof typeof ExitCode]): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}

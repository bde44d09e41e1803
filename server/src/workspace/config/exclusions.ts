import { relative, sep } from "node:path";
import type Picomatch from "picomatch";
import { mustBe, type Report } from "./option-readers";

/** Matching takes time exponential in their number. */
const MAX_WILDCARDS = 6;
const MAX_PATTERN_LENGTH = 1000;

/** Whether a path is excluded, itself or through a folder around it. */
export type Exclusions = (path: string, isFolder: boolean) => boolean;

interface Pattern {
  readonly isException: boolean;
  readonly needsFolder: boolean;
  readonly matches: (path: string) => boolean;
}

/** Patterns are anchored and undone as in a `.gitignore` in `folder`, and may also hold `{a,b}`. */
export function readExclusions(
  raw: unknown,
  folder: string,
  report: Report,
): Exclusions | undefined {
  if (!Array.isArray(raw)) return void report(mustBe('"exclude"', "a list of patterns", raw));
  const patterns = raw.flatMap((text: unknown, index) => {
    const pattern = compile(text);
    if (typeof pattern !== "string") return [pattern];
    report(pattern, index);
    return [];
  });
  return (path, isFolder) =>
    relative(folder, path)
      .normalize()
      .split(sep)
      .some((_, index, names) => {
        const part = names.slice(0, index + 1).join("/");
        const isFile = !isFolder && index === names.length - 1;
        const last = patterns.findLast(
          (each) => !(each.needsFolder && isFile) && each.matches(part),
        );
        return last?.isException === false;
      });
}

/** The pattern, or what is wrong with it. */
function compile(text: unknown): Pattern | string {
  if (typeof text !== "string" || !/[^\s!./]/.test(text)) {
    return mustBe("a pattern", "a file name, a folder name or a glob", text);
  }
  if (text.length > MAX_PATTERN_LENGTH || text.split(/\*+/).length - 1 > MAX_WILDCARDS) {
    return `a pattern may hold at most ${MAX_WILDCARDS} wildcards and ${MAX_PATTERN_LENGTH} characters`;
  }
  // macOS may spell an accent in a file name as a character of its own.
  const portable = text.trim().normalize().replaceAll("\\", "/");
  const path = portable.replace(/^!/, "").replace(/\/$/, "");
  if (path.split("/").includes("..")) return "a pattern cannot leave the folder of this file";
  const anchored = path.includes("/") ? path.replace(/^\.?\//, "") : `**/${path}`;
  // `gen/**` is what the folder holds, and not the folder itself.
  const glob = anchored.replace(/\/\*\*$/, "/**/*");
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most projects never need it
  const picomatch = require("picomatch") as typeof Picomatch;
  // To picomatch, parentheses and bars are those of a regular expression.
  const matches = picomatch(glob.replace(/[()|+]/g, "\\$&"), { dot: true, nonegate: true });
  return { isException: portable.startsWith("!"), needsFolder: portable.endsWith("/"), matches };
}

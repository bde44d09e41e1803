import type * as Braces from "brace-expansion";
import type Ignore from "ignore";
import { mustBe, type Report } from "./option-readers";
import { portablePath } from "../files/folders";

/** Matching takes time exponential in their number. */
const MAX_WILDCARDS = 6;
const MAX_PATTERN_LENGTH = 1000;
const MAX_ALTERNATIVES = 4096;

/** Whether a path is excluded, itself or through a folder around it. */
export type Exclusions = (path: string, isFolder: boolean) => boolean;

/** Patterns are anchored and undone as in a `.gitignore` in `folder`, and may also hold `{a,b}`. */
export function readExclusions(
  raw: unknown,
  folder: string,
  report: Report,
): Exclusions | undefined {
  if (!Array.isArray(raw)) return void report(mustBe('"exclude"', "a list of patterns", raw));
  const lines = raw.flatMap((text: unknown, index) => {
    const translated = gitignoreLines(text);
    if (typeof translated !== "string") return translated;
    report(translated, index);
    return [];
  });
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most projects never need it
  const ignore = require("ignore") as typeof Ignore;
  const rules = ignore({ ignoreCase: false, allowRelativePaths: true }).add(lines);
  return (path, isFolder) =>
    rules.ignores(portablePath(folder, path).normalize() + (isFolder ? "/" : ""));
}

/** What a `.gitignore` would say for the pattern, or what is wrong with it. */
function gitignoreLines(text: unknown): string[] | string {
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
  const anchored = path.includes("/") ? path.replace(/^(\.?\/)?/, "/") : `**/${path}`;
  const [prefix, suffix] = [portable.startsWith("!") ? "!" : "", portable.endsWith("/") ? "/" : ""];
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- as above
  const { expand } = require("brace-expansion") as typeof Braces;
  return expand(anchored, { max: MAX_ALTERNATIVES }).map((each) => prefix + each + suffix);
}

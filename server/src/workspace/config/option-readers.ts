// What editor settings and the project file have in common. A bad value is reported and left out.

import { homedir } from "node:os";
import { resolve } from "node:path";
import { nearestName } from "./nearest-name";
import { isLevel, LEVELS, type Level, type RuleLevels, type RuleTable } from "./rule-levels";

const MIN_REFLOW_WIDTH = 20;

/** `keys` leads from the value being read to the part that is at fault. */
export type Report = (cause: string, ...keys: (string | number)[]) => void;

export type OptionReaders<Options> = {
  readonly [Key in keyof Options]-?: (value: unknown, report: Report) => Options[Key] | undefined;
};

/** Reads an object with one reader for each key. `noun` is what a key is called in a message. */
export function readOptions<Options>(
  raw: unknown,
  readers: OptionReaders<Options>,
  noun: "key" | "setting",
  report: Report,
): Partial<Options> {
  const options: Partial<Options> = {};
  for (const [name, value] of entriesOf(
    raw,
    noun === "key" ? "the file" : "the settings",
    report,
  )) {
    if (!Object.hasOwn(readers, name)) {
      report(unknownName(noun, name, Object.keys(readers)), name);
      continue;
    }
    const key = name as keyof Options;
    const read = readers[key](value, (cause, ...keys) => report(cause, name, ...keys));
    if (read !== undefined) options[key] = read;
  }
  return options;
}

export function readRules(raw: unknown, rules: RuleTable, report: Report): RuleLevels {
  const codes = rules.map(({ code }) => code);
  const levels = entriesOf(raw, '"rules"', report).filter(([code, level]) => {
    if (!codes.includes(code)) return report(unknownName("rule", code, codes), code);
    if (isLevel(level)) return true;
    return report(mustBe(`the level of "${code}"`, listOf(LEVELS), level), code);
  });
  return Object.fromEntries(levels as [string, Level][]);
}

export function readModules(raw: unknown, base: string, report: Report): Record<string, string> {
  const modules = entriesOf(raw, '"modules"', report).flatMap(([name, path]) => {
    if (name === "std" || name === "builtin") {
      report(`the module "${name}" is Zig's own, and cannot be set here`, name);
    } else if (typeof path !== "string" || path.trim() === "") {
      report(mustBe(`the module ${shown(name)}`, "the path of its root file", path), name);
    } else {
      return [[name, absolutePath(path, base)] as const];
    }
    return [];
  });
  return Object.fromEntries(modules);
}

export function readReflowWidth(value: unknown, report: Report): number | undefined {
  return typeof value === "number" && Number.isInteger(value) && value >= MIN_REFLOW_WIDTH
    ? value
    : void report(mustBe('"reflowWidth"', `a whole number from ${MIN_REFLOW_WIDTH}`, value));
}

/** A backslash separates on every system, since project files travel between them. */
export function absolutePath(path: string, base: string): string {
  const portable = path.trim().replaceAll("\\", "/");
  return resolve(
    base,
    portable.replace(/^~(?=$|\/)/, () => homedir()),
  );
}

export function mustBe(subject: string, expected: string, found: unknown): string {
  return `${subject} must be ${expected}, not ${shown(found)}`;
}

/** Null unsets a key. An empty list is how Lua sends an empty object. */
export function entriesOf(raw: unknown, subject: string, report: Report): [string, unknown][] {
  if (raw === undefined || raw === null) return [];
  if (typeof raw === "object" && !(Array.isArray(raw) && raw.length > 0)) {
    return Object.entries(raw).filter(([, value]) => value !== null && value !== undefined);
  }
  report(mustBe(subject, "an object", raw));
  return [];
}

function unknownName(noun: string, name: string, known: readonly string[]): string {
  const nearest = nearestName(name, known);
  const advice = nearest ? `did you mean "${nearest}"?` : `expected ${listOf(known)}`;
  return `unknown ${noun} ${shown(name)}; ${advice}`;
}

export function listOf(names: readonly string[]): string {
  const quoted = names.map(shown);
  return `${quoted.slice(0, -1).join(", ")} or ${quoted.at(-1)}`;
}

function shown(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "object" && value !== null) return "an object";
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
}

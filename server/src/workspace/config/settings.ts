import { homedir } from "node:os";
import {
  absolutePath,
  mustBe,
  readModules,
  readOptions,
  readReflowWidth,
  readRules,
  type OptionReaders,
  type Report,
} from "./option-readers";
import type { RuleLevels, RuleTable } from "./rule-levels";

/** What an editor or the command line sets. Paths are absolute. */
export interface Settings {
  readonly zigLibPath?: string;
  /** A path, or a bare name to look up on `PATH`. */
  readonly zigPath?: string;
  /** From an import name to the module's root file. */
  readonly modules?: Readonly<Record<string, string>>;
  readonly rules?: RuleLevels;
  readonly companion?: boolean;
  /** Whether git is asked what mentions once meant. */
  readonly history?: boolean;
  readonly reflowWidth?: number;
  readonly continueComments?: boolean;
}

/** Validates what a client sent. Relative paths start at `baseFolder`, or else at the home folder. */
export function readSettings(
  raw: unknown,
  baseFolder: string | undefined,
  rules: RuleTable,
): { settings: Settings; problems: string[] } {
  const base = baseFolder || homedir();
  const readPath = (name: string, value: unknown, report: Report): string | undefined => {
    if (typeof value !== "string") return void report(mustBe(`"${name}"`, "a path", value));
    return value.trim() === "" ? undefined : absolutePath(value, base);
  };
  const readers: OptionReaders<Settings & { trace?: undefined; markMentions?: undefined }> = {
    zigLibPath: (value, report) => readPath("zigLibPath", value, report),
    zigPath: (value, report) =>
      typeof value === "string" && /^\w[\w.+-]*$/.test(value)
        ? value
        : readPath("zigPath", value, report),
    modules: (value, report) => readModules(value, base, report),
    rules: (value, report) => readRules(value, rules, report),
    // Only the VS Code extension can see ZLS, and it has settled "auto" before it sends.
    companion: (value, report) =>
      value === "auto" ? undefined : readSwitch("companion", value, report),
    history: (value, report) => readSwitch("history", value, report),
    reflowWidth: readReflowWidth,
    continueComments: (value, report) => readSwitch("continueComments", value, report),
    // The client's own.
    trace: () => undefined,
    markMentions: () => undefined,
  };
  const problems: string[] = [];
  const settings = readOptions(raw, readers, "setting", (cause) => problems.push(cause));
  return { settings, problems };
}

function readSwitch(name: string, value: unknown, report: Report): boolean | undefined {
  if (value === "on" || value === "off") return value === "on";
  if (typeof value === "boolean") return value;
  return void report(mustBe(`"${name}"`, "true or false", value));
}

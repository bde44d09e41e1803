// Writes what the rules' descriptors say into the manifest, the schema and the manual's table.
import { applyEdits, modify, type JSONPath } from "jsonc-parser";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Rule } from "../server/src/lints/rule";
import { RULES } from "../server/src/lints/rules";
import { LEVELS } from "../server/src/workspace/config/rule-levels";

const SETTING = ["contributes", "configuration", "properties", "zigDocLsp.rules"];

/** For each file, what its text should be, given what it is. */
export const RULE_TABLES: Record<string, (text: string) => string> = {
  "package.json"(text) {
    const defaults = byCode(({ defaultLevel }) => defaultLevel);
    const properties = byCode(({ defaultLevel, description }) => ({
      type: "string",
      enum: LEVELS,
      default: defaultLevel,
      description,
    }));
    const withDefaults = withValue(text, [...SETTING, "default"], defaults);
    return withValue(withDefaults, [...SETTING, "properties"], properties);
  },
  "schemas/config.schema.json"(text) {
    const properties = byCode(({ defaultLevel, description }) => ({
      description,
      default: defaultLevel,
      allOf: [{ $ref: "#/definitions/level" }],
    }));
    return withValue(text, ["properties", "rules", "properties"], properties);
  },
  "docs/settings.md"(text) {
    const rows = RULES.map(({ code, defaultLevel }) => [`\`${code}\``, `\`${defaultLevel}\``]);
    return text.replace(/^\| rule +\|.*\n(?:\|.*\n)+/m, () => table(["rule", "default"], rows));
  },
};

function byCode(valueOf: (rule: Rule) => unknown): object {
  return Object.fromEntries(RULES.map((rule) => [rule.code, valueOf(rule)]));
}

function withValue(json: string, path: JSONPath, value: unknown): string {
  const formattingOptions = { insertSpaces: true, tabSize: 2 };
  return applyEdits(json, modify(json, path, value, { formattingOptions }));
}

/** Padded as Prettier would have it. */
function table(head: string[], rows: string[][]): string {
  const widths = head.map((_, at) => Math.max(...[head, ...rows].map((row) => row[at]!.length)));
  return [head, widths.map((width) => "-".repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, at) => cell.padEnd(widths[at]!)).join(" | ")} |\n`)
    .join("");
}

if (require.main === module) {
  for (const [name, update] of Object.entries(RULE_TABLES)) {
    const path = join(__dirname, "..", name);
    writeFileSync(path, update(readFileSync(path, "utf8")));
  }
}

export const LEVELS = ["off", "hint", "warning", "error"] as const;

export type Level = (typeof LEVELS)[number];

/** The rules that can be configured. Placement errors are the compiler's, and are not among them. */
export const DEFAULT_LEVELS = {
  "broken-reference": "warning",
  "stale-reference": "warning",
  "stale-parameter": "warning",
  "unclosed-code": "warning",
  "accidental-markup": "warning",
  "unsupported-markdown": "hint",
  detached: "hint",
  empty: "hint",
  deprecated: "hint",
  "missing-docs": "off",
  "private-reference": "off",
} as const satisfies Record<string, Level>;

export type RuleCode = keyof typeof DEFAULT_LEVELS;

export type RuleLevels = Readonly<Record<RuleCode, Level>>;

export const RULE_CODES = Object.keys(DEFAULT_LEVELS) as readonly RuleCode[];

export function isRuleCode(code: string): code is RuleCode {
  return Object.hasOwn(DEFAULT_LEVELS, code);
}

export function isLevel(value: unknown): value is Level {
  return LEVELS.includes(value as Level);
}

export const LEVELS = ["off", "hint", "warning", "error"] as const;

export type Level = (typeof LEVELS)[number];

/** What configuration needs to know of a rule. The rules themselves lie in a layer above. */
export interface RuleDefault {
  readonly code: string;
  readonly defaultLevel: Level;
}

export type RuleTable = readonly RuleDefault[];

/** The levels that someone has set, by code. */
export type RuleLevels = Readonly<Partial<Record<string, Level>>>;

export function isLevel(value: unknown): value is Level {
  return LEVELS.includes(value as Level);
}

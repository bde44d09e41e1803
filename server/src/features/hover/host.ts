// Which of several variants holds on the machine that runs the editor. It only decides their order.

import type { Condition } from "../../api/conditions";
import { evaluate } from "../../resolve/evaluate";
import { areEqual, truthOf } from "../../resolve/evaluate/constants";
import { Environment } from "../../resolve/evaluate/environment";
import { builtinFor, type BuildTarget } from "../../resolve/evaluate/target";
import type { Workspace } from "../../workspace/workspace";

/** Any one of these lists leads to a variant, if all its conditions hold. */
export type Ways = readonly (readonly Condition[])[];

const ZIG_NAMES: Record<string, string> = {
  darwin: "macos",
  win32: "windows",
  sunos: "illumos",
  android: "linux",
  x64: "x86_64",
  ia32: "x86",
  arm64: "aarch64",
  ppc64: "powerpc64le",
  loong64: "loongarch64",
};

const USUAL_HOSTS: readonly BuildTarget[] = [
  { os: "linux", arch: "x86_64" },
  { os: "macos", arch: "aarch64" },
  { os: "windows", arch: "x86_64" },
];

const [CHOSEN, UNKNOWN, CHOSEN_ELSEWHERE] = [0, 1, 2];

export function thisHost(): BuildTarget {
  const { platform, arch } = process;
  return { os: ZIG_NAMES[platform] ?? platform, arch: ZIG_NAMES[arch] ?? arch };
}

/**
 * Those that a plain build for `host` would choose come first, and those that it would not, last.
 * Among the last, those of the usual machines lead, so that a cap cuts Plan 9 and not macOS.
 */
export function hostFirst<T>(
  items: readonly T[],
  waysOf: (item: T) => Ways,
  host: BuildTarget,
  workspace: Workspace,
): T[] {
  if (items.length < 2) return [...items];
  const own = rankerFor(host, workspace);
  const others = USUAL_HOSTS.filter(({ os }) => items.length > 2 && os !== host.os).map((each) =>
    rankerFor(each, workspace),
  );
  return items
    .map((item) => {
      const ways = waysOf(item);
      const rank = own(ways);
      const isUsual = rank > UNKNOWN && others.some((rankOf) => rankOf(ways) === CHOSEN);
      return { item, rank: isUsual ? CHOSEN_ELSEWHERE : rank };
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

/** Ways that `host` rules out rank the later, the more of their conditions fail. */
function rankerFor(host: BuildTarget, workspace: Workspace): (ways: Ways) => number {
  const env = Environment.of(workspace).assuming(builtinFor(host));
  const rankOfWay = (way: readonly Condition[]): number => {
    const truths = way.map((condition) => holds(condition, host, env));
    const failures = truths.filter((truth) => truth === false).length;
    return failures > 0 ? CHOSEN_ELSEWHERE + failures : truths.includes(true) ? CHOSEN : UNKNOWN;
  };
  return (ways) => (ways.length > 0 ? Math.min(...ways.map(rankOfWay)) : UNKNOWN);
}

function holds(condition: Condition, host: BuildTarget, env: Environment): boolean | undefined {
  const truth = condition.prong ? matches(condition, env) : isTrue(condition, host, env);
  return truth === undefined ? undefined : truth === condition.holds;
}

function isTrue(
  { input, subject }: Condition,
  host: BuildTarget,
  env: Environment,
): boolean | undefined {
  // The evaluator runs no function that returns a value.
  if (/^[\w.]+\.isDarwin\(\)$/.test(subject)) return host.os === "macos";
  return truthOf(evaluate(input, env));
}

function matches({ input, prong }: Condition, env: Environment): boolean | undefined {
  const isElse = prong!.items.length === 0;
  const items =
    isElse && prong!.parent?.kind === "switch"
      ? prong!.parent.prongs.flatMap((each) => each.items)
      : prong!.items;
  const results = items.map((item) => areEqual(evaluate(input, env), evaluate(item, env)));
  if (results.includes(true)) return !isElse;
  return results.includes(undefined) ? undefined : isElse;
}

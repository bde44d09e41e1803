// The conditions under which one branch of an `if` or a `switch` is taken, and their wording.

import { isHidden } from "../comments/directives";
import { constantOf, truthOf } from "../resolve/evaluate/constants";
import { reachableJumps, resultsOf, targetOf } from "../resolve/evaluate/control-flow";
import type { Environment } from "../resolve/evaluate/environment";
import { evaluate } from "../resolve/evaluate";
import { isType } from "../resolve/evaluate/values";
import { flatten } from "../syntax/outline/signature";
import { rootOf, type Node, type Prong, type Switch } from "../syntax/tree/nodes";
import { statementsOf } from "../syntax/tree/syntax-tree";

/** A test that cannot be decided from the source alone. */
export interface Condition {
  /** What the `if` or `switch` looks at. */
  readonly input: Node;
  readonly env: Environment;
  /** For a `switch`. */
  readonly prong?: Prong;
  /** False where the branch is taken if the test fails, or the prong does not match. */
  readonly holds: boolean;
  /** `input` as the reader knows it: for a parameter, what was passed. */
  readonly subject: string;
}

/** The arguments of the call that led to a function's body, as written, by parameter name. */
export type WrittenArguments = ReadonlyMap<string, string>;

const MAX_TEXT_LENGTH = 120;
const texts = new WeakMap<Node, string>();

/** What leads from `top` to `node` inside it. With `exit`, that no earlier such jump was taken too. */
export function conditionsOf(
  node: Node,
  top: Node,
  env: Environment,
  written: WrittenArguments,
  exit?: "return" | "break",
): Condition[] {
  const found: Condition[] = [];
  const add = (input: Node, holds: boolean, prong?: Prong): void => {
    const text = textOf(input);
    found.unshift({ input, env, prong, holds, subject: written.get(text) ?? text });
  };
  for (let child = node; child !== top && child.parent; child = child.parent) {
    const { parent } = child;
    if (parent.kind === "if") {
      const [input] = parent.inputs;
      if (input && input !== child && truthOf(evaluate(input, env)) === undefined)
        add(input, child === parent.body);
    } else if (parent.kind === "switch" && child.kind === "prong") {
      if (isUndecided(parent, env)) add(parent.subject, true, child);
    } else if (parent.kind === "block" && exit) {
      const statements = statementsOf(parent);
      for (const earlier of statements.slice(0, statements.indexOf(child)).reverse()) {
        for (const jump of reachableJumps(earlier, exit, env).reverse()) {
          if (exit === "break" && targetOf(jump) !== top) continue;
          const [only, ...others] = conditionsOf(jump, parent, env, written);
          if (only && others.length === 0) found.unshift({ ...only, holds: !only.holds });
        }
      }
    }
  }
  return found;
}

/** Spares going through all prongs for each of them, where nothing is known of the subject. */
function isUndecided(node: Switch, env: Environment): boolean {
  if (constantOf(evaluate(node.subject, env)) || isType(evaluate(node.subject, env)))
    return resultsOf(node, env).length > 1;
  return node.prongs.length > 1;
}

/** Whether no build meets all of them: two look at the same thing, and disagree. */
export function areContradictory(conditions: readonly Condition[]): boolean {
  return conditions.some((a, index) =>
    conditions.slice(0, index).some((b) => {
      if (a.subject !== b.subject || rootOf(a.input).member.file !== rootOf(b.input).member.file)
        return false;
      if (!a.prong || !b.prong) return !a.prong && !b.prong && a.holds !== b.holds;
      if (!a.holds || !b.holds || !areTags(a.prong) || !areTags(b.prong)) return false;
      return !a.prong.items.some((item) => b.prong!.items.map(textOf).includes(textOf(item)));
    }),
  );
}

/** One line for the ways to reach a branch, each of which lists conditions that must all hold. */
export function labelOf(ways: readonly (readonly Condition[])[]): string {
  // Ways that differ only in the prong of their last `switch` share a list of items.
  const lines = new Map<string, string[]>();
  for (const way of withoutIdleTests(ways)) {
    const last = way.at(-1)!;
    const items = last.prong && last.holds ? itemsOf(last.prong) : [];
    const tests = way.map((test) =>
      test === last && items.length > 0 ? `${last.subject} is ` : wordingOf(test),
    );
    const head = [...new Set(tests)].join(" and ");
    lines.set(head, [...new Set([...(lines.get(head) ?? []), ...items])]);
  }
  return [...lines].map(([head, items]) => head + listOf(items)).join(", or ");
}

/** `a and b, or !a and b` is `b`. */
function withoutIdleTests(
  ways: readonly (readonly Condition[])[],
): readonly (readonly Condition[])[] {
  if (ways.length < 2) return ways;
  const keyOf = (way: readonly Condition[]): string => way.map(wordingOf).join("\n");
  const all = new Set(ways.map(keyOf));
  return ways.map((way) => {
    if (way.length === 1) return way;
    const idle = way.findIndex((test, index) =>
      all.has(keyOf(way.with(index, { ...test, holds: !test.holds }))),
    );
    return idle < 0 ? way : way.toSpliced(idle, 1);
  });
}

export function textOf(node: Node): string {
  let text = texts.get(node);
  if (text === undefined) {
    text = flatten(rootOf(node).member, node, MAX_TEXT_LENGTH, isHidden).replace(/^comptime /, "");
    texts.set(node, text);
  }
  return text;
}

function wordingOf({ input, prong, holds, subject }: Condition): string {
  if (prong) {
    const items = prong.items.length > 0 ? listOf(itemsOf(prong)) : "anything else";
    return `${subject} is ${holds ? "" : "not "}${items}`;
  }
  if (input.parent?.kind === "if" && input.parent.captures.length > 0)
    return `${subject} ${holds ? "!=" : "=="} null`;
  const test = input.kind === "prefix" && input.operator === "comptime" ? input.operand : input;
  if (holds) return test.kind === "binary" && test.operator === "or" ? `(${subject})` : subject;
  if (test.kind === "prefix" && test.operator === "!") return textOf(test.operand);
  if (test.kind !== "binary") return `!${subject}`;
  const opposite = OPPOSITES[test.operator];
  return opposite && test.right
    ? `${textOf(test.left)} ${opposite} ${textOf(test.right)}`
    : `!(${subject})`;
}

const OPPOSITES: Partial<Record<string, string>> = {
  "==": "!=",
  "!=": "==",
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
};

/** A range is two items with `...` between them. */
function itemsOf({ items }: Prong): string[] {
  const found: string[] = [];
  for (const [index, item] of items.entries()) {
    const gap = rootOf(item).member.file.text.slice(
      items[index - 1]?.end ?? item.start,
      item.start,
    );
    found.push(gap.trim() === "..." ? `${found.pop()}...${textOf(item)}` : textOf(item));
  }
  return found;
}

function areTags({ items }: Prong): boolean {
  return items.length > 0 && items.every(({ kind }) => kind === "dot-literal");
}

function listOf(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} or ${items.at(-1)}` : items.join();
}

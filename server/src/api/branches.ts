// What a declaration comes to on each side of the conditions that cannot be decided. The evaluator
// gives the same values; this walk also keeps the way to each.

import { evaluate } from "../resolve/evaluate";
import { bind, returnsType } from "../resolve/evaluate/calls";
import { reachableJumps, resultsOf } from "../resolve/evaluate/control-flow";
import {
  declarationOf,
  identityOf,
  type Declaration,
  type MemberDeclaration,
} from "../resolve/evaluate/declaration";
import { valueOf } from "../resolve/evaluate/declared-values";
import type { Environment } from "../resolve/evaluate/environment";
import { membersOf, memberValue } from "../resolve/evaluate/members";
import { declarationsOfNode } from "../resolve/evaluate/names";
import { optionsOf, UNKNOWN, type FunctionValue, type Value } from "../resolve/evaluate/values";
import type { Member } from "../syntax/outline";
import type { Call, FieldAccess, Node } from "../syntax/tree/nodes";
import { bodySyntax, valueSyntax } from "../syntax/tree/syntax-tree";
import {
  areContradictory,
  conditionsOf,
  textOf,
  type Condition,
  type WrittenArguments,
} from "./conditions";

export interface Branch {
  readonly conditions: readonly Condition[];
  /** Never one of several. */
  readonly value: Value;
  /** The expression that the last condition chose, unless a member of that was taken. */
  readonly chosen?: { readonly node: Node; readonly env: Environment };
  /** The first declaration after the last condition that stands for all of the value. */
  readonly named?: Declaration;
  /** The functions whose calls made the type, outermost first. */
  readonly generics: readonly MemberDeclaration[];
  /** The innermost of those calls. */
  readonly call?: Branch["chosen"];
  /** The constant whose value is the outermost of those calls. */
  readonly instance?: Member;
}

const MAX_BRANCHES = 64;
const MAX_DEPTH = 40;
const MAX_STEPS = 4000;
const known = new WeakMap<Environment, Map<object, Branch[]>>();
const NO_ARGUMENTS: WrittenArguments = new Map();

/** For a function that returns a type, the branches of that type. None for one that cannot compile. */
export function branchesOf(declaration: Declaration): Branch[] {
  const walk = new Walk();
  return walk.ofDeclaration(declaration).flatMap((branch) => {
    const { value } = branch;
    if (value.kind !== "function" || !returnsType(value.member)) return branch;
    return branch.conditions.length > 0 ? branch : walk.ofResult(value, value.env, NO_ARGUMENTS);
  });
}

class Walk {
  private steps = 0;
  private cuts = 0;
  /** The declarations and the functions that are being entered. */
  private readonly open: object[] = [];

  ofDeclaration(declaration: Declaration, written = NO_ARGUMENTS): Branch[] {
    if (declaration.kind !== "member") return this.ofInitializer(declaration, written);
    const { member, env } = declaration;
    const inEnv = known.get(env) ?? new Map<object, Branch[]>();
    let branches = inEnv.get(member);
    if (branches === undefined) {
      const { cuts } = this;
      branches = this.ofInitializer(declaration, NO_ARGUMENTS);
      // What was cut short depends on where the walk began.
      if (this.cuts === cuts && this.steps <= MAX_STEPS)
        known.set(env, inEnv.set(member, branches));
    }
    return branches;
  }

  private ofInitializer(declaration: Declaration, written: WrittenArguments): Branch[] {
    const node = initializerOf(declaration);
    if (node === undefined) return leaves(valueOf(declaration));
    const branches = this.within(identityOf(declaration), () =>
      this.ofNode(node, declaration.env, written),
    );
    if (declaration.kind === "local") return branches;
    const instance = declaration.kind === "member" ? declaration.member : undefined;
    const isTyped = instance?.typeSpan !== undefined && branches.length === 1;
    if (isTyped && branches[0]!.conditions.length === 0 && branches[0]!.generics.length === 0)
      return leaves(valueOf(declaration));
    return branches.map((branch) =>
      branch.generics.length > 0 ? { ...branch, instance: branch.instance ?? instance } : branch,
    );
  }

  /** What `callee` returns, where `env` holds its arguments. */
  ofResult({ member }: FunctionValue, env: Environment, written: WrittenArguments): Branch[] {
    const body = bodySyntax(member)?.expression;
    const returns = body ? reachableJumps(body, "return", env) : [];
    return this.within(member, () =>
      branchesOfEach(returns, (jump) =>
        jump.value
          ? this.under(conditionsOf(jump, body!, env, written, "return"), jump.value, env, written)
          : [],
      ),
    );
  }

  private ofNode(node: Node, env: Environment, written: WrittenArguments): Branch[] {
    if (++this.steps > MAX_STEPS) return leaves(evaluate(node, env));
    if (node.kind === "postfix" && node.operator === "()")
      return this.ofNode(node.operand, env, written);
    if (node.kind === "identifier") {
      const [only, ...others] = declarationsOfNode(node, env);
      if (only && others.length === 0) return this.ofName(only, written);
    } else if (node.kind === "field") return this.ofMember(node, env, written);
    else if (node.kind === "call") return this.ofCall(node, env, written);
    else if (node.kind === "if" || node.kind === "switch" || node.kind === "block") {
      return branchesOfEach(resultsOf(node, env), (result) =>
        this.under(conditionsOf(result, node, env, written, "break"), result, env, written),
      );
    }
    return leaves(evaluate(node, env));
  }

  private ofName(declaration: Declaration, written = NO_ARGUMENTS): Branch[] {
    const branches = this.ofDeclaration(declaration, written);
    const isName = declaration.kind === "member" && declaration.member.kind !== "parameter";
    return isName && branches.length === 1 && branches[0]!.conditions.length === 0
      ? [{ ...branches[0]!, named: declaration }]
      : branches;
  }

  private ofMember(node: FieldAccess, env: Environment, written: WrittenArguments): Branch[] {
    const objects = this.ofNode(node.object, env, written);
    const isForked = objects.some(({ conditions }) => conditions.length > 0);
    if (!objects.some(({ value }) => value.kind === "container" || isForked))
      return leaves(evaluate(node, env));
    return objects.flatMap(({ value, conditions }) => {
      const [found] = value.kind === "container" ? membersOf(value, node.name) : [];
      // A target on which the member does not exist has no variant of it.
      if (value.kind === "container" && !found && objects.length > 1) return [];
      const isDeclared = found?.member.kind === "const" || found?.member.kind === "function";
      const inner = isDeclared ? this.ofName(found) : leaves(memberValue(value, node.name));
      return after(conditions, inner);
    });
  }

  private ofCall(call: Call, env: Environment, written: WrittenArguments): Branch[] {
    const callees = this.ofNode(call.callee, env, written);
    if (!callees.some(({ value }) => value.kind === "function" && returnsType(value.member)))
      return leaves(evaluate(call, env));
    return callees.flatMap(({ value: callee, conditions }) => {
      if (callee.kind !== "function") return after(conditions, leaves(UNKNOWN));
      const { member, receiver } = callee;
      const nodes =
        receiver && call.callee.kind === "field"
          ? [call.callee.object, ...call.arguments]
          : call.arguments;
      const pairs = (member.parameters?.members ?? [])
        .slice(0, nodes.length)
        .map((parameter, index) => [parameter, nodes[index]!] as const);
      const inner = bind(
        callee,
        call.arguments.map((node) => () => evaluate(node, env)),
      );
      const texts = new Map(
        pairs.map(([{ name }, node]) => [name, written.get(textOf(node)) ?? textOf(node)]),
      );
      const results = this.ofResult(callee, inner, texts).map((branch) =>
        branch.named && branch.conditions.length > 0
          ? branch
          : {
              ...branch,
              named: undefined,
              instance: undefined,
              call: branch.call ?? { node: call, env },
              generics: [declarationOf(member, callee.env), ...branch.generics],
            },
      );
      return after(conditions, results);
    });
  }

  private under(
    conditions: readonly Condition[],
    node: Node,
    env: Environment,
    written: WrittenArguments,
  ): Branch[] {
    const branches = this.ofNode(node, env, written).map((branch) =>
      conditions.length > 0 && branch.conditions.length === 0
        ? { ...branch, chosen: { node, env } }
        : branch,
    );
    return after(conditions, branches);
  }

  /** A generic may call itself with tidied arguments. Going round again adds nothing. */
  private within(identity: object, walk: () => Branch[]): Branch[] {
    const isTooDeep = this.open.length >= MAX_DEPTH;
    if (isTooDeep || this.open.indexOf(identity) !== this.open.lastIndexOf(identity)) {
      this.cuts++;
      return isTooDeep ? leaves(UNKNOWN) : [];
    }
    this.open.push(identity);
    const branches = capped(walk());
    this.open.pop();
    return branches;
  }
}

function initializerOf(declaration: Declaration): Node | undefined {
  if (declaration.kind === "file") return undefined;
  if (declaration.kind === "member") {
    const { member } = declaration;
    const isWorthParsing = member.kind === "const" && !member.definedContainer;
    return isWorthParsing ? valueSyntax(member)?.expression : undefined;
  }
  const { node } = declaration;
  const binding = node.kind === "local" && node.isConst && !node.type ? node.parent : undefined;
  return binding?.kind === "binding" && binding.targets.length === 1 ? binding.value : undefined;
}

function leaves(value: Value): Branch[] {
  return optionsOf(value).map((option) => ({ conditions: [], value: option, generics: [] }));
}

function branchesOfEach<T>(items: readonly T[], walk: (item: T) => Branch[]): Branch[] {
  const branches = items.slice(0, MAX_BRANCHES).flatMap(walk);
  return capped(items.length > MAX_BRANCHES ? [...branches, ...leaves(UNKNOWN)] : branches);
}

/** The rest become one of which nothing is known, so that the first do not pass for all. */
function capped(branches: Branch[]): Branch[] {
  if (branches.length <= MAX_BRANCHES) return branches;
  return [...branches.slice(0, MAX_BRANCHES - 1), ...leaves(UNKNOWN)];
}

function after(conditions: readonly Condition[], branches: Branch[]): Branch[] {
  if (conditions.length === 0) return branches;
  return branches
    .map((branch) => ({ ...branch, conditions: [...conditions, ...branch.conditions] }))
    .filter((branch) => !areContradictory(branch.conditions));
}

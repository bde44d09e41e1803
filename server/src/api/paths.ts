// The walk from a module's root through its public names, best paths first.

import { identityOf } from "../resolve/evaluate/declaration";
import { qualifiedNameOf } from "../resolve/qualified-name";
import { MAX_NESTING } from "../syntax/limits";
import { isDeclaration, type Container, type Member } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import { spellingOfName } from "../syntax/tokens";
import type { Account, Body, Variant } from "./account";
import type { Allowance } from "./allowance";
import type { How } from "./used-types";

/** One name by which a module offers a declaration. */
export interface Published {
  /** The declaration that is written under that name: it may be an alias. */
  readonly account: Account;
  /** The module's name, and then each step, without `@""`. Unless it is nameable, they only make an address. */
  readonly names: readonly string[];
  /** As users write it. What they cannot name goes by its name in its file, such as `Reading.close`. */
  readonly path: string;
  readonly parent: Published | undefined;
  /** The body of the parent that it lies in. */
  readonly within: Body | undefined;
  /** Whether it, or a name on the way to it, is deprecated. */
  readonly isDeprecated: boolean;
  /** False for a private type that a public signature names, and for what lies in one or in an inline type. */
  readonly isNameable: boolean;
  /** Set for such a private type. A better way to it may be found until the walk ends. */
  reach?: Reach;
  /** The best name of what it stands for: itself, unless a better one came before. */
  readonly home: Published;
  /** Its bodies whose members are published below it. The others are so under a better name. */
  readonly entered: Body[];
  readonly children: Published[];
}

/** As in "returned by `kit.Oven.read`". */
export interface Reach {
  readonly how: How;
  readonly user: Published;
  /** The way on from `user` to a field. */
  readonly fields: readonly string[];
}

interface WalkLimits {
  /** Whether a file belongs to the module, unlike std and dependencies. */
  readonly owns: (file: SourceFile) => boolean;
  /** Whether a member is worth resolving. The default is that all are. */
  readonly admits?: (member: Member) => boolean;
  /** The same, for a test that needs the member resolved. */
  readonly keeps?: (account: Account) => boolean;
  /** Whether the members of a file that is no root are left out. */
  readonly stopsAtFiles?: boolean;
  readonly allowance?: Allowance;
  /** Takes in what authors hide. */
  readonly seesHidden?: boolean;
}

/** Why the names below a declaration were left out. */
export interface Omission {
  readonly account: Account;
  readonly cause: string;
}

/** A path ranks by the worst kind of step on it, and only then by its length. */
enum Tier {
  Plain,
  Instance,
  Variant,
  Deprecated,
  Unnameable,
}

interface Step {
  readonly tier: Tier;
  readonly depth: number;
  /** Aliases, renamings and forwarding generics on the way: they decide among paths of one length. */
  readonly detours: number;
  readonly path: string;
  readonly run: (step: Step) => Published | undefined;
}

interface Offer {
  readonly account: Account;
  readonly parent: Published;
  readonly within: Body;
  readonly from: Pick<Step, "tier" | "detours">;
}

/** Past the module's name, and the name of what the innermost bracket holds. */
const MAX_DEPTH = MAX_NESTING + 2;
/** A generic may offer itself without end. Past this depth, going round again is taken to add nothing. */
const MAX_CIRCLING_DEPTH = 24;
const MAX_NAMES = 300_000;

export class PathWalk {
  /** The first for each cause. */
  readonly omissions: Omission[] = [];
  private readonly homes = new Map<object, Published>();
  private readonly holders = new Map<Container, Map<Member | undefined, Published>>();
  /** By tier and depth. */
  private readonly waiting = new Map<number, Step[]>();
  /** The members of the bodies that the last step entered. */
  private readonly unoffered: Offer[] = [];
  private count = 0;
  private hasEnded = false;

  constructor(private readonly limits: WalkLimits) {}

  /** Adds a module's root, or with `parent`, a type that cannot be named. */
  add(account: Account, name: string, parent?: Published): void {
    const tier = parent ? Tier.Unnameable : Tier.Plain;
    this.offer(account, [name], parent, undefined, { tier, detours: 0 });
  }

  /** Adds what an inline type declares, which `parent` reaches through `fields`. */
  addInline(within: Body, parent: Published, fields: readonly string[]): void {
    if (!this.limits.owns(within.container.file)) return;
    this.limits.allowance?.takeMembers(within.container);
    const from = { tier: Tier.Unnameable, detours: 0 };
    for (const account of this.membersOf(within))
      if (this.keeps(account)) this.offer(account, [...fields, account.name], parent, within, from);
  }

  /** Each name as it is reached. A declaration's first is its best. */
  *names(): Generator<Published> {
    for (const published of this.namesWithPauses()) if (published) yield published;
  }

  /** The same, with a gap after each member that leads to another file, which may have cost a scan. */
  *namesWithPauses(): Generator<Published | undefined> {
    while (this.waiting.size > 0) {
      const rank = Math.min(...this.waiting.keys());
      const steps = this.waiting.get(rank)!;
      this.waiting.delete(rank);
      steps.sort(
        (a, b) => a.detours - b.detours || (a.path < b.path ? -1 : Number(a.path > b.path)),
      );
      for (const step of steps) {
        const published = step.run(step);
        for (const { account, parent, within, from } of this.unoffered.splice(0)) {
          if (!this.keeps(account)) continue;
          this.offer(account, [account.name], parent, within, from);
          if (account.target.location.file !== within.container.file) yield undefined;
        }
        if (published) yield published;
      }
    }
    this.hasEnded = true;
  }

  /** Whether `names` may yet give one that users can write. */
  get hasNames(): boolean {
    return !this.hasEnded;
  }

  /** The best name so far of what `account` stands for; of the instance that it lies in, if that has its own. */
  homeOf(account: Account): Published | undefined {
    const { target } = account;
    return this.homes.get(target) ?? this.homes.get(identityOf(target.declaration));
  }

  /** Whether `homeOf` has its last word. Several instances of a private generic each have a member. */
  isSettled({ target }: Account): boolean {
    const { env } = target.declaration;
    const home = this.homeOf(target);
    return (
      home !== undefined && (env === env.top || this.homes.has(target) || !liesInInstance(home))
    );
  }

  /** The name under which the members of `body` are published so far. */
  holderOf(body: Body): Published | undefined {
    const known = this.holders.get(body.container);
    const generic = body.instance && body.generics[0] && this.homeOf(body.generics[0]);
    if (generic?.isNameable && generic.entered.some((each) => each.container === body.container))
      return known?.get(body.instance) ?? generic;
    return known?.get(body.instance);
  }

  private offer(
    account: Account,
    steps: readonly string[],
    parent: Published | undefined,
    within: Body | undefined,
    from: Offer["from"],
  ): void {
    const names = parent ? parent.names.concat(steps) : steps;
    const name = steps.at(-1)!;
    if (names.length > MAX_CIRCLING_DEPTH && isCircling(parent)) return;
    if (names.length > MAX_DEPTH)
      return this.omit(account, `names nest more than ${MAX_NESTING} deep`);
    if (++this.count > MAX_NAMES)
      return this.omit(account, `there are more than ${MAX_NAMES.toLocaleString("en")} names`);
    const isBelowParent =
      parent === undefined ||
      from.tier < Tier.Unnameable ||
      (within && parent.entered.includes(within));
    const path = isBelowParent
      ? parent
        ? `${parent.path}.${spellingOfName(name)}`
        : name
      : nameInFile(account);
    const { target, chain, deprecation } = account;
    const isRenamed = target.member !== undefined && target.name !== name;
    const run = (step: Step): Published => {
      const isDeprecated = deprecation !== undefined || parent?.isDeprecated === true;
      const isNameable = step.tier < Tier.Unnameable;
      return this.publish(
        {
          account,
          names,
          path,
          parent,
          within,
          isDeprecated,
          isNameable,
          entered: [],
          children: [],
        },
        step,
      );
    };
    this.wait({
      tier: Math.max(from.tier, deprecation && parent ? Tier.Deprecated : Tier.Plain),
      depth: names.length,
      detours: from.detours + chain.length - 1 + Number(isRenamed),
      path,
      run,
    });
  }

  private omit(account: Account, cause: string): void {
    if (!this.omissions.some((each) => each.cause === cause))
      this.omissions.push({ account, cause });
  }

  private publish(facts: Omit<Published, "home">, step: Step): Published {
    const { account, parent } = facts;
    const { target } = account;
    const identity = identityOf(target.declaration);
    // Each instance of a generic has the members that are written in it, whoever else has them too.
    const earlier = this.homes.get(target === account ? target : identity);
    const published = facts as Published;
    Object.assign(published, { home: earlier ?? published });
    parent?.children.push(published);
    if (earlier) return published;
    this.homes.set(target, published);
    if (!this.homes.has(identity)) this.homes.set(identity, published);
    if (!this.limits.owns(target.location.file)) return published;

    const later = (tier: Tier, run: (step: Step) => void): void =>
      tier <= step.tier ? run(step) : this.wait({ ...step, tier, run: (late) => void run(late) });
    const { body, variants } = account;
    if (body?.instance) later(Tier.Instance, (late) => this.enter(published, body, late));
    else if (body) this.enter(published, body, step);
    for (const variant of variants)
      later(Tier.Variant, (late) => this.enterVariant(published, variant, late));
    return published;
  }

  private enterVariant(published: Published, { target, body }: Variant, step: Step): void {
    const identity = target && identityOf(target.target.declaration);
    if (identity && this.homes.has(identity)) return;
    // A branch that is written in another published declaration belongs to that one.
    const { owner } = body?.container ?? {};
    const writer = owner?.kind === "const" ? this.homes.get(owner) : undefined;
    if (writer && owner !== published.account.target.member) return;
    if (identity && this.limits.owns(target.target.location.file))
      this.homes.set(identity, published);
    if (body) this.enter(published, body, step);
  }

  private enter(published: Published, body: Body, step: Step): void {
    const { container, instance, generics } = body;
    if (container.kind === "error-set" || !this.limits.owns(container.file)) return;
    if (this.limits.stopsAtFiles && !container.owner && published.parent) return;
    // An instance's page lists its members, wherever they are published.
    this.limits.allowance?.takeMembers(container);
    const { member } = published.account.target;
    const isItsOwn = member?.kind === "function" || (!instance && isWrittenIn(container, member));
    if (!isItsOwn && this.holderOf(body)) return;
    const known = this.holders.get(container) ?? new Map<Member | undefined, Published>();
    if (!known.has(instance)) this.holders.set(container, known.set(instance, published));
    published.entered.push(body);
    // A file that a generic takes as an argument has no other name.
    if (!container.owner && !this.homes.has(container.file))
      this.homes.set(container.file, published);
    const from = { tier: step.tier, detours: step.detours + generics.length };
    for (const account of this.membersOf(body))
      this.unoffered.push({ account, parent: published, within: body, from });
  }

  private membersOf(body: Body): Account[] {
    const { admits } = this.limits;
    const members = admits ? body.membersWhere(admits) : body.allMembers;
    return members.filter(({ member }) => member!.isPublic && isDeclaration(member!));
  }

  /** It may cost the scan of a file, so it is asked of one member at a time. */
  private keeps(account: Account): boolean {
    const { seesHidden, keeps } = this.limits;
    return (seesHidden || !account.isHidden) && keeps?.(account) !== false;
  }

  private wait(step: Step): void {
    const rank = step.tier * (MAX_DEPTH + 1) + step.depth;
    const steps = this.waiting.get(rank);
    if (steps) steps.push(step);
    else this.waiting.set(rank, [step]);
  }
}

export function nameInFile({ member, name }: Account): string {
  return member ? qualifiedNameOf(member) : name;
}

function isCircling(published: Published | undefined): boolean {
  const seen = new Set<object>();
  for (let each = published; each; each = each.parent) {
    const identity = identityOf(each.account.declaration);
    if (seen.has(identity)) return true;
    seen.add(identity);
  }
  return false;
}

function isWrittenIn(container: Container, member: Member | undefined): boolean {
  return member !== undefined && container.owner === member;
}

function liesInInstance({ within, parent }: Published): boolean {
  return within?.instance !== undefined || (parent !== undefined && liesInInstance(parent));
}

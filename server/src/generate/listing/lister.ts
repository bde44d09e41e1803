// Decides where each container is spelled out: on its own file's page if that has one, and else at
// the first name that leads to it.

import type { Account, Body, Variant } from "../../api/account";
import type { OwnFiles } from "../../api/own-files";
import { isPublicApi } from "../../resolve/public-api";
import { MAX_NESTING } from "../../syntax/limits";
import type { Container, Member } from "../../syntax/outline";
import type { SourceFile } from "../../syntax/source-file";
import { contains } from "../../syntax/span";
import { CATEGORIES, categoryOf } from "./categories";
import type { Inside, Listed } from "./listed";

export interface ListerOptions {
  readonly pages: ReadonlySet<SourceFile>;
  readonly own: OwnFiles;
  readonly includePrivate?: boolean;
  /** Leaves out the members that fail it. */
  readonly admits?: (member: Account) => boolean;
  /** The declaration that gives a generic its best public name, if it has one. */
  readonly bestNameOf?: (generic: Account) => Account | undefined;
}

const RANKS = Object.keys(CATEGORIES);

export class Lister {
  /** The own files that public names stand for. */
  readonly exportedFiles = new Set<SourceFile>();
  private readonly reexported = new Set<Member>();
  /** For each container, the instances and forwarding generics that spell it out. */
  private readonly made = new Map<Container, Set<Member | undefined>>();
  /** Breadth first, so that the shortest of a container's names is the one that spells it out. */
  private unfilled: { inside: Inside; depth: number }[] = [];

  constructor(private readonly options: ListerOptions) {}

  insideOf(body: Body): Inside {
    return this.finished(this.started(body, 0));
  }

  /** One declaration with all inside it. */
  entryOf(account: Account): Listed {
    if (account.member) return this.finished(this.listed(account, 0, true));
    const inside = this.insideOf(account.body!);
    const category = account.kind === "module" ? "imports" : "structs";
    const none = { parameters: [], written: [], variants: [] };
    return { account, shown: account, category, isMereName: false, inside, ...none };
  }

  private finished<T>(result: T): T {
    for (const { inside, depth } of this.unfilled) this.fill(inside, depth);
    this.unfilled = [];
    return result;
  }

  private started(body: Body, depth: number): Inside {
    const inside = { body, fields: [], members: [] };
    if (depth <= MAX_NESTING) this.unfilled.push({ inside, depth });
    return inside;
  }

  private fill({ body, fields, members }: Inside, depth: number): void {
    const { includePrivate, pages, admits = () => true } = this.options;
    for (const field of body.fields)
      if (admits(field)) fields.push(this.listed(field, depth, false));
    const withPrivate = includePrivate && pages.has(body.container.file) && !body.instance;
    for (const member of withPrivate ? body.allMembers : body.members)
      if (admits(member)) members.push(this.listed(member, depth, member.isPublic));
    members.sort((a, b) => RANKS.indexOf(a.category) - RANKS.indexOf(b.category));
  }

  private listed(account: Account, depth: number, isExport: boolean): Listed {
    const { target } = account;
    const isAlias = target !== account;
    const shown = isAlias && isExport ? this.shownFor(account) : account;
    const isSpelledOut = !isAlias || (shown === target && this.claims(target.member!));
    const { body, variants } =
      isSpelledOut || isExport ? account : { body: undefined, variants: [] };
    const written = (isSpelledOut ? shown.writtenBodies : []).map((each) =>
      this.started(each, depth + 1),
    );
    const spell = (each: Body | undefined, variant?: Variant): Inside | undefined => {
      if (each === undefined) return undefined;
      const inPlace = written.find((inside) => inside.body.container === each.container);
      if (inPlace || !(isExport || this.options.includePrivate)) return inPlace;
      const isNew = this.takes(each, account, variant?.target ?? target, isSpelledOut || !!variant);
      return isNew ? this.started(each, depth + 1) : undefined;
    };
    return {
      account,
      shown,
      category: categoryOf(account, shown),
      isMereName: isAlias && (!isExport || liesWithin(account, target)),
      parameters:
        shown.member!.kind === "function"
          ? shown.parameters.map((each) => this.listed(each, depth, false))
          : [],
      written,
      inside: spell(body),
      variants: variants.map((variant) => ({ variant, inside: spell(variant.body, variant) })),
    };
  }

  /** A second name for a type that the reader finds nearby, or in another library, stays an alias. */
  private shownFor(alias: Account): Account {
    const { target } = alias;
    const { member } = target;
    if (member === undefined) return alias;
    if (member.kind === "function") return target;
    const isNearby = member.file === alias.location.file && this.isOnOwnPage(member);
    const isForeign = alias.kind !== "constant" && !this.options.own.has(member.file);
    return isNearby || isForeign || liesWithin(alias, target) ? alias : target;
  }

  private claims(member: Member): boolean {
    if (this.isOnOwnPage(member) || this.reexported.has(member)) return false;
    this.reexported.add(member);
    return member.regions.length === 0 || this.options.own.has(member.file);
  }

  /** Whether a body that is written somewhere else is to be spelled out under `holder`, which reaches it as `name`. */
  private takes(body: Body, holder: Account, name: Account, isAllowed: boolean): boolean {
    const { container, generics, instance } = body;
    const { owner, file } = container;
    if (!this.options.own.has(file) || container.kind === "error-set") return false;
    if (owner === undefined && name.isPublic) this.exportedFiles.add(file);
    if (owner === undefined || !isAllowed) return false;
    const [generic] = generics;
    if (generic === undefined && owner.definedContainer === container) return this.claims(owner);
    const isInstance = name.target.member?.kind !== "function";
    if (isInstance && generic && this.isDocumented(generic)) return false;
    // It came as an argument, or is written in a branch of a declaration that has its own entry.
    if (generic === undefined && (owner.kind === "function" || this.isOnOwnPage(owner)))
      return false;
    if (isInstance && instance && instance !== holder.member && this.isOnOwnPage(instance))
      return false;
    const key = isInstance ? instance : name.target.member;
    const known = this.made.get(container) ?? new Set();
    if (known.has(key)) return false;
    this.made.set(container, known.add(key));
    return true;
  }

  private isDocumented(generic: Account): boolean {
    if (this.isOnOwnPage(generic.member!)) return true;
    const name = this.options.bestNameOf?.(generic)?.member;
    return name !== undefined && this.isOnOwnPage(name);
  }

  private isOnOwnPage(member: Member): boolean {
    const { pages, includePrivate } = this.options;
    return pages.has(member.file) && (includePrivate === true || isPublicApi(member));
  }
}

/** As `const Self = @This();` does. */
function liesWithin(alias: Account, { member, location }: Account): boolean {
  if (location.file !== alias.location.file) return false;
  return member === undefined || contains(member, alias.member!.start);
}

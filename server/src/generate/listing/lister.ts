// Decides where each container is spelled out: on its own file's page if that has one, and else at
// the first name that leads to it.

import { accountOf, type Account, type Body } from "../../api/account";
import type { Publication } from "../../api/publication";
import { declarationOf } from "../../resolve/evaluate/declaration";
import { isPublicApi } from "../../resolve/public-api";
import { MAX_NESTING } from "../../syntax/limits";
import { isFieldLike, type Container, type Member } from "../../syntax/outline";
import type { SourceFile } from "../../syntax/source-file";
import { contains } from "../../syntax/span";
import { CATEGORIES, categoryOf } from "./categories";
import type { Inside, Listed, Whereabouts } from "./listed";

interface ListerOptions {
  readonly pages: ReadonlySet<SourceFile>;
  readonly publication: Publication;
  readonly includePrivate?: boolean;
  /** The declaration that gives a generic its best public name, if it has one. */
  readonly bestNameOf?: (generic: Account) => Account | undefined;
}

const NONE: never[] = [];
const RANKS = Object.keys(CATEGORIES);

export class Lister {
  private readonly reexported = new Set<Member>();
  /** For each container, the instances and forwarding generics that spell it out. */
  private readonly holders = new Map<Container, Map<Member | undefined, Account>>();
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
    return {
      account,
      shown: account,
      category,
      isMereName: false,
      isSpelledOut: true,
      docs: account.docs,
      inside,
      ...none,
    };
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
    const { includePrivate, pages, publication } = this.options;
    for (const field of body.fields) fields.push(this.listed(field, depth, false));
    const withPrivate = includePrivate && pages.has(body.container.file) && !body.instance;
    for (const member of withPrivate ? body.allMembers : body.members)
      if (publication.offers(member)) members.push(this.listed(member, depth, member.isPublic));
    members.sort((a, b) => RANKS.indexOf(a.category) - RANKS.indexOf(b.category));
  }

  private listed(account: Account, depth: number, isExport: boolean): Listed {
    if (isPlainField(account.member!)) return plainEntryOf(account);
    const { target } = account;
    const isAlias = target !== account;
    const shown = isAlias && isExport ? this.shownFor(account) : account;
    const isSpelledOut = !isAlias || (shown === target && this.claims(target.member!));
    const { body, variants } =
      isSpelledOut || isExport ? account : { body: undefined, variants: [] };
    const written = (isSpelledOut ? shown.writtenBodies : []).map((each) =>
      this.started(each, depth + 1),
    );
    const placeOf = (each: Body | undefined, name: Account): Whereabouts => {
      if (each === undefined) return {};
      const inside = written.find(({ body }) => body.container === each.container);
      if (inside || !(isExport || this.options.includePrivate)) return { inside };
      const holder = this.holderOf(each, isSpelledOut ? account : undefined, name);
      return holder === true ? { inside: this.started(each, depth + 1) } : { holder };
    };
    const isMereName = isAlias && (!isExport || liesWithin(account, target));
    const parameters =
      shown.member!.kind === "function"
        ? shown.parameters.map((each) => this.listed(each, depth, false))
        : [];
    const { inside, holder } = placeOf(body, target);
    return {
      account,
      shown,
      category: categoryOf(account, shown),
      isMereName,
      isSpelledOut,
      docs: isMereName ? account.ownDocs : this.docsOf(account),
      parameters,
      written,
      inside,
      holder,
      variants: variants.map((variant) => ({
        variant,
        ...placeOf(variant.body, variant.target ?? target),
      })),
    };
  }

  /** A second name for a type that the reader finds nearby, or in another library, stays an alias. */
  private shownFor(alias: Account): Account {
    const { target } = alias;
    const { member } = target;
    if (member === undefined) return alias;
    if (member.kind === "function") return target;
    const isNearby = member.file === alias.location.file && this.isOnOwnPage(member);
    const isForeign = alias.kind !== "constant" && !this.options.publication.owns(member.file);
    return isNearby || isForeign || liesWithin(alias, target) ? alias : target;
  }

  private claims(member: Member): boolean {
    if (this.isOnOwnPage(member) || this.reexported.has(member)) return false;
    this.reexported.add(member);
    return member.regions.length === 0 || this.options.publication.owns(member.file);
  }

  /** What another library says of its generic is no account of an instance here. */
  private docsOf(account: Account): Account["docs"] {
    const { docs, writtenDocs } = account;
    return docs === writtenDocs || docs.every(({ file }) => this.options.publication.owns(file))
      ? docs
      : [];
  }

  /**
   * The declaration under which a body is spelled out; or true if it has no place yet, and takes that
   * of `offer`, which reaches it as `name`.
   */
  private holderOf(
    body: Body,
    offer: Account | undefined,
    name: Account,
  ): Account | true | undefined {
    const { container, generics, instance } = body;
    const { owner, file } = container;
    if (!this.options.publication.owns(file) || container.kind === "error-set") return undefined;
    if (owner === undefined) return body.owner;
    const [generic] = generics;
    if (generic === undefined && owner.definedContainer === container)
      return offer && this.claims(owner) ? true : body.owner;
    const isInstance = name.target.member?.kind !== "function";
    if (isInstance && generic && this.isDocumented(generic)) return generic;
    // It came as an argument, or is written in a branch of a declaration that has its own entry.
    if (generic === undefined && (owner.kind === "function" || this.isOnOwnPage(owner)))
      return body.owner;
    if (isInstance && instance && instance !== offer?.member && this.isOnOwnPage(instance))
      return accountOf(declarationOf(instance, name.declaration.env.top));
    const key = isInstance ? instance : name.target.member;
    const holders = this.holders.get(container) ?? new Map<Member | undefined, Account>();
    if (holders.has(key) || offer === undefined) return holders.get(key);
    this.holders.set(container, holders.set(key, offer));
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

/** Most entries are fields, tags and parameters with no container written in them. */
function isPlainField(member: Member): boolean {
  return isFieldLike(member) && member.regions.length === 0;
}

function plainEntryOf(account: Account): Listed {
  return {
    account,
    shown: account,
    category: "constants",
    isMereName: false,
    isSpelledOut: true,
    docs: account.docs,
    parameters: NONE,
    written: NONE,
    inside: undefined,
    holder: undefined,
    variants: NONE,
  };
}

/** As `const Self = @This();` does. */
function liesWithin(alias: Account, { member, location }: Account): boolean {
  if (location.file !== alias.location.file) return false;
  return member === undefined || contains(member, alias.member!.start);
}

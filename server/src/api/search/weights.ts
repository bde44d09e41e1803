// How likely each name is to be wanted. All of it comes from the code, so it holds for any library.

import { basename } from "node:path";
import type { Account } from "../account";
import type { Published } from "../paths";
import type { Usage } from "./usage";

const POINTS = {
  type: 1,
  function: 0.7,
  errorSet: -0.7,
  field: -3,
  docs: 0.6,
  /** For each step below the module. */
  depth: -0.3,
  secondName: -0.7,
  secondPath: -2.5,
  deprecated: -3,
  unnameable: -1.5,
  fame: 4,
  fameOfOwner: 2,
  binding: -3.5,
};
/** A name may be a little better known than what it lies in. */
const MAX_LEAD = 0.15;
/** A smaller namespace is not judged by its style. */
const MIN_FAMILY = 20;
const C_STYLE = /^[A-Z][A-Z\d_]+$|_t$|^_/;

/** What is known of one name, until the module's code has been read. */
export class Standing {
  /** The best name of the same declaration, if this is another. */
  home?: Standing;
  private fame = 0;
  private family = 0;
  private bindings = 0;
  private bindingShare = 0;

  private constructor(
    readonly entry: { readonly name: string; weight: number },
    private readonly parent: Standing | undefined,
    private readonly base: number,
    /** Whether code names it after a value, and not only after its owner's name. */
    private readonly isMethod: boolean,
    /** The name of the file that it is. */
    private readonly file?: string,
  ) {}

  static of(
    entry: Standing["entry"],
    published: Published,
    parent: Standing | undefined,
    base = 0,
  ): Standing {
    const { account, home, within, names } = published;
    const { kind, target } = account;
    entry.weight = base + pointsOfKind(account) + POINTS.depth * (names.length - 1);
    if (account.docs.length > 0) entry.weight += POINTS.docs;
    if (published.isDeprecated) entry.weight += POINTS.deprecated;
    if (!published.isNameable) entry.weight += POINTS.unnameable;
    if (home !== published)
      entry.weight += home.account.name === account.name ? POINTS.secondPath : POINTS.secondName;
    const file = target.member ? undefined : basename(target.location.file.path, ".zig");
    const isMethod =
      kind === "function" && within !== undefined && published.parent?.account.kind !== "module";
    const standing = new Standing(entry, parent, base, isMethod, file);
    const isBinding = Number(isForeign(account));
    for (let outer = parent; outer; outer = outer.parent) {
      outer.family++;
      outer.bindings += isBinding;
    }
    return standing;
  }

  watch(usage: Usage): void {
    if (this.parent) usage.watch(this.parent.entry.name, this.entry.name);
    if (this.file) usage.watch("", this.file);
  }

  /** Uses under any of its names count for its best one too. */
  count(usage: Usage): void {
    const { entry, parent, file, home } = this;
    const asMember = parent ? usage.fameOf(entry.name, parent.entry.name) : 1;
    const anywhere = this.isMethod ? usage.fameOf(entry.name) : 0;
    this.fame = Math.max(asMember, anywhere, file ? usage.fameOf(file, "") : 0);
    if (home?.entry.name === entry.name) home.fame = Math.max(home.fame, this.fame);
  }

  /** To be called for owners first, after all have been counted. */
  settle(): void {
    const { parent } = this;
    if (parent === undefined) return;
    this.fame = Math.min(this.fame, parent.fame + (this.isMethod ? 0 : MAX_LEAD));
    const own = this.family >= MIN_FAMILY ? this.bindings / this.family : 0;
    this.bindingShare = Math.max(own, parent.bindingShare);
    const fame = POINTS.fame * this.fame + POINTS.fameOfOwner * parent.fame;
    this.entry.weight = rounded(this.entry.weight + fame + POINTS.binding * this.bindingShare);
  }

  /** Once it has settled. */
  weightOfField(hasDocs: boolean): number {
    const own = this.entry.weight - this.base;
    return rounded(this.base + Math.min(own, own / 2) + POINTS.field + (hasDocs ? POINTS.docs : 0));
  }
}

/** A site's index holds the same numbers, so it ranks the same. */
function rounded(weight: number): number {
  return Math.round(weight * 100) / 100;
}

function pointsOfKind({ kind }: Account): number {
  if (kind === "function") return POINTS.function;
  if (kind === "error-set") return POINTS.errorSet;
  return kind === "constant" || kind === "variable" ? 0 : POINTS.type;
}

/** Bindings keep the style of C, link to it, or differ from one system to the next. */
function isForeign({ name, target, variants }: Account): boolean {
  const { member } = target;
  if (C_STYLE.test(name) || variants.length > 0) return true;
  if (member === undefined) return false;
  const end =
    Math.min(member.regions[0]?.start ?? member.end, member.start + 200) + "extern".length;
  return member.file.text.slice(member.start, end).includes("extern");
}

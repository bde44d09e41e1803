// What some modules publish: every public name that its author does not hide, and the private types
// that those lead to. Pages, JSON, show, search, coverage and missing-docs all read it.

import type { Environment } from "../resolve/evaluate/environment";
import { isDeclaration } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import { spellingOfName } from "../syntax/tokens";
import type { LoadedModule } from "../workspace/imports/module-root";
import { accountOf, type Account, type Body } from "./account";
import type { Allowance } from "./allowance";
import { Concealment } from "./concealment";
import { OwnFiles } from "./own-files";
import { nameInFile, PathWalk, type Omission, type Published, type Reach } from "./paths";
import { privateWordsIn, usesOf } from "./used-types";

export type { Omission, Published, Reach };

export interface PublicationOptions {
  /** What such a file declares is left out, under any name. It does not hold for a root. */
  readonly isExcluded?: (path: string) => boolean;
  /** Refuses more than the pages of one run can hold. */
  readonly allowance?: Allowance;
  /** Takes only what is written in the roots. */
  readonly staysInRoots?: boolean;
  /** Enters no file but the roots, though it takes what they re-export from one. */
  readonly stopsAtFiles?: boolean;
  /** The names that fail it are left out, with all below them. */
  readonly keeps?: (account: Account) => boolean;
  /** The same for the types that no name leads to. */
  readonly keepsUnnameable?: (type: Account) => boolean;
}

/** It is walked as far as it is asked, and must not outlive the question of `env`. */
export class Publication {
  private readonly roots: ReadonlySet<SourceFile>;
  private readonly own: Pick<OwnFiles, "has">;
  private readonly walk: PathWalk;
  private readonly found: Published[] = [];
  private readonly unread: Generator<Published | undefined>;
  private readonly excluded = new Map<SourceFile, boolean>();

  constructor(
    modules: readonly LoadedModule[],
    private readonly env: Environment,
    private readonly options: PublicationOptions = {},
  ) {
    const { staysInRoots, stopsAtFiles, keeps, allowance } = options;
    this.roots = new Set(modules.map(({ file }) => file));
    this.own = staysInRoots ? this.roots : new OwnFiles(env.workspace, [...this.roots]);
    this.walk = new PathWalk({
      owns: (file) => this.owns(file),
      keeps: (account) => this.offers(account) && keeps?.(account) !== false,
      stopsAtFiles,
      allowance,
    });
    for (const file of this.roots) allowance?.takeFile(file);
    for (const { name, file } of modules)
      this.walk.add(accountOf({ kind: "file", file, env }), name);
    this.unread = this.everything();
  }

  /** Best first: the roots, short paths before long, then deprecated ones, then what cannot be named. */
  *names(): Generator<Published> {
    for (const published of this.namesWithPauses()) if (published) yield published;
  }

  /** The same, with a gap after each step that may have cost the scan of a file. */
  *namesWithPauses(): Generator<Published | undefined> {
    for (let index = 0; index < this.found.length || this.advance();)
      yield index < this.found.length ? this.found[index++] : undefined;
  }

  /** The roots, and then each file that a chain of public names leads to, under any condition. */
  files(): SourceFile[] {
    const files = new Set(this.roots);
    for (const { entered, isNameable } of [...this.names()])
      for (const { container } of isNameable ? entered : [])
        if (container.owner === undefined) files.add(container.file);
    return [...files];
  }

  /** Where a limit has cut the walk short so far. */
  get omissions(): readonly Omission[] {
    return this.walk.omissions;
  }

  /** The best name of what `account` stands for. For a variant, that may be the name which chooses it. */
  homeOf(account: Account): Published | undefined {
    while (this.walk.homeOf(account) === undefined && this.advance());
    return this.walk.homeOf(account);
  }

  /** As `homeOf`, for what users can name. It never looks for the types that they cannot. */
  bestNameOf(account: Account): Published | undefined {
    while (!this.walk.isSettled(account) && this.walk.hasNames && this.advance());
    const home = this.walk.homeOf(account);
    return home?.isNameable ? home : undefined;
  }

  /** The name under which the members of `body` are published; for an instance, that may be its generic. */
  holderOf(body: Body): Published | undefined {
    while (this.walk.holderOf(body) === undefined && this.advance());
    return this.walk.holderOf(body);
  }

  /** Whether a file is the package's and is not excluded, unlike those of std and of dependencies. */
  owns(file: SourceFile): boolean {
    return this.own.has(file) && !this.isExcluded(file);
  }

  /** Whether a member of a published body is published with it. */
  offers(account: Account): boolean {
    if (account.isHidden) return false;
    return !this.options.isExcluded || !this.isExcluded(account.target.location.file);
  }

  private isExcluded(file: SourceFile): boolean {
    const { isExcluded } = this.options;
    if (isExcluded === undefined || this.roots.has(file)) return false;
    if (!this.excluded.has(file))
      this.excluded.set(file, isExcluded(file.path) && this.own.has(file));
    return this.excluded.get(file)!;
  }

  private advance(): boolean {
    const next = this.unread.next();
    if (next.value) this.found.push(next.value as Published);
    return !next.done;
  }

  private *everything(): Generator<Published | undefined> {
    yield* this.walk.namesWithPauses();
    const concealment = new Concealment(this.env);
    for (const { account } of this.found) concealment.read(account.location.file);
    const taken = new Set(this.found.map(({ names }) => names.join(".")));
    const words = this.options.staysInRoots
      ? new Set([...this.roots].flatMap(privateWordsIn))
      : undefined;
    const refused = new Set<Account>();
    const hasName = (account: Account): boolean => this.walk.homeOf(account)?.isNameable === true;
    const isWanted = (type: Account): boolean =>
      (type.member === undefined || isDeclaration(type.member)) &&
      this.owns(type.location.file) &&
      !concealment.covers(type, hasName) &&
      this.options.keepsUnnameable?.(type) !== false;

    for (const user of this.found) {
      const { file } = user.account.target.location;
      if (user.home !== user || !this.owns(file)) continue;
      concealment.read(file);
      const { types, bodies } = usesOf(user.account, user.entered, words);
      for (const { type, how, fields } of types) {
        const reach = { how, user, fields };
        const home = this.walk.homeOf(type);
        if (home?.reach && rankOf(reach) < rankOf(home.reach)) home.reach = reach;
        if (home || refused.has(type)) continue;
        refused.add(type);
        if (!isWanted(type)) continue;
        const parent = (type.parent && this.walk.homeOf(type.parent)) ?? user.parent ?? user;
        this.walk.add(type, freeName(type.name, parent, taken), parent);
        for (const published of this.walk.namesWithPauses()) {
          if (published?.account === type && !published.within) published.reach = reach;
          yield published;
        }
      }
      for (const { body, fields } of bodies) this.walk.addInline(body, user, fields);
      if (bodies.length > 0) yield* this.walk.namesWithPauses();
      if (user.entered.length > 0) yield undefined;
    }
  }
}

/** What `reach` leads from, such as `kit.Oven.read`. `path` is that of its user. */
export function pathOfReach({ user, fields }: Reach, path = user.path): string {
  return [path, ...fields.filter((name) => name !== "").map(spellingOfName)].join(".");
}

/** A name that `show` takes: its path, or for what has none, `src/kiln.zig:Reading`. */
export function lookUpNameOf(published: Published, showPath: (path: string) => string): string {
  return published.isNameable ? published.path : placeNameOf(published.account, showPath);
}

export function placeNameOf(account: Account, showPath: (path: string) => string): string {
  const file = showPath(account.location.file.path);
  return account.member ? `${file}:${nameInFile(account)}` : file;
}

/** Readers first want to know how to get one. */
function rankOf({ how, user }: Reach): number {
  return 2 * Number(!user.isNameable) + Number(how !== "returned by");
}

/** Two private types may share a name, and each needs an address. */
function freeName(wanted: string, parent: Published, taken: Set<string>): string {
  const prefix = parent.names.join(".");
  let name = wanted;
  for (let count = 2; taken.has(`${prefix}.${name}`); count++) name = `${wanted}_${count}`;
  taken.add(`${prefix}.${name}`);
  return name;
}

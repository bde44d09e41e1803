// The graph of what some modules publish: every public name, and the private types that those lead to.

import type { Environment } from "../resolve/evaluate/environment";
import { isDeclaration } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import { accountOf, type Account, type Body } from "./account";
import { OwnFiles } from "./own-files";
import { PathWalk, type Published } from "./paths";
import { typesUsedBy } from "./used-types";

export type { Published };

/** A module with its root file read. */
export interface LoadedModule {
  readonly name: string;
  readonly file: SourceFile;
}

/** It is walked as far as it is asked, and must not outlive the question of `env`. */
export class Publication {
  private readonly own: OwnFiles;
  private readonly walk: PathWalk;
  private readonly found: Published[] = [];
  private readonly unread: Generator<Published>;

  /** With `keeps`, the names that fail it are left out, with all below them. */
  constructor(
    modules: readonly LoadedModule[],
    env: Environment,
    keeps?: (account: Account) => boolean,
  ) {
    this.own = new OwnFiles(
      env.workspace,
      modules.map(({ file }) => file),
    );
    this.walk = new PathWalk({ owns: (file) => this.owns(file), keeps });
    for (const { name, file } of modules)
      this.walk.add(accountOf({ kind: "file", file, env }), name);
    this.unread = this.everything();
  }

  /** Best first: the roots, short paths before long, then deprecated ones, then what cannot be named. */
  *names(): Generator<Published> {
    for (let index = 0; index < this.found.length || this.advance(); index++)
      yield this.found[index]!;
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

  /** Whether the roots reach a file by its name, unlike those of std and of dependencies. */
  owns(file: SourceFile): boolean {
    return this.own.has(file);
  }

  private advance(): boolean {
    const next = this.unread.next();
    if (!next.done) this.found.push(next.value);
    return !next.done;
  }

  private *everything(): Generator<Published> {
    const added = new Set<Account>();
    const taken = new Set<string>();
    yield* this.walk.names();
    for (const user of this.found) taken.add(user.path);
    for (const user of this.found) {
      if (user.home !== user || !this.owns(user.account.target.location.file)) continue;
      for (const type of typesUsedBy(user.account, user.entered)) {
        if (this.walk.homeOf(type) || added.has(type) || !this.owns(type.location.file)) continue;
        if (type.member && !isDeclaration(type.member)) continue;
        added.add(type);
        const parent = (type.parent && this.walk.homeOf(type.parent)) ?? user.parent ?? user;
        let { name } = type;
        for (let count = 2; taken.has(`${parent.path}.${name}`); count++)
          name = `${type.name}_${count}`;
        taken.add(`${parent.path}.${name}`);
        this.walk.add(type, name, parent);
        yield* this.walk.names();
      }
    }
  }
}

import { dirname } from "node:path";
import { accountOf, type Account } from "./account";
import { modulesAround, publicPathOf } from "./public-path";
import { nameInFile } from "./paths";
import { pathOfReach, Publication, type LoadedModule, type Reach } from "./publication";
import { isTypeKind } from "./used-types";
import type { Environment } from "../resolve/evaluate/environment";
import type { SourceFile } from "../syntax/source-file";
import { spellingOfName } from "../syntax/tokens";
import { moduleNameOf } from "./module-name";

export interface NamingOptions {
  /** The root of the files' module, unless it has no `name` and is part of a module of build.zig. */
  readonly root?: SourceFile;
  /** Its name. The default is build.zig's for it, and then its file's. */
  readonly name?: string;
  /** No path of a function or a value will be asked for. */
  readonly onlyTypes?: boolean;
  /** Only a few paths will be asked for. */
  readonly isBrief?: boolean;
  readonly isExcluded?: (path: string) => boolean;
}

/** The public paths for a set of pages. */
export class Naming {
  readonly modules: readonly LoadedModule[];
  /** Only where a root has a page: for a few files of a large module, searching for each name is quicker. */
  readonly publication: Publication | undefined;

  constructor(
    files: readonly SourceFile[],
    env: Environment,
    { root, name, isBrief, onlyTypes, isExcluded }: NamingOptions,
  ) {
    const found = new Map<SourceFile, LoadedModule>();
    for (const file of files)
      for (const module of modulesAround(file, env)) found.set(module.file, module);
    const listed = [...found.values()].filter(({ file }) => files.includes(file));
    let modules = listed.length > 0 ? listed : [...found.values()];
    const isKnown = (file: SourceFile): boolean =>
      publicPathOf(accountOf({ kind: "file", file, env }), { modules }) !== undefined;
    if (root && (name !== undefined || !isKnown(root))) {
      const built = env.workspace.modules.rootModulesOf(dirname(root.path));
      const artifact = built.find(({ path }) => path === root.path)?.name;
      modules = [{ name: name ?? artifact ?? moduleNameOf(root.path), file: root }];
    }
    this.modules = modules;
    if (!isBrief && modules.some(({ file }) => files.includes(file)))
      this.publication = new Publication(modules, env, {
        keeps: onlyTypes ? mayBeType : undefined,
        isExcluded,
      });
  }

  /** None for what users cannot name, and for what is another module's. */
  pathOf(account: Account): string | undefined {
    const { publication, modules } = this;
    if (publication === undefined)
      return modules.length > 0 ? publicPathOf(account, { modules })?.path : undefined;
    const { kind, parent, name } = account;
    if (kind === "parameter") return undefined;
    if (kind !== "field" && kind !== "tag" && kind !== "error")
      return publication.bestNameOf(account)?.path;
    const outer = name === "" ? undefined : this.pathOf(parent!);
    return outer && `${outer}.${spellingOfName(name)}`;
  }

  /** What a type that cannot be named is reached from, such as `kit.Oven.read`. */
  pathOfReach(reach: Reach): string {
    const { account } = reach.user;
    return pathOfReach(reach, this.pathOf(account) ?? nameInFile(account));
  }

  /** The declaration that is written under the best name of `account`. */
  bestNameOf(account: Account): Account | undefined {
    return this.publication?.bestNameOf(account)?.account;
  }
}

function mayBeType({ kind }: Account): boolean {
  return kind === "module" || isTypeKind(kind);
}

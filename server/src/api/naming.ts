import { dirname } from "node:path";
import type { LoadedModule } from "../workspace/imports/module-root";
import { accountOf, type Account } from "./account";
import { modulesAround, publicPathOf } from "./public-path";
import { nameInFile } from "./paths";
import { pathOfReach, Publication, type PublicationOptions, type Reach } from "./publication";
import { isTypeKind } from "./used-types";
import type { Environment } from "../resolve/evaluate/environment";
import type { SourceFile } from "../syntax/source-file";
import { spellingOfName } from "../syntax/tokens";
import { moduleNameOf } from "./module-name";

export interface NamingOptions extends Pick<PublicationOptions, "isExcluded" | "allowance"> {
  /** The root of the files' module, unless it has no `name` and is part of a module of build.zig. */
  readonly root?: SourceFile;
  /** Its name. The default is build.zig's for it, and then its file's. */
  readonly name?: string;
  /** No path of a function or a value will be asked for. */
  readonly onlyTypes?: boolean;
  /** Only a few paths will be asked for. */
  readonly isBrief?: boolean;
}

const MAX_FAR_SEARCHES = 100;

/** The public paths for a set of pages. */
export class Naming {
  readonly modules: readonly LoadedModule[];
  /** Only where a root has a page: for a few files of a large module, searching for each name is quicker. */
  readonly publication: Publication | undefined;

  private readonly searched = new Map<Account, string | undefined>();
  private farSearches = 0;
  private whole: Publication | undefined;
  private readonly outer: Publication | undefined;

  constructor(
    private readonly files: readonly SourceFile[],
    private readonly env: Environment,
    { root, name, isBrief, onlyTypes, isExcluded, allowance }: NamingOptions,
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
    const exported = root || modules.length === 0 ? [] : exportedAround(files[0]!, env);
    // Users know an inner module by the name under which an exported one offers it.
    const isInner = ({ file }: LoadedModule): boolean =>
      !exported.some((each) => each.file === file);
    if (exported.length > 0 && modules.some(isInner)) this.outer = new Publication(exported, env);
    this.modules = modules;
    if (!isBrief && modules.some(({ file }) => files.includes(file)))
      this.publication = new Publication(modules, env, {
        keeps: onlyTypes ? mayBeType : undefined,
        isExcluded,
        allowance,
      });
  }

  /** None for what users cannot name, and for what is another module's. */
  pathOf(account: Account): string | undefined {
    const { kind, parent, name } = account;
    if (kind === "parameter") return undefined;
    if (kind === "field" || kind === "tag" || kind === "error") {
      const outer = name === "" ? undefined : this.pathOf(parent!);
      return outer && `${outer}.${spellingOfName(name)}`;
    }
    const { publication, modules } = this;
    const known = this.outer?.bestNameOf(account) ?? publication?.bestNameOf(account);
    if (known || publication || modules.length === 0) return known?.path;
    if (!this.searched.has(account)) this.searched.set(account, this.search(account));
    return this.searched.get(account);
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

  /** Files that re-export much from others are served sooner by one walk than by a search for each name. */
  private search(account: Account): string | undefined {
    const { modules, files, env } = this;
    if (!files.includes(account.location.file)) this.farSearches++;
    if (this.farSearches <= MAX_FAR_SEARCHES) return publicPathOf(account, { modules })?.path;
    this.whole ??= new Publication(modules, env);
    return this.whole.bestNameOf(account)?.path;
  }
}

/** How the users of its package come by a type that they cannot name. */
export function reachInPackage(account: Account): Reach | undefined {
  const { declaration, location, kind, target } = account;
  if (!isTypeKind(kind) || target !== account) return undefined;
  // The walk of all std takes seconds.
  if (declaration.env.workspace.modules.stdHolding(location.file.path)) return undefined;
  if (publicPathOf(account)) return undefined;
  const env = declaration.env.top;
  const exported = exportedAround(location.file, env);
  const modules = exported.length > 0 ? exported : modulesAround(location.file, env);
  return new Publication(modules, env).homeOf(account)?.reach;
}

function exportedAround(file: SourceFile, { workspace }: Environment): LoadedModule[] {
  if (workspace.modules.stdHolding(file.path)) return [];
  return (workspace.modules.packageAround(dirname(file.path))?.exported ?? []).flatMap(
    ({ name, path }) => {
      const root = workspace.files.get(path);
      return root ? { name, file: root } : [];
    },
  );
}

function mayBeType({ kind }: Account): boolean {
  return kind === "module" || isTypeKind(kind);
}

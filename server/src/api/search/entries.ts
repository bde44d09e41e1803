// What there is to search in a publication. An entry holds no syntax, so an index keeps no file in memory.

import { dirname, relative, sep } from "node:path";
import { spellingOfName } from "../../syntax/tokens";
import { stdRenames } from "../../workspace/imports/std-renames";
import type { Workspace } from "../../workspace/workspace";
import { accountOf, type Account } from "../account";
import { deprecationOf, successorOf } from "../deprecation";
import type { Publication, Published } from "../publication";
import { contentsOf } from "./contents";
import { pathOf, type Findable } from "./findable";
import { Usage } from "./usage";
import { Standing } from "./weights";

export interface SearchEntry extends Findable {
  /** Like `leadsTo`, it is final only when all entries have been given. */
  weight: number;
  leadsTo?: string;
  /** The root file of its module, unless its path names a file. */
  readonly root: string | undefined;
}

export interface EntryOptions {
  /** Added to each weight. */
  readonly weight?: number;
  /** The default is the public path. */
  readonly nameOf?: (published: Published) => string;
  /** Leaves out the private types that public declarations use. */
  readonly onlyNameable?: boolean;
  readonly skipsRoots?: boolean;
  /** Saves reading all the modules' files. */
  readonly skipsUsage?: boolean;
  /** Hears what an entry stands for, and under which name or in which container. */
  readonly onEntry?: (entry: SearchEntry, account: Account, published: Published) => void;
}

const NO_CONTENTS = { text: "", parts: "" };

/** Best paths first. It yields a few at a time, and each step must run within a question. */
export function* entriesIn(
  workspace: Workspace,
  publication: Publication,
  options: EntryOptions = {},
): Generator<SearchEntry[]> {
  const made = new Map<Published, { entry: SearchEntry; standing: Standing; root: string }>();
  const roots: Published[] = [];
  for (const published of publication.namesWithPauses()) {
    if (published === undefined) {
      yield [];
      continue;
    }
    if (options.onlyNameable && !published.isNameable) break;
    const { account, home } = published;
    const parent = published.parent && made.get(published.parent);
    const root = parent?.root ?? account.location.file.path;
    const entry = entryOf(published, root, options);
    const standing = Standing.of(entry, published, parent?.standing, options.weight);
    if (home !== published) standing.home = made.get(home)?.standing;
    made.set(published, { entry, standing, root });
    if (!parent) roots.push(published);
    options.onEntry?.(entry, account, published);
    yield parent || !options.skipsRoots ? [entry] : [];
  }

  const usage = new Usage();
  for (const { standing } of made.values()) standing.watch(usage);
  if (!options.skipsUsage) yield* countUses(workspace, roots, usage);
  for (const { standing } of made.values()) standing.count(usage);
  for (const [published, { entry, standing }] of made) {
    standing.settle();
    const next = destinationOf(published, publication);
    if (next && next !== published)
      entry.leadsTo = made.has(next) ? pathOf(made.get(next)!.entry) : undefined;
    const fields = fieldsOf(published, entry, standing, options);
    if (fields.length > 0) yield fields;
  }
  if (roots.some(({ path }) => path === "std")) yield goneFromStd();
}

function entryOf(published: Published, root: string, options: EntryOptions): SearchEntry {
  const { account, home, parent } = published;
  const path = options.nameOf?.(published) ?? published.path;
  const spelled = spellingOfName(account.name);
  const name = parent && path.endsWith(spelled) ? spelled : path;
  const { text, parts } = contentsOf(account);
  // A second path is found by its name, and the words of its docs find the first.
  const isRepeated = home !== published && home.account.name === account.name;
  return {
    owner: path.slice(0, -name.length).replace(/\.$/, ""),
    name,
    weight: 0,
    text: isRepeated ? text.split("\n", 1)[0]! : text,
    parts: isRepeated ? "" : parts,
    leadsTo: undefined,
    age: account.deprecation && "deprecated",
    root: path === published.path ? root : undefined,
  };
}

function fieldsOf(
  published: Published,
  holder: SearchEntry,
  standing: Standing,
  options: EntryOptions,
): SearchEntry[] {
  const { account, home, entered } = published;
  const isErrorSet = home === published && account.body?.container.kind === "error-set";
  const bodies = isErrorSet ? [account.body] : entered;
  const owner = bodies.length > 0 ? pathOf(holder) : "";
  return bodies.flatMap(({ fields }) =>
    fields.flatMap((field) => {
      const { name, member } = field;
      if (name === "" || name === "_") return [];
      const isBare = !member!.docs && member!.regions.length === 0 && !field.remark;
      const { text, parts } = isBare ? NO_CONTENTS : contentsOf(field);
      const entry: SearchEntry = {
        owner,
        name: spellingOfName(name),
        weight: standing.weightOfField(text !== ""),
        text,
        parts,
        leadsTo: undefined,
        age: undefined,
        root: holder.root,
      };
      options.onEntry?.(entry, field, published);
      return entry;
    }),
  );
}

/** Its successor, or else the name under which its members stand. */
function destinationOf(published: Published, publication: Publication): Published | undefined {
  const { account, home, entered } = published;
  const deprecated = account.deprecation && deprecationOf(account.declaration);
  const successor = deprecated && successorOf(deprecated);
  const named = successor && publication.bestNameOf(accountOf(successor.declaration));
  if (named) return named;
  if (deprecated && home !== published) return home;
  const { body } = account;
  if (entered.length > 0 || body === undefined || body.container.kind === "error-set")
    return undefined;
  if (home !== published) return home;
  return body.generics[0] && publication.bestNameOf(body.generics[0]);
}

function* countUses(
  workspace: Workspace,
  roots: readonly Published[],
  usage: Usage,
): Generator<[]> {
  const areas = new Map<string, string[]>();
  const seen = new Set<string>();
  for (const { path: root } of roots.map(({ account }) => account.location.file)) {
    for (const path of workspace.modules.graph.from([root])) {
      if (seen.has(path)) continue;
      seen.add(path);
      const area = relative(dirname(root), path)
        .split(sep, 1)[0]!
        .replace(/\.zig$/, "");
      if (areas.has(area)) areas.get(area)!.push(path);
      else areas.set(area, [path]);
      yield [];
    }
  }
  for (const [area, paths] of [...areas.values()].entries())
    for (const path of paths) {
      usage.read(workspace.files.get(path)?.text ?? "", area);
      yield [];
    }
}

function goneFromStd(): SearchEntry[] {
  return Array.from(stdRenames(), ([old, { path }]) => {
    const dot = old.lastIndexOf(".");
    const [owner, name] = [old.slice(0, dot), old.slice(dot + 1)];
    return { owner, name, weight: 0, ...NO_CONTENTS, leadsTo: path, age: "gone", root: undefined };
  });
}

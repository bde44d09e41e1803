// What there is to search. An entry holds no syntax, so an index keeps no file in memory.

import { dirname } from "node:path";
import { textOfDocs } from "../../comments/doc-text";
import { Environment } from "../../resolve/evaluate/environment";
import { detachedSlice } from "../../syntax/span";
import { spellingOfName } from "../../syntax/tokens";
import { isBelow } from "../../workspace/files/folders";
import type { ModuleRoot } from "../../workspace/imports/modules";
import type { Workspace } from "../../workspace/workspace";
import { accountOf, type Account } from "../account";
import { PathWalk, type Published } from "../paths";

export interface SearchEntry {
  /** As users write it, such as `std.mem.eql`. */
  readonly path: string;
  /** The last step of `path`, without `@""`. */
  readonly name: string;
  readonly depth: number;
  readonly parent: SearchEntry | undefined;
  readonly root: ModuleRoot;
  /** The start of its docs. */
  readonly text: string;
  readonly role: "declaration" | "alias" | "field";
  readonly isDeprecated: boolean;
}

const MAX_TEXT_LENGTH = 600;

/** What earlier walks have given, so that a later one does not give it again under a worse name. */
export class Listed {
  /** The files whose top level a module offers. */
  readonly files = new Set<string>();
  readonly declarations = new Set<string>();
}

/** The public names of a module, best paths first. It yields a few at a time, and each step must run within a question. */
export function entriesOfModule(
  workspace: Workspace,
  root: ModuleRoot,
  listed?: Listed,
): Generator<SearchEntry[]> {
  return entriesBelow(workspace, root, "module", listed);
}

/** The same for what is written in one file, as far as no module offers it. */
export function entriesOfFile(
  workspace: Workspace,
  root: ModuleRoot,
  listed: Listed,
): Generator<SearchEntry[]> {
  return entriesBelow(workspace, root, "file", listed);
}

/** The steps from the entry's root file. */
export function namesOf(entry: SearchEntry): string[] {
  return entry.parent ? [...namesOf(entry.parent), entry.name] : [];
}

function* entriesBelow(
  workspace: Workspace,
  root: ModuleRoot,
  extent: "module" | "file",
  listed: Listed | undefined,
): Generator<SearchEntry[]> {
  const file = workspace.files.get(root.path);
  if (file === undefined || file.refusal) return;
  const walk = new PathWalk({
    owns: ({ path }) =>
      extent === "file" ? path === root.path : isBelow(dirname(root.path), path),
  });
  walk.add(accountOf({ kind: "file", file, env: Environment.of(workspace) }), root.name);
  const entries = new Map<Published | undefined, SearchEntry>();
  for (const published of walk.namesWithPauses()) {
    if (published === undefined) {
      yield [];
      continue;
    }
    const { account, home, isDeprecated } = published;
    const parent = entries.get(published.parent);
    const role = home === published ? "declaration" : "alias";
    const entry = entryOf(account, { parent, root, role, isDeprecated });
    if (role === "declaration" && account.bodies.length > 0) entries.set(published, entry);
    if (listed && parent) {
      const { file, span } = account.target.location;
      const key = `${file.path} ${span.start}`;
      if (extent === "file" && listed.declarations.has(key)) continue;
      listed.declarations.add(key);
    }
    for (const { container } of published.entered)
      if (container.owner === undefined) listed?.files.add(container.file.path);
    // Fields without docs are legion in generated tables, and say nothing that their type does not.
    const fields = (
      role === "declaration" && account.body && !account.body.instance ? account.body.fields : []
    )
      .filter(({ member, name }) => member?.docs && name !== "")
      .map((field) => entryOf(field, { parent: entry, root, role: "field", isDeprecated }));
    yield parent ? [entry, ...fields] : fields;
  }
}

function entryOf(
  account: Account,
  facts: Pick<SearchEntry, "parent" | "root" | "role" | "isDeprecated">,
): SearchEntry {
  const { parent, root, role, isDeprecated } = facts;
  const name = parent ? detachedSlice(account.name, 0, account.name.length) : root.name;
  const docs = account.writtenDocs.map(textOfDocs).join("\n\n");
  return {
    parent,
    root,
    role,
    isDeprecated,
    name,
    path: parent ? `${parent.path}.${spellingOfName(name)}` : name,
    depth: parent ? parent.depth + 1 : 0,
    text: detachedSlice(docs, 0, Math.min(docs.length, MAX_TEXT_LENGTH)),
  };
}

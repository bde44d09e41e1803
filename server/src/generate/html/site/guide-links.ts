// Where the references of a guide lead. It has no scope, so a name must be a path or unmistakable.

import { dirname, join, resolve } from "node:path";
import { accountOf, type Account } from "../../../api/account";
import type { Environment } from "../../../resolve/evaluate/environment";
import { parseReference } from "../../../mentions";
import type { ProseLinks } from "../text/prose";
import type { Atlas } from "./atlas";
import type { SiteOptions } from "./options";
import { percentDecoded } from "../../../api/links";

export class GuideLinks {
  private readonly roots = new Map<string, Account>();
  private readonly modules: Account[];
  /** Null for a name that several declarations have. */
  private readonly byName = new Map<string, Account | null>();

  constructor(
    private readonly atlas: Atlas,
    private readonly options: SiteOptions,
    env: Environment,
  ) {
    const std = env.workspace.importOf(options.modules[0]!.file, "std");
    if (std) this.roots.set("std", accountOf({ kind: "file", file: std, env }));
    for (const { name, file } of options.modules)
      this.roots.set(name, accountOf({ kind: "file", file, env }));
    this.modules = options.modules.map(({ name }) => this.roots.get(name)!);
    for (const { account, home, isNameable } of atlas.names) {
      if (home.account === account && isNameable)
        this.byName.set(account.name, this.byName.has(account.name) ? null : account);
    }
  }

  /** For the guide at `path`. */
  of(path: string): ProseLinks {
    const locate = (link: string): string => {
      const file = percentDecoded(link.replace(/[?#].*/s, ""));
      return file.startsWith("/") ? join(this.options.folder, file) : resolve(dirname(path), file);
    };
    return {
      code: (text) => this.hrefOf(text),
      local: (link) =>
        link.startsWith("#")
          ? ((link.includes(".") ? this.hrefOf(link.slice(1)) : undefined) ?? link)
          : this.atlas.fileHrefOf(locate(link), link.replace(/^[^#]*/, "")),
      image: (link) => this.atlas.imageOf(locate(link)),
    };
  }

  private hrefOf(code: string): string | undefined {
    const path = parseReference(code);
    if (path?.form !== "name") return undefined;
    const names = path.parts.map(({ name }) => name);
    const [first, ...rest] = names as [string, ...string[]];
    // A plain word, such as `name`, is seldom meant as the one declaration that is called so.
    const isDistinct = rest.length > 0 || /[A-Z_(]/.test(code);
    const found =
      follow(this.roots.get(first), rest) ??
      this.modules.map((root) => follow(root, names)).find(Boolean) ??
      (isDistinct ? follow(this.byName.get(first) ?? undefined, rest) : undefined);
    return found && this.atlas.hrefOf(found);
  }
}

function follow(start: Account | undefined, names: readonly string[]): Account | undefined {
  return names.reduce((outer, wanted) => {
    const inside = outer?.bodies.flatMap((body) => [...body.members, ...body.fields]);
    return inside?.find(({ name }) => name === wanted);
  }, start);
}

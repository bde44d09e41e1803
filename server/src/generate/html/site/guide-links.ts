// Where the references of a guide lead.

import { dirname, join, resolve } from "node:path";
import { accountOf } from "../../../api/account";
import { mentionOfCode, mentionsIn, type Scope } from "../../../mentions";
import { percentDecoded } from "../../../mentions/address";
import { CodeLinks } from "../../../mentions/code-links";
import { proseOfCode } from "../../../mentions/prose";
import type { Declaration } from "../../../resolve/evaluate/declaration";
import type { Environment } from "../../../resolve/evaluate/environment";
import type { ProseLinks } from "../text/prose";
import type { Atlas } from "./atlas";
import type { SiteOptions } from "./options";

export class GuideLinks {
  private readonly scope: Scope;

  constructor(
    private readonly atlas: Atlas,
    private readonly options: SiteOptions,
    env: Environment,
  ) {
    const byName = new Map<string, Declaration[]>();
    for (const { account, home, isNameable } of atlas.names) {
      const { name, declaration } = account;
      if (home.account === account && isNameable && !byName.get(name)?.push(declaration))
        byName.set(name, [declaration]);
    }
    const { modules } = options;
    const page = { published: (name: string) => byName.get(name) ?? [] };
    this.scope = { file: modules[0]!.file, env, modules, page };
  }

  /** For the guide at `path`. */
  of(path: string): ProseLinks {
    const locate = (link: string): string => {
      const file = percentDecoded(link.replace(/[?#].*/s, ""));
      return file.startsWith("/") ? join(this.options.folder, file) : resolve(dirname(path), file);
    };
    const hrefOfPath = (code: string): string | undefined =>
      this.hrefOf(mentionOfCode(code, this.scope, "package")?.declaration);
    return {
      code: (code) => {
        const links = new CodeLinks(mentionsIn(proseOfCode(code.text), this.scope, "package"));
        return links.linksIn(code, (declaration) => this.hrefOf(declaration));
      },
      local: (link) =>
        link.startsWith("#")
          ? ((link.includes(".") ? hrefOfPath(link.slice(1)) : undefined) ?? link)
          : this.atlas.fileHrefOf(locate(link), link.replace(/^[^#]*/, "")),
      image: (link) => this.atlas.imageOf(locate(link)),
    };
  }

  private hrefOf(declaration: Declaration | undefined): string | undefined {
    return declaration && this.atlas.hrefOf(accountOf(declaration));
  }
}

// The code and the comments of one page, with their names linked.

import GithubSlugger from "github-slugger";
import type { ComponentChild, VNode } from "preact";
import { accountOf, type Account } from "../../../api/account";
import type { Code } from "../../../api/code";
import { parseDocs } from "../../../comments/doc-text";
import { referenceTarget } from "../../../resolve/references";
import type { DocBlock } from "../../../syntax/outline";
import type { LinkedCode } from "../text/code";
import { commentElements, summaryElements } from "../text/comment";
import type { ProseLinks } from "../text/prose";
import type { Outline } from "./outline";
import type { Places } from "./places";

export class Linker {
  private readonly slugger = new GithubSlugger();

  constructor(
    readonly places: Places,
    private readonly anchors: Outline["anchors"],
  ) {
    for (const anchor of anchors.values()) this.slugger.occurrences[anchor] = 0;
  }

  /** An instance of a generic has its members on its own page too, and links stay there. */
  hrefOf(account: Account): string | undefined {
    const [own, real] = [account, account.target].map(
      ({ member }) => member && this.anchors.get(member),
    );
    const anchor = real ?? (account.kind === "function" ? own : undefined);
    return anchor && !this.places.hasPage(account) ? `#${anchor}` : this.places.hrefOf(account);
  }

  code({ text, names }: Code): LinkedCode {
    const links = names.flatMap(({ start, end, declaration }) => {
      const href = this.hrefOf(accountOf(declaration));
      return href === undefined ? [] : { start, end, href };
    });
    return { text, links };
  }

  /** `level` is that of the heading above. */
  docs(account: Account, level: number): VNode | false {
    const { docs } = account;
    const nameHeading = (title: string): string =>
      this.slugger.slug(title) || this.slugger.slug("section");
    return (
      docs.length > 0 && (
        <div class="prose">
          {docs.map((block) =>
            commentElements(parseDocs(block), {
              links: this.linksIn(block, account),
              level,
              nameHeading,
            }),
          )}
        </div>
      )
    );
  }

  summary(account: Account): ComponentChild {
    const [first] = account.docs;
    return first && summaryElements(parseDocs(first), this.linksIn(first, account));
  }

  private linksIn(block: DocBlock, about: Account): ProseLinks {
    const { places } = this;
    return {
      code: (text) => {
        const self = places.isHome(about) ? about.target : about;
        const found = referenceTarget(block, text, about.declaration.env.top, "package");
        const account = found && accountOf(found);
        const isItself = account?.member !== undefined && account.member === self.member;
        return account && !isItself ? this.hrefOf(account) : undefined;
      },
      local: (link) => {
        const target = places.targetOf(block, link);
        if (target?.kind === "declaration") return this.hrefOf(accountOf(target.declaration));
        if (target) return places.fileHrefOf(target.path, target.suffix);
        return Object.hasOwn(this.slugger.occurrences, link.slice(1)) ? link : undefined;
      },
      image: (link) => {
        const target = places.targetOf(block, link);
        return target?.kind === "file" ? places.imageOf(target.path) : undefined;
      },
    };
  }
}

// The code and the comments of one page, with their names linked.

import GithubSlugger, { slug } from "github-slugger";
import type { ComponentChild, VNode } from "preact";
import { accountOf, type Account } from "../../../api/account";
import type { Code } from "../../../api/code";
import { allBlocks, textOf } from "../../../comments/doc-comment";
import type { CodeLink, LinkedCode } from "../text/code";
import { commentElements, summaryElements } from "../text/comment";
import type { ProseLinks } from "../text/prose";
import { commentsOf, type ReadComment } from "./comments";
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
    const anchorOf = ({ member }: Account): string | undefined =>
      member && this.anchors.get(member);
    const anchor =
      anchorOf(account.target) ?? (account.kind === "function" ? anchorOf(account) : undefined);
    return anchor && !this.places.hasPage(account) ? `#${anchor}` : this.places.hrefOf(account);
  }

  code({ text, names }: Code): LinkedCode {
    const links: CodeLink[] = [];
    for (const { start, end, declaration } of names) {
      const href = this.hrefOf(accountOf(declaration));
      if (href !== undefined) links.push({ start, end, href });
    }
    return { text, links };
  }

  /** `level` is that of the heading above. */
  docs(account: Account, level: number): VNode | false {
    const comments = commentsOf(account);
    const nameHeading = (title: string): string =>
      this.slugger.slug(title) || this.slugger.slug("section");
    return (
      comments.length > 0 && (
        <div class="prose">
          {comments.map((comment) =>
            commentElements(comment.parsed, {
              links: this.linksIn(comment, account, true),
              level,
              nameHeading,
            }),
          )}
        </div>
      )
    );
  }

  summary(account: Account): ComponentChild {
    const [first] = commentsOf(account);
    return first && summaryElements(first.parsed, this.linksIn(first, account, false));
  }

  private linksIn(comment: ReadComment, about: Account, isInFull: boolean): ProseLinks {
    const { places } = this;
    const { block } = comment;
    return {
      code: (code) =>
        comment.links.linksIn(code, (declaration) => {
          const self = places.isHome(about) ? about.target : about;
          const account = accountOf(declaration);
          const isItself = account.member !== undefined && account.member === self.member;
          return isItself ? undefined : this.hrefOf(account);
        }),
      local: (link) => {
        const target = places.targetOf(block, link);
        if (target?.kind === "declaration") return this.hrefOf(accountOf(target.declaration));
        if (target) return places.fileHrefOf(target.path, target.suffix);
        const anchor = link.slice(1);
        const isThere =
          Object.hasOwn(this.slugger.occurrences, anchor) ||
          (isInFull && headingsIn(comment).includes(anchor));
        return isThere ? link : undefined;
      },
      image: (link) => {
        const target = places.targetOf(block, link);
        return target?.kind === "file" ? places.imageOf(target.path) : undefined;
      },
    };
  }
}

function headingsIn({ parsed }: ReadComment): string[] {
  return allBlocks(parsed).flatMap((each) =>
    each.kind === "heading" ? slug(textOf(each.inlines).trim()) : [],
  );
}

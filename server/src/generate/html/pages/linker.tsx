// The code and the comments of one page, with their names linked.

import GithubSlugger, { slug } from "github-slugger";
import type { ComponentChild, VNode } from "preact";
import { accountOf, type Account } from "../../../api/account";
import type { Code } from "../../../api/code";
import { withoutDefaults } from "../../../api/defaults";
import { typeOfSelf } from "../../../api/used-types";
import { allBlocks, textOf } from "../../../comments/doc-comment";
import type { DocBlock } from "../../../syntax/outline";
import type { CodeLink, LinkedCode } from "../text/code";
import { commentElements, summaryElements } from "../text/comment";
import type { ProseLinks } from "../text/prose";
import { commentsOf, type ReadComment } from "./comments";
import { sectionsIn, type Outline } from "./outline";
import type { Places } from "./places";

export class Linker {
  private readonly slugger = new GithubSlugger();

  private items?: Set<Account>;
  private homes?: Set<Account>;

  constructor(
    readonly places: Places,
    private readonly outline?: Outline,
  ) {
    for (const anchor of outline?.anchors.values() ?? []) this.slugger.occurrences[anchor] = 0;
  }

  /** An instance of a generic has its members on its own page too, and links stay there. */
  hrefOf(account: Account): string | undefined {
    const { subject, anchors } = this.outline ?? {};
    const { target } = account;
    const self = typeOfSelf(target);
    if (self) {
      const isOfPage = subject?.bodies.some(
        ({ container }) => container === target.member!.container,
      );
      return this.places.hrefOf(isOfPage ? subject! : self);
    }
    const inInstance = this.places.hrefInInstance?.(target);
    if (inInstance && !this.lists(target)) return inInstance;
    const anchorOf = ({ member }: Account): string | undefined => member && anchors?.get(member);
    const anchor =
      anchorOf(target) ?? (account.kind === "function" ? anchorOf(account) : undefined);
    return anchor && !this.places.hasPage(account) ? `#${anchor}` : this.places.hrefOf(account);
  }

  code(code: Code): LinkedCode {
    const { text, names } = this.places.showsSource ? code : withoutDefaults(code);
    const links: CodeLink[] = [];
    for (const { start, end, declaration } of names) {
      const href = this.hrefOf(accountOf(declaration));
      if (href !== undefined) links.push({ start, end, href });
    }
    return { text, links };
  }

  /** Whether `account` is a second name for what this page documents in full. */
  listsHomeOf(account: Account): boolean {
    const { outline, places } = this;
    if (outline === undefined || account.target === account || places.isHome(account)) return false;
    this.homes ??= new Set(
      sectionsIn(outline)
        .flatMap(({ form, items }) => (form === "entries" ? items : []))
        .flatMap((item) => (places.isHome(item.account) ? item.account.target : [])),
    );
    return this.homes.has(account.target);
  }

  /** `level` is that of the heading above. */
  docs(account: Account, level: number, only?: readonly DocBlock[]): VNode | false {
    const comments = commentsOf(account).filter(({ block }) => !only || only.includes(block));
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

  private lists(account: Account): boolean {
    const sections = this.outline && !this.items ? sectionsIn(this.outline) : [];
    this.items ??= new Set(sections.flatMap(({ items }) => items.map((item) => item.account)));
    return this.items.has(account);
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

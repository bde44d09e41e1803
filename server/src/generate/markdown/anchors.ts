// The headings of all pages, under the names that GitHub gives them.

import GithubSlugger from "github-slugger";
import { accountOf, type Account } from "../../api/account";
import { allBlocks, textOf } from "../../comments/doc-comment";
import { parseDocs } from "../../comments/doc-text";
import { identityOf } from "../../resolve/evaluate/declaration";
import type { DocBlock } from "../../syntax/outline";
import type { Heading, Part } from "./parts";

export interface Anchor {
  readonly page: string;
  readonly slug: string;
  readonly title: string;
  readonly level: number;
  /** The page's first heading. */
  readonly isTop: boolean;
}

export class Anchors {
  private readonly headings = new Map<Heading, Anchor>();
  private readonly declared = new Map<object, Anchor>();
  private readonly repeated = new Map<object, Anchor>();

  add(page: string, parts: readonly Part[]): void {
    const slugger = new GithubSlugger();
    for (const part of parts) {
      if (part.kind === "text") {
        if (part.docs)
          for (const block of part.docs) for (const title of headingsIn(block)) slugger.slug(title);
        continue;
      }
      const anchor = {
        page,
        slug: slugger.slug(part.text),
        title: part.text,
        level: part.level,
        isTop: part === parts[0],
      };
      this.headings.set(part, anchor);
      for (const { account, isRepeat } of part.subjects) {
        const { declaration } = account;
        // Each instance of a generic has its own copy of the members.
        const isCopy = declaration.env !== declaration.env.top;
        if (isCopy && !this.declared.has(account)) this.declared.set(account, anchor);
        const known = isRepeat || isCopy ? this.repeated : this.declared;
        const earlier = known.get(identityOf(declaration));
        if (earlier === undefined || earlier.level > anchor.level)
          known.set(identityOf(declaration), anchor);
      }
    }
  }

  ofHeading(heading: Heading): Anchor | undefined {
    return this.headings.get(heading);
  }

  /** Of what a name finally stands for, or else of the last alias on the way that has one. */
  of({ chain, target }: Account): Anchor | undefined {
    // A function is shown in full under each of its names.
    for (const link of target.kind === "function" ? chain : chain.toReversed()) {
      const identity = identityOf(link);
      const anchor =
        this.declared.get(accountOf(link)) ??
        this.declared.get(identity) ??
        this.repeated.get(identity);
      if (anchor) return anchor;
    }
    return undefined;
  }
}

function headingsIn(block: DocBlock): string[] {
  if (!block.file.text.slice(block.start, block.end).includes("#")) return [];
  return allBlocks(parseDocs(block)).flatMap((each) =>
    each.kind === "heading" ? textOf(each.inlines).trim() : [],
  );
}

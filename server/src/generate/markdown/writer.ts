// Docs and links as one page writes them.

import { basename, dirname, join } from "node:path";
import { accountOf, type Account } from "../../api/account";
import type { Code } from "../../api/code";
import { linkTargetOf } from "../../api/links";
import { publicPathOf } from "../../api/public-path";
import type { Reach } from "../../api/publication";
import { typesIn } from "../../api/used-types";
import { parseDocComment, renderMarkdown, type DocComment } from "../../comments/doc-comment";
import { parseDocs, textOfDocs } from "../../comments/doc-text";
import { codeSpan } from "../../comments/markdown/write";
import type { Declaration } from "../../resolve/evaluate/declaration";
import { qualifiedNameOf } from "../../resolve/qualified-name";
import type { DocBlock } from "../../syntax/outline";
import type { Listing } from "../listing";
import { listedAccountOf } from "../listing/references";
import { urlBetween } from "../paths";
import type { Anchor, Anchors } from "./anchors";
import type { Heading, PageOptions, Writer } from "./parts";
import { portablePath } from "../../workspace/files/folders";

export interface LinkOptions {
  /** The folder that the pages' paths start from. The default is that of the first source. */
  readonly outputFolder?: string;
  /** Sends links to declarations elsewhere than to the pages. */
  readonly linkTo?: (target: Declaration) => string | undefined;
}

const STD_DOCS = "https://ziglang.org/documentation/master/std/";

export class PageWriter implements Writer {
  /** The heading that is being written under. */
  here: Anchor | undefined;
  private readonly summaries = new Map<DocBlock, string>();
  /** Comments that have nothing to link, and so read the same everywhere, by level and text. */
  private readonly linkless = new Map<string, string>();
  private linksAsked = 0;
  private readonly urls = new Map<string, string>();

  constructor(
    private readonly listing: Listing,
    private readonly anchors: Anchors,
    private readonly page: string,
    private readonly options: PageOptions & LinkOptions,
  ) {}

  docs(blocks: readonly DocBlock[], level: number): string {
    if (blocks.length === 0) return "";
    return blocks
      .map((block) => this.inFull(block, level))
      .filter((text) => text !== "")
      .join("\n\n");
  }

  /** Errors and the members of generics bring one comment to a page many times. */
  private inFull(block: DocBlock, level: number): string {
    const key = `${level}${textOfDocs(block)}`;
    let text = this.linkless.get(key);
    if (text === undefined) {
      const { linksAsked } = this;
      text = this.rendered(parseDocs(block), block, level);
      if (this.linksAsked === linksAsked) this.linkless.set(key, text);
    }
    return text;
  }

  summary([block]: readonly DocBlock[]): string {
    if (block === undefined) return "";
    // An error's summary is repeated under every function that returns it.
    if (!this.summaries.has(block)) this.summaries.set(block, this.firstParagraph(block));
    return this.summaries.get(block)!;
  }

  private firstParagraph(block: DocBlock): string {
    const { text, blocks } = parseDocs(block);
    const first = blocks.find(({ kind }) => kind === "paragraph");
    if (first === undefined) return "";
    // Its code spans keep their offsets, by which their links are found.
    const comment = parseDocComment("\n".repeat(first.start) + text.slice(first.start, first.end));
    return this.rendered(comment, block, 1).replace(/\\?\n+/g, " ");
  }

  urlOf(account: Account): string | undefined {
    const { linkTo } = this.options;
    return linkTo ? linkTo(account.declaration) : this.urlOfAnchor(this.anchors.of(account));
  }

  urlOfHeading(heading: Heading): string | undefined {
    return this.urlOfAnchor(this.anchors.ofHeading(heading));
  }

  linkTo(account: Account): string | undefined {
    const url = this.urlOf(account);
    if (url === undefined) return undefined;
    const { member, location } = account.target;
    const name = member
      ? qualifiedNameOf(member)
      : (this.anchors.of(account)?.title ?? basename(location.file.path));
    return `[${codeSpan(name)}](${url})`;
  }

  reach(reach: Reach): string {
    const path = codeSpan(this.listing.naming.pathOfReach(reach));
    const url = this.options.individualHeadings && this.urlOf(reach.user.account);
    return `${reach.how} ${url ? `[${path}](${url})` : path}`;
  }

  typeLinks(code: Code, around: Account): string[] {
    if (code.names.length === 0) return [];
    const links = new Map<string, string>();
    for (const { written, type } of typesIn(code)) {
      const url = !holds(type, around) && this.urlOf(type);
      if (url && !links.has(url)) links.set(url, `[${codeSpan(written)}](${url})`);
    }
    return [...links.values()];
  }

  private rendered(comment: DocComment, block: DocBlock, level: number): string {
    return renderMarkdown(comment, {
      headingLevel: level + 1,
      showImages: this.options.linkTo === undefined,
      forMdx: true,
      linksIn: (code) => {
        if (!this.options.individualHeadings) return [];
        this.linksAsked++;
        return this.listing.references.of(block).linksIn(code, (found) => {
          const target = listedAccountOf(found);
          return target && this.urlOf(target);
        });
      },
      targetFor: (link) => this.rebased(block, link),
    });
  }

  private rebased(block: DocBlock, link: string): string | undefined {
    this.linksAsked++;
    const { env, naming, publication, modules } = this.listing;
    const target = linkTargetOf(block, link, env, naming.modules);
    if (target?.kind === "declaration") {
      const account = accountOf(target.declaration);
      const anchor = this.anchors.of(account);
      if (anchor) return this.urlOfAnchor(anchor) ?? `#${encodeURIComponent(anchor.slug)}`;
      const inStd = publicPathOf(account, { onlyStd: true });
      return inStd && `${STD_DOCS}#${inStd.path}`;
    }
    if (target === undefined || !publication.owns(block.file)) return undefined;
    const { path, suffix } = target;
    const source = modules.find(({ file }) => file.path === path);
    if (source && suffix === "") return this.urlOf(source.account);
    // What is not there may be meant to lie beside the pages.
    const { files, fileSystem } = env.workspace;
    if (!files.exists(path) && fileSystem.list(path).length === 0) return undefined;
    const folder = this.options.outputFolder ?? dirname(modules[0]!.file.path);
    const steps = portablePath(join(folder, dirname(this.page)), path).split("/");
    return (steps.map(encodeURIComponent).join("/") || ".") + suffix;
  }

  private urlOfAnchor(anchor: Anchor | undefined): string | undefined {
    if (anchor === undefined || anchor === this.here) return undefined;
    const fragment = `#${encodeURIComponent(anchor.slug)}`;
    if (anchor.page === this.page) return anchor.slug === "" ? undefined : fragment;
    if (!this.urls.has(anchor.page)) this.urls.set(anchor.page, urlBetween(this.page, anchor.page));
    return this.urls.get(anchor.page)! + (anchor.isTop || anchor.slug === "" ? "" : fragment);
  }
}

/** Whether `inner` is written in `type`, which its reader has at hand already. */
function holds(type: Account, inner: Account): boolean {
  const { member, location } = type;
  if (location.file !== inner.location.file) return false;
  const { start } = inner.location.span;
  return member === undefined || (member.start <= start && start < member.end);
}

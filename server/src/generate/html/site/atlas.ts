// Where everything stands in the site. All pages are outlined before any link is asked for.

import type { Account, Body, Variant } from "../../../api/account";
import { Allowance } from "../../../api/allowance";
import { linkTargetOf, type LinkTarget } from "../../../api/links";
import { makersIn } from "../../../api/makers";
import { publicPathOf } from "../../../api/public-path";
import { Publication, type Published, type Reach } from "../../../api/publication";
import { withoutControls } from "../../../comments/markdown/safety";
import type { Environment } from "../../../resolve/evaluate/environment";
import { isDeclaration, type DocBlock, type Member } from "../../../syntax/outline";
import type { SourceFile } from "../../../syntax/source-file";
import { outlineOf, sectionsIn, type Outline } from "../pages/outline";
import { isWorthAPage, type Places } from "../pages/places";
import { Attachments } from "./attachments";
import { FileNames } from "./file-names";
import type { SiteOptions } from "./options";
import { Outside } from "./outside";

export interface SitePage {
  readonly published: Published;
  readonly address: string;
  readonly outline: Outline;
}

export class Atlas implements Places {
  readonly names: readonly Published[];
  /** Best names first. */
  readonly pages = new Map<Published, SitePage>();
  readonly sources: readonly SourceFile[];
  readonly attachments: Attachments;
  readonly showsSource: boolean;
  readonly publication: Publication;
  private readonly outside: Outside;
  /** The first place of each field and of each declaration without a page. */
  private readonly entries = new Map<Member, string>();
  private readonly inInstances = new Map<Account, string>();
  private readonly hrefs = new Map<Account, string | undefined>();
  private makers?: Map<Published, Published[]>;

  constructor(
    private readonly options: SiteOptions,
    private readonly env: Environment,
    readonly fileNames = new FileNames(),
  ) {
    this.showsSource = options.showsSource;
    this.outside = new Outside(env.workspace, options);
    this.publication = new Publication(options.modules, env, {
      isExcluded: options.isExcluded,
      allowance: new Allowance(),
    });
    const finding = options.progressFor?.("Resolving", Infinity);
    this.names = Array.from(this.publication.names(), (each) => (finding?.advance(), each));

    const homes = this.names.filter((each) => each.home === each && this.hasPage(each.account));
    // Of two names that differ only in case, the same one keeps the plain address whatever else is added.
    const byPath = homes.toSorted((a, b) => (a.path < b.path ? -1 : Number(a.path > b.path)));
    const addresses = new Map(
      byPath.map((each) => [each, fileNames.claim(each.names.join("."), "html")]),
    );
    const guests = new Map(homes.map((each) => [each, [] as Account[]]));
    for (const { reach, account, parent } of this.names) {
      let host = reach && !this.hasPage(account) ? parent : undefined;
      while (host && (!guests.has(host) || host.account.variants.length > 0)) host = host.parent;
      if (host) guests.get(host)!.push(account);
    }
    for (const each of homes) this.addPage(each, addresses.get(each)!, guests.get(each)!);
    const files = this.names.flatMap(({ account }) =>
      [account, account.target].map(({ location }) => location.file),
    );
    this.sources = [...new Set(files)].filter((file) => this.publication.owns(file));
    this.attachments = new Attachments(options, fileNames, this.sources);
  }

  owns({ target }: Account): boolean {
    return this.publication.owns(target.location.file);
  }

  /** The page of what `account` stands for, if it has one to itself. */
  pageOf(account: Account): SitePage | undefined {
    const home = this.publication.homeOf(account);
    return home && this.pages.get(home);
  }

  hasPage(account: Account): boolean {
    const isOwn = (body: Body): boolean => this.publication.owns(body.container.file);
    return this.owns(account) && isWorthAPage(account, isOwn);
  }

  spellsOut(subject: Account, body: Body, variant: Variant | undefined): boolean {
    if (!this.publication.owns(body.container.file)) return false;
    return !variant?.target || this.publication.homeOf(subject)?.entered.includes(body) === true;
  }

  isHome(account: Account): boolean {
    if (account.target === account) return true;
    return (
      this.owns(account) && this.publication.homeOf(account)?.account.member === account.member
    );
  }

  hrefOf(account: Account): string | undefined {
    if (!this.hrefs.has(account)) this.hrefs.set(account, this.find(account));
    return this.hrefs.get(account);
  }

  pathOf(account: Account): string | undefined {
    return (this.owns(account) ? this.publication.homeOf(account) : publicPathOf(account))?.path;
  }

  hrefInInstance(account: Account): string | undefined {
    return this.inInstances.get(account);
  }

  reachOf(account: Account): Reach | undefined {
    const home = this.publication.homeOf(account);
    return home?.account === account ? home.reach : undefined;
  }

  makersOf(subject: Account): { account: Account; path: string }[] {
    const home = this.publication.homeOf(subject);
    const makers = home && (this.makers ??= makersIn(this.publication)).get(home);
    return (makers ?? []).map(({ account, parent, path }) => ({
      account,
      path: withoutControls(parent === home ? path.slice(home!.path.length + 1) : path),
    }));
  }

  sourceOf(account: Account): string | undefined {
    const { file, span } = account.location;
    return this.publication.owns(file)
      ? this.attachments.sourceOf(file, account.member && span.start)
      : undefined;
  }

  targetOf(block: DocBlock, link: string): LinkTarget | undefined {
    return linkTargetOf(block, link, this.env, this.options.modules);
  }

  fileHrefOf(path: string, suffix: string): string | undefined {
    return this.attachments.fileHrefOf(path, suffix);
  }

  imageOf(path: string): string | undefined {
    return this.attachments.imageOf(path);
  }

  private addPage(published: Published, address: string, guests: readonly Account[]): void {
    const membersOf = ({ members }: Body): Account[] =>
      members.filter((each) => this.publication.offers(each));
    const outline = outlineOf(published.account, this, membersOf, guests);
    this.pages.set(published, { published, address, outline });
    for (const [member, anchor] of outline.anchors)
      if (!this.entries.has(member)) this.entries.set(member, `${address}#${anchor}`);
    for (const { form, items } of sectionsIn(outline))
      for (const { account, anchor } of form === "pages" ? [] : items)
        if (account.declaration.env !== this.env.top && !this.inInstances.has(account))
          this.inInstances.set(account, `${address}#${anchor}`);
  }

  private find(account: Account): string | undefined {
    const { target } = account;
    const { member, parent } = target;
    if (target.declaration.kind === "local" || member?.kind === "parameter") return undefined;
    if (!this.owns(account)) return this.outside.hrefOf(target);
    const home = this.publication.homeOf(account);
    if (home) return this.pages.get(home)?.address ?? this.entryOf(home);
    const entry = member && this.entries.get(member);
    if (entry) return entry;
    const isInline = member !== undefined && !isDeclaration(member) && parent !== undefined;
    // What is not published can still be read.
    return isInline ? this.hrefOf(parent) : this.sourceOf(target);
  }

  private entryOf({ parent, account, reach, within }: Published): string | undefined {
    if (reach) return this.entries.get(account.member!);
    const page = parent && this.pages.get(parent);
    const anchor = page?.outline.anchors.get(account.member!);
    if (page && anchor) return `${page.address}#${anchor}`;
    // What an inline type declares stands at its field.
    const field = within?.owner.kind === "field" ? within.owner : undefined;
    return parent && this.hrefOf(field ?? parent.account);
  }
}

// The documentation site: every file of it but the fixed script and styles. It lays out what api/
// says, within one question, and touches no disk. pages/ and text/ also serve the editor.

import { basename } from "node:path";
import { renderToString } from "preact-render-to-string";
import type { Omission, Published } from "../../api/publication";
import { withoutControls } from "../../comments/markdown/safety";
import type { Environment } from "../../resolve/evaluate/environment";
import type { SourceFile } from "../../syntax/source-file";
import { declarationPage, type Heading } from "./pages/declaration-page";
import { Atlas, type SitePage } from "./site/atlas";
import { addressesOf, dataScript } from "./site/browser-data";
import { hashedName } from "./site/file-names";
import { FRONT_PAGE, pageText } from "./site/frame";
import type { MenuItem, MenuSection, Page, PageSummary } from "./site/frame";
import { GuideLinks } from "./site/guide-links";
import { API_FILE, apiText, llmsText } from "./site/llms";
import { markedAsset } from "./site/marks";
import { contentsOf, neighboursOf } from "./site/menus";
import type { SiteFiles, SiteOptions, TextFile } from "./site/options";
import { searchGroupsOf } from "./site/search-data";
import { sourcePages } from "./site/source-view";
import { frontPage, guidePage } from "./site/written-pages";
import { shownName } from "./text/prose";

export interface Site {
  readonly files: SiteFiles;
  /** Those that it documents. */
  readonly sources: readonly SourceFile[];
  readonly omissions: readonly Omission[];
}

export function buildSite(options: SiteOptions, env: Environment): Site {
  const atlas = new Atlas(options, env);
  const files: SiteFiles = new Map();
  const ownHead = options.head.map((file) => headFor(file, files)).join("");
  const site = { name: withoutControls(options.name), version: options.version, ownHead };
  const write = (page: Page): void => void files.set(page.address, pageText(site, page));

  const pages = [...atlas.pages.values()];
  const modules = pages.filter(({ published }) => published.parent === undefined);
  const links = new GuideLinks(atlas, options, env);
  const front = frontPage(options, modules, atlas, links);
  const guides = options.guides.map((file) => guidePage(file, atlas, links));
  const listed = modules.map(summaryOf);
  const item = ({ title, address }: PageSummary): MenuItem => ({ label: title, href: address });
  const menu: MenuSection[] = [
    { items: [{ label: "Overview", href: FRONT_PAGE }] },
    { title: "Guides", items: guides.map(item) },
    { title: modules.length > 1 ? "Modules" : "Module", items: listed.map(item), isCode: true },
  ];
  const outerMenu = [...menu, ...neighboursOf(modules[0]!, atlas)];
  for (const page of [front, ...guides]) write({ ...page, menu: outerMenu });

  const writing = options.progressFor?.("Writing pages", pages.length);
  for (const page of pages) {
    writing?.advance();
    write({
      ...summaryOf(page),
      menu: [...menu, ...neighboursOf(page, atlas)],
      contents: contentsOf(page, atlas),
      body: declarationPage(page.outline, headingOf(page.published, atlas), atlas),
    });
  }
  const colouring = options.progressFor?.("Writing sources", atlas.attachments.sourceViews.size);
  for (const page of sourcePages(atlas)) {
    colouring?.advance();
    write({ ...page, menu: outerMenu });
  }

  const written = [front, ...guides].flatMap(({ searchGroup }) =>
    searchGroup ? [searchGroup] : [],
  );
  const search = [...searchGroupsOf(env.workspace, atlas), ...written];
  files.set("assets/search.js", markedAsset(dataScript("search", search)));
  files.set(
    "assets/addresses.js",
    markedAsset(dataScript("addresses", addressesOf(atlas, options))),
  );
  files.set("llms.txt", llmsText(options, front.description, listed, guides));
  files.set(API_FILE, apiText(options, atlas));
  for (const [path, bytes] of atlas.attachments.images) files.set(path, bytes);
  return { files, sources: atlas.sources, omissions: atlas.publication.omissions };
}

function summaryOf({ published, address }: SitePage): PageSummary {
  return {
    address,
    title: withoutControls(published.path),
    description: published.account.summary,
  };
}

function headingOf(published: Published, atlas: Atlas): Heading {
  // What cannot be named lies in no namespace, as far as users can tell.
  const outerOf = ({ parent, within, isNameable }: Published): Published | undefined =>
    isNameable || (within && parent!.entered.includes(within)) ? parent : undefined;
  const nameOf = (each: Published): string =>
    outerOf(each) ? shownName(each.names.at(-1)!) : withoutControls(each.path);
  const crumbs: Heading["crumbs"][number][] = [];
  for (let outer = outerOf(published); outer; outer = outerOf(outer))
    crumbs.unshift({ name: nameOf(outer), href: atlas.hrefOf(outer.account) });
  return { crumbs, name: nameOf(published), isNameable: published.isNameable };
}

/** A style sheet or a script is copied and loaded. Anything else is HTML, and stands in each page. */
function headFor({ path, text }: TextFile, files: SiteFiles): string {
  if (!/\.(?:css|js)$/i.test(path)) return text;
  const address = `assets/${hashedName(basename(path), text)}`;
  files.set(address, text);
  return renderToString(
    /\.css$/i.test(path) ? (
      <link rel="stylesheet" href={address} />
    ) : (
      <script src={address} defer />
    ),
  );
}

// The documentation site: every file of it but the fixed script and styles. It lays out what api/
// says, within one question, and touches no disk. pages/ and text/ also serve the editor.

import { basename } from "node:path";
import { renderToString } from "preact-render-to-string";
import type { Omission, Published } from "../../api/publication";
import { withoutControls } from "../../comments/markdown/safety";
import type { Environment } from "../../resolve/evaluate/environment";
import type { SourceFile } from "../../syntax/source-file";
import { declarationPage, type Heading } from "./pages/declaration-page";
import { Atlas } from "./site/atlas";
import { addressesOf, dataScript } from "./site/browser-data";
import { hashedName } from "./site/file-names";
import { FRONT_PAGE, pageText } from "./site/frame";
import type { MenuItem, MenuSection, Page, PageSummary } from "./site/frame";
import { frontPage } from "./site/front-page";
import { GuideLinks } from "./site/guide-links";
import { API_FILE, apiText, llmsText, summaryOf } from "./site/llms";
import type { DeadLink } from "./site/local-links";
import { markedAsset } from "./site/marks";
import { contentsOf, neighboursOf } from "./site/menus";
import type { SiteFiles, SiteOptions, TextFile } from "./site/options";
import { programsOf } from "./site/program-pages";
import { redirectText } from "./site/redirect";
import { searchGroupsOf } from "./site/search-data";
import { sourcePages } from "./site/source-view";
import { guidePage } from "./site/written-pages";
import { shownName } from "./text/prose";

export interface Site {
  readonly files: SiteFiles;
  /** Those that it documents. */
  readonly sources: readonly SourceFile[];
  readonly omissions: readonly Omission[];
  readonly deadLinks: readonly DeadLink[];
}

export function buildSite(options: SiteOptions, env: Environment): Site {
  const atlas = new Atlas(options, env);
  const files: SiteFiles = new Map();
  const ownHead = options.head.map((file) => headFor(file, files)).join("");
  const site = { name: withoutControls(options.name), version: options.version, ownHead };
  const write = (page: Page): void => void files.set(page.address, pageText(site, page));

  const programs = programsOf(options, env, atlas.fileNames);
  const atlases = programs ? [atlas, programs.atlas] : [atlas];
  const modules = [...atlas.pages.values()].filter(
    ({ published }) => published.parent === undefined,
  );
  const links = new GuideLinks(atlas, options, env);
  const front = frontPage(options, modules, atlas, links);
  const guides = options.guides.map((file) => guidePage(file, atlas, links));
  const listed = modules.map(summaryOf);
  const item = ({ title, address }: PageSummary): MenuItem => ({ label: title, href: address });
  const menu: MenuSection[] = [
    {
      items: [{ label: "Overview", href: FRONT_PAGE }, ...(programs ? [item(programs.page)] : [])],
    },
    { title: "Guides", items: guides.map(item) },
    { title: modules.length > 1 ? "Modules" : "Module", items: listed.map(item), isCode: true },
  ];
  const outerMenu = [...menu, ...neighboursOf(modules[0]!, atlas)];
  const writeAll = (of: Atlas): void => {
    const writing = options.progressFor?.("Writing pages", of.pages.size);
    for (const page of of.pages.values()) {
      writing?.advance();
      write({
        ...summaryOf(page),
        menu: [...menu, ...neighboursOf(page, of)],
        contents: contentsOf(page, of),
        body: declarationPage(page.outline, headingOf(page.published, of), of),
      });
    }
    const colouring = options.progressFor?.("Writing sources", of.attachments.sourceViews.size);
    for (const page of sourcePages(of)) {
      colouring?.advance();
      write({ ...page, menu: outerMenu });
    }
  };
  for (const page of [front, ...guides]) write({ ...page, menu: outerMenu });
  for (const each of atlases) writeAll(each);
  if (programs) write({ ...programs.page, menu: outerMenu });
  for (const [former, address] of atlas.attachments.redirects)
    files.set(former, redirectText(address));

  const written = [front, ...guides].flatMap(({ searchGroup }) =>
    searchGroup ? [searchGroup] : [],
  );
  const search = [...searchGroupsOf(env.workspace, atlas), ...written];
  files.set("assets/search.js", markedAsset(dataScript("search", search)));
  files.set(
    "assets/addresses.js",
    markedAsset(dataScript("addresses", addressesOf(atlas, options))),
  );
  files.set("llms.txt", llmsText(options, front.description, modules, guides, atlas));
  files.set(API_FILE, apiText(options, atlas));
  for (const { attachments } of atlases)
    for (const [path, bytes] of attachments.images) files.set(path, bytes);
  return {
    files,
    sources: atlas.sources,
    omissions: atlas.publication.omissions,
    deadLinks: links.local.deadLinks,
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

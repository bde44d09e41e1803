// The pages that are prose: the front page and the guides.

import { basename, extname } from "node:path";
import type { ComponentChild } from "preact";
import { withoutControls } from "../../../comments/markdown/safety";
import type { PageFile } from "../../../comments/page/page-file";
import type { SearchGroup } from "../browser/data";
import { Linker } from "../pages/linker";
import { sectionsIn } from "../pages/outline";
import { overview } from "../pages/overview";
import { guideBody, guideOf, type GuideBody } from "../text/guide";
import type { Atlas, SitePage } from "./atlas";
import { FRONT_PAGE, type MenuSection, type Page } from "./frame";
import type { GuideLinks } from "./guide-links";
import type { SiteOptions } from "./options";
import { searchGroupOfGuide } from "./search-data";

export interface WrittenPage extends Omit<Page, "menu"> {
  readonly searchGroup: SearchGroup | undefined;
}

export function guidePage(file: PageFile, atlas: Atlas, links: GuideLinks): WrittenPage {
  const guide = guideOf(file);
  const title = guide.title ?? withoutControls(basename(file.path, extname(file.path)));
  const address = atlas.fileHrefOf(file.path, "")!;
  const body = guideBody(guide, links.of(file));
  return {
    address,
    title,
    description: descriptionOf(body.opening),
    contents: [contentsOf(body)],
    searchGroup: searchGroupOfGuide(title, address, body),
    body: [
      <header class="title">
        <h1 id={guide.titleId}>{title}</h1>
      </header>,
      <div class="prose">{body.elements}</div>,
    ],
  };
}

/** It has the README if one is given, and else the first root's `//!`. */
export function frontPage(
  { name, version, readme }: SiteOptions,
  modules: readonly SitePage[],
  atlas: Atlas,
  links: GuideLinks,
): WrittenPage {
  const linker = new Linker(atlas);
  const root = modules[0]!.published.account;
  const guide = readme && guideOf(readme);
  const body = guide && guideBody(guide, links.of(readme));
  return {
    address: FRONT_PAGE,
    title: name,
    description: root.summary || (body && descriptionOf(body.opening)),
    contents: body ? [contentsOf(body)] : [],
    searchGroup: body && searchGroupOfGuide(name, FRONT_PAGE, body),
    body: [
      <header class="title front">
        <h1 id={guide?.titleId}>
          {name} {version && <small>{version}</small>}
        </h1>
      </header>,
      body ? <div class="prose">{body.elements}</div> : linker.docs(root, 1),
      modules.map((module) => glance(module, linker, module.published.account !== root || !!body)),
    ],
  };
}

/** A module's namespaces, types and functions, with their summaries. */
function glance(
  { published, address, outline }: SitePage,
  linker: Linker,
  hasSummary: boolean,
): ComponentChild {
  const items = sectionsIn(outline)
    .filter(({ title }) => /^(?:Namespaces|Types|Functions)$/.test(title))
    .flatMap((section) => section.items)
    .filter(({ account }) => account.deprecation === undefined);
  return (
    <section class="group">
      <h2>
        Module <a href={address}>{withoutControls(published.path)}</a>
      </h2>
      {hasSummary && <p class="prose">{linker.summary(published.account)}</p>}
      {overview(items, linker, false)}
    </section>
  );
}

function contentsOf({ headings }: GuideBody): MenuSection {
  const items = headings
    .filter(({ level }) => level <= 3)
    .map(({ id, title, level }) => ({
      label: title,
      href: `#${id}`,
      class: level > 2 ? "inner" : undefined,
    }));
  return { title: "On this page", items };
}

function descriptionOf(opening: string): string {
  return withoutControls(opening.replace(/\s+/g, " ").trim().slice(0, 2000));
}

// The page of a guide, and what the front page shares with it.

import { basename, extname } from "node:path";
import { withoutControls } from "../../../comments/markdown/safety";
import type { PageFile } from "../../../comments/page/page-file";
import type { SearchGroup } from "../browser/data";
import { descriptionOfGuide } from "../text/description";
import { guideBody, type GuideBody } from "../text/guide";
import { guideOf } from "../text/guide-title";
import type { Atlas } from "./atlas";
import type { MenuSection, Page } from "./frame";
import type { GuideLinks } from "./guide-links";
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
    description: descriptionOfGuide(guide),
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

export function contentsOf({ headings }: GuideBody): MenuSection {
  const items = headings
    .filter(({ level }) => level <= 3)
    .map(({ id, title, level }) => ({
      label: title,
      href: `#${id}`,
      class: level > 2 ? "inner" : undefined,
    }));
  return { title: "On this page", items };
}

import { withoutControls } from "../../../comments/markdown/safety";
import { MAKERS_ANCHOR, MAKERS_TITLE } from "../pages/declaration-page";
import { sectionsIn, type Outline } from "../pages/outline";
import { shownName } from "../text/prose";
import type { Atlas, SitePage } from "./atlas";
import type { MenuItem, MenuSection } from "./frame";

/** Each page repeats its menus, so those of a namespace with thousands of names are cut. */
const MAX_NEIGHBOURS = 60;
const MAX_LISTED = 200;
const MAX_FUNCTIONS = 2000;

/** The pages beside `page`; for a module, those in it. */
export function neighboursOf(page: SitePage, atlas: Atlas): MenuSection[] {
  const { parent } = page.published;
  const outer = (parent && atlas.pages.get(parent)) ?? page;
  const items = pagesIn(outer, atlas);
  const here = items.findIndex(({ href }) => href === page.address);
  const start = Math.max(0, Math.min(here - MAX_NEIGHBOURS / 2, items.length - MAX_NEIGHBOURS));
  const shown = items.slice(start, start + MAX_NEIGHBOURS);
  if (shown.length < items.length)
    shown.push({ label: `all ${items.length}…`, href: `${outer.address}#page:content` });
  const title = `In ${withoutControls(outer.published.path)}`;
  return [{ title, items: shown, isCode: true }];
}

export function contentsOf({ outline }: SitePage, atlas: Atlas): MenuSection[] {
  const makers = { title: MAKERS_TITLE, href: `#${MAKERS_ANCHOR}`, items: [] };
  return [...(atlas.makersOf(outline.subject).length > 0 ? [makers] : []), ...partsOf(outline)];
}

function partsOf({ parts }: Outline): MenuSection[] {
  if (parts[0]?.variant) {
    const labels = parts.map(({ variant }) => variant!.label || "one possibility");
    // The menu is narrow, and a switch's subject would fill it.
    const subject = /^.*? is /.exec(labels[0]!)?.[0] ?? "";
    const start = labels.every((label) => label.startsWith(subject)) ? subject.length : 0;
    const items = parts.map(({ anchor }, index) => ({
      label: labels[index]!.slice(start),
      href: `#${anchor}`,
    }));
    return [{ title: "Variants", items, isCode: true }];
  }
  return parts[0]!.sections.map(({ title, anchor, items }) => {
    const named = items.filter(({ account }) => account.name !== "");
    const most = title === "Functions" ? MAX_FUNCTIONS : MAX_LISTED;
    const shown = named
      .slice(0, most)
      .map((item) => ({ label: shownName(item.account.name), href: `#${item.anchor}` }));
    const next = named[most];
    if (next) shown.push({ label: `${named.length - most} more…`, href: `#${next.anchor}` });
    return { title, href: `#${anchor}`, isCode: true, items: shown };
  });
}

const known = new WeakMap<SitePage, MenuItem[]>();

function pagesIn(outer: SitePage, atlas: Atlas): MenuItem[] {
  let items = known.get(outer);
  if (items) return items;
  const listed = sectionsIn(outer.outline).filter(({ form }) => form === "pages");
  items = listed.flatMap((section) =>
    section.items.flatMap(({ account }) => {
      const href = atlas.hrefOf(account);
      const isCurrentName = account.deprecation === undefined || atlas.isHome(account);
      return href && isCurrentName ? { label: shownName(account.name), href } : [];
    }),
  );
  known.set(outer, items);
  return items;
}

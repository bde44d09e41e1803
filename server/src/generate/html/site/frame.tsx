// What every page of the site has around its content.

import type { ComponentChildren, VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import { GENERATED_MARK } from "./marks";

export interface SiteHead {
  readonly name: string;
  readonly version: string | undefined;
  /** The author's own HTML, which alone is not escaped. */
  readonly ownHead: string;
}

export interface MenuItem {
  readonly label: string;
  readonly href: string;
  readonly class?: string;
}

export interface MenuSection {
  readonly title?: string;
  readonly href?: string;
  readonly items: readonly MenuItem[];
  readonly isCode?: boolean;
}

export interface Page {
  /** Its file's name. All pages lie in one folder, so that one relative address serves on each. */
  readonly address: string;
  readonly title: string;
  readonly description?: string;
  /** The pages around it. */
  readonly menu: readonly MenuSection[];
  readonly contents: readonly MenuSection[];
  readonly body: ComponentChildren;
  readonly isWide?: boolean;
}

export type PageSummary = Pick<Page, "title" | "address" | "description">;

export const FRONT_PAGE = "index.html";

const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="#f7a41d"/><path d="M11 9 7 23M18 9l-4 14M25 9l-4 14" stroke="#1c1917" stroke-width="2.6" stroke-linecap="round"/></svg>',
)}`;

export function pageText(site: SiteHead, page: Page): string {
  const head = renderToString(headOf(site, page)) + site.ownHead;
  const document = (
    <html lang="en">
      <head dangerouslySetInnerHTML={{ __html: head }} />
      <body class={page.isWide ? "wide" : undefined}>
        <a class="skip" href="#page:content">
          Skip to content
        </a>
        {bar(site)}
        <div class="columns">
          <div id="page:menu" class="menus" popover="auto">
            {menu("site-menu", "Pages", page.menu, page.address)}
            {menu("page-menu", "On this page", page.contents, undefined)}
          </div>
          <main id="page:content">{page.body}</main>
        </div>
        <footer>
          {GENERATED_MARK} · <a href="llms.txt">llms.txt</a>
        </footer>
      </body>
    </html>
  );
  // This also joins the thousands of pieces, which the collector would else visit again and again.
  return `<!doctype html>\n${renderToString(document)}\n`.toWellFormed();
}

function headOf({ name }: SiteHead, { title, description }: Page): VNode {
  return (
    <>
      <meta charset="utf-8" />
      <meta name="generator" content={GENERATED_MARK} />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>{title === name ? name : `${title} · ${name}`}</title>
      {description && (
        <meta name="description" content={description.slice(0, 200).toWellFormed()} />
      )}
      <link rel="icon" href={ICON} />
      <link rel="stylesheet" href="assets/site.css" />
      <script src="assets/site.js" />
    </>
  );
}

function bar({ name, version }: SiteHead): VNode {
  return (
    <header class="bar">
      <button class="open-menu" popovertarget="page:menu" aria-label="Menu" />
      <a class="package" href={FRONT_PAGE}>
        {name} {version && <small>{version}</small>}
      </a>
      <div class="search" role="search">
        <input
          type="search"
          placeholder="Search"
          aria-label="Search the docs"
          aria-keyshortcuts="/ Control+K"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
        />
        <kbd aria-hidden="true">/</kbd>
      </div>
      <button class="theme" aria-label="Switch between light and dark" />
    </header>
  );
}

function menu(
  style: string,
  label: string,
  sections: readonly MenuSection[],
  current: string | undefined,
): VNode | false {
  const shown = sections.filter(({ items, href }) => items.length > 0 || href);
  const link = ({ label, href, class: style }: MenuItem): VNode => (
    <a href={href} class={style} aria-current={href === current ? "page" : undefined}>
      {label}
    </a>
  );
  return (
    shown.length > 0 && (
      <nav class={style} aria-label={label}>
        {shown.map(({ title, href, items, isCode }) => [
          title && <p>{href ? link({ label: title, href }) : title}</p>,
          items.length > 0 && (
            <ul class={isCode ? "names" : undefined}>
              {items.map((item) => (
                <li>{link(item)}</li>
              ))}
            </ul>
          ),
        ])}
      </nav>
    )
  );
}

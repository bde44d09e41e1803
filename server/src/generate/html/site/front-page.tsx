// The front page: what the package is, how to depend on it, and its API at a glance.

import type { ComponentChild } from "preact";
import { withoutControls } from "../../../comments/markdown/safety";
import { spellingOfName } from "../../../syntax/tokens";
import { Linker } from "../pages/linker";
import { sectionsIn, type Section } from "../pages/outline";
import { overview } from "../pages/overview";
import { codeBlock } from "../text/code";
import { descriptionOf, descriptionOfGuide } from "../text/description";
import { guideBody } from "../text/guide";
import { guideOf } from "../text/guide-title";
import type { Atlas, SitePage } from "./atlas";
import { FRONT_PAGE } from "./frame";
import type { GuideLinks } from "./guide-links";
import type { Package, SiteOptions } from "./options";
import { searchGroupOfGuide } from "./search-data";
import { contentsOf, type WrittenPage } from "./written-pages";

const MAIN_SECTIONS = /^(?:Namespaces|Types|Functions)$/;
/** A module with fewer main names shows its constants and the like too. */
const FEW = 10;
const MAX_OTHER_ITEMS = 60;

export function frontPage(
  options: SiteOptions,
  modules: readonly SitePage[],
  atlas: Atlas,
  links: GuideLinks,
): WrittenPage {
  const { name, version, readme } = options;
  const linker = new Linker(atlas);
  const root = modules[0]!.published.account;
  const guide = readme && guideOf(readme, (title) => plain(title).includes(plain(name)));
  const body = guide && guideBody(guide, links.of(readme));
  const isGuideToo = options.guides.some(({ path }) => path === readme?.path);
  const depend = options.package && howToDepend(options.package, modules, body === undefined);
  const apiItems = modules.map(({ published: { path } }) => ({
    label: withoutControls(path),
    href: `#${anchorOf(path)}`,
  }));
  return {
    address: FRONT_PAGE,
    title: name,
    description: descriptionOf(root) || (guide && descriptionOfGuide(guide)),
    contents: body ? [{ title: "API", items: apiItems, isCode: true }, contentsOf(body)] : [],
    searchGroup: body && !isGuideToo ? searchGroupOfGuide(name, FRONT_PAGE, body) : undefined,
    body: [
      <header class="title front">
        <h1 id={guide?.titleId}>
          {name} {version && <small>{version}</small>}
        </h1>
        {options.package?.minimumZig && (
          <p class="aside">Needs Zig {withoutControls(options.package.minimumZig)} or later</p>
        )}
        {guide?.title?.includes(" ") && <p class="tagline">{guide.title}</p>}
      </header>,
      body ? [depend, <div class="prose">{body.elements}</div>] : [linker.docs(root, 1), depend],
      modules.map((module, index) => {
        const { account } = module.published;
        const about = index > 0 ? summaryOf(module, linker) : body && linker.docs(account, 2);
        return glance(module, about, linker);
      }),
    ],
  };
}

/** What a reader should know of a module first, without what is deprecated. */
export function mainSectionsOf({ outline }: SitePage): Section[] {
  const all = sectionsIn(outline)
    .filter(({ title }) => !title.endsWith("cannot be named"))
    .map((section) => ({
      ...section,
      items: section.items.filter(({ account }) => account.name && !account.deprecation),
    }));
  const main = all.filter(({ title }) => MAIN_SECTIONS.test(title));
  const others = main.flatMap(({ items }) => items).length < FEW ? all : [];
  return [
    ...main,
    ...others.flatMap((each) =>
      main.includes(each) ? [] : { ...each, items: each.items.slice(0, MAX_OTHER_ITEMS) },
    ),
  ].filter(({ items }) => items.length > 0);
}

function plain(text: string): string {
  return text.toLowerCase().replace(/[-_. ]|zig/g, "");
}

function summaryOf({ published }: SitePage, linker: Linker): ComponentChild {
  const summary = linker.summary(published.account);
  return summary && <p class="prose">{summary}</p>;
}

function glance(module: SitePage, about: ComponentChild, linker: Linker): ComponentChild {
  const { published, address } = module;
  return (
    <section class="group glance" id={anchorOf(published.path)}>
      <h2>
        Module <a href={address}>{withoutControls(published.path)}</a>
      </h2>
      {about}
      {mainSectionsOf(module).map(({ title, anchor, items }) => [
        <p class="label">
          <a href={`${address}#${anchor}`}>{title}</a>
        </p>,
        overview(items, linker, false),
      ])}
    </section>
  );
}

function anchorOf(module: string): string {
  return `module:${module.replace(/[^\w.-]/g, (each) => `_${each.charCodeAt(0)}`)}`;
}

/** A README usually says so itself, in its own way. */
function howToDepend(
  { name, repository, takes, exports }: Package,
  modules: readonly SitePage[],
  isOpen: boolean,
): ComponentChild {
  const [module] = modules.flatMap(
    ({ published }) => exports.get(published.account.location.file.path) ?? [],
  );
  if (repository === undefined || module === undefined) return undefined;
  const dependency = name ?? module.replace(/\W/g, "_");
  const address = `git+${repository.url}${repository.revision ? `#${repository.revision}` : ""}`;
  const variable = spellingOfName(dependency.replaceAll("-", "_"));
  const passed = takes.map((option) => `    .${option} = ${option},\n`).join("");
  const [quotedDependency, quotedModule] = [dependency, module].map((each) => JSON.stringify(each));
  return (
    <details class="depend prose" open={isOpen}>
      <summary>Add it to a project</summary>
      {codeBlock(`zig fetch ${name ? "--save" : `--save=${dependency}`} ${address}`, "sh")}
      <p>
        Then, in <code>build.zig</code>:
      </p>
      {codeBlock(
        `const ${variable} = b.dependency(${quotedDependency}, .{${passed && `\n${passed}`}});\n` +
          `exe.root_module.addImport(${quotedModule}, ${variable}.module(${quotedModule}));`,
        "zig",
      )}
    </details>
  );
}

// For language models: llms.txt, and the whole API as one compact Markdown file.

import type { Account, Variant } from "../../../api/account";
import { withoutDefaults } from "../../../api/defaults";
import { pathOfReach } from "../../../api/publication";
import { withRemark } from "../../../api/remark";
import { renderMarkdown } from "../../../comments/doc-comment";
import { withoutControls } from "../../../comments/markdown/safety";
import { codeBlock, codeSpan, listItem, plainText } from "../../../comments/markdown/write";
import { spellingOfName } from "../../../syntax/tokens";
import { commentsOf } from "../pages/comments";
import { showsValue } from "../pages/entry";
import type { Section } from "../pages/outline";
import { isNamespace } from "../pages/places";
import { descriptionOf } from "../text/description";
import type { Atlas, SitePage } from "./atlas";
import type { PageSummary } from "./frame";
import { mainSectionsOf } from "./front-page";
import { GENERATED_MARK } from "./marks";
import type { SiteOptions } from "./options";

export const API_FILE = "api.md";

/** Of one module. One with few names also lists those of its namespaces. */
const NAMES = { most: 300, few: 20 };

export function llmsText(
  options: SiteOptions,
  description: string | undefined,
  modules: readonly SitePage[],
  guides: readonly PageSummary[],
  atlas: Atlas,
): string {
  const link = ({ title, address, description }: PageSummary): string =>
    `- [${plainText(title)}](${address})${description ? `: ${brief(description)}` : ""}`;
  const whole = { title: "The whole API", address: API_FILE, description: "as one Markdown file" };
  const names = modules.flatMap((module) => [summaryOf(module), ...mainNamesOf(module, atlas)]);
  return documentOf(options, [
    description ? `> ${brief(description)}` : "",
    `## API\n\n${[whole, ...names].map(link).join("\n")}`,
    guides.length > 0 ? `## Guides\n\n${guides.map(link).join("\n")}` : "",
  ]);
}

export function summaryOf({ published, address }: SitePage): PageSummary {
  return {
    address,
    title: withoutControls(published.path),
    description: descriptionOf(published.account),
  };
}

function mainNamesOf(module: SitePage, atlas: Atlas): PageSummary[] {
  const namesOn = (page: SitePage): (PageSummary & { account: Account })[] =>
    mainSectionsOf(page).flatMap(({ form, items }) =>
      items.map(({ account, anchor }) => ({
        account,
        title: withoutControls(`${page.published.path}.${spellingOfName(account.name)}`),
        address: (form === "pages" && atlas.hrefOf(account)) || `${page.address}#${anchor}`,
        description: account.summary,
      })),
    );
  const top = namesOn(module);
  const inner = (top.length < NAMES.few ? top : []).flatMap(({ account }) => {
    const page = isNamespace(account) && atlas.isHome(account) && atlas.pageOf(account);
    return page ? namesOn(page).filter((each) => atlas.hasPage(each.account)) : [];
  });
  return [...top, ...inner].slice(0, NAMES.most);
}

export function apiText(options: SiteOptions, atlas: Atlas): string {
  const pages = [...atlas.pages.values()].sort((a, b) =>
    a.address.slice(0, -4) < b.address.slice(0, -4) ? -1 : 1,
  );
  return documentOf(
    options,
    pages.flatMap((page) => pageParts(page, atlas)),
  );
}

function documentOf({ name, version }: SiteOptions, parts: readonly string[]): string {
  const title = `# ${plainText(`${name} ${version ?? ""}`)}`;
  return `${[title, ...parts.filter(Boolean), `${GENERATED_MARK}.`].join("\n\n")}\n`;
}

function brief(text: string): string {
  return plainText(text.length > 300 ? text.slice(0, 300).replace(/\s\S*$/, "…") : text);
}

function pageParts({ published, outline }: SitePage, atlas: Atlas): string[] {
  const { account, path, isNameable, entered } = published;
  const generic = entered.length === 0 ? account.body?.generics[0] : undefined;
  const genericPath = generic && atlas.pageOf(generic)?.published.path;
  const list = (sections: readonly Section[]): string =>
    sections
      .flatMap(({ form, items }) => items.flatMap((item) => itemOf(item.account, form, atlas)))
      .join("\n");
  return [
    `## ${codeSpan(path)}${isNameable ? "" : " (private)"}`,
    reachOf(account, atlas),
    account.target.member ? signatureOf(account, atlas) : "",
    docsOf(account),
    exampleOf(account, atlas),
    ...(genericPath
      ? [`Has the members of ${codeSpan(genericPath)}.`]
      : outline.parts.flatMap(({ variant, sections }) => [
          variant ? variantOf(variant, atlas) : "",
          list(sections),
        ])),
  ];
}

/** What has a heading of its own is not listed again. */
function itemOf(account: Account, form: Section["form"], atlas: Atlas): string[] {
  if (form === "pages" && atlas.isHome(account)) return [];
  if (!atlas.isHome(account) && account.kind !== "constant") {
    const path = atlas.pathOf(account);
    const remark = account.deprecation ? plainText(account.deprecation.message) : "";
    if (path && (form === "pages" || atlas.owns(account)))
      return [listItem(codeSpan(`${account.name} = ${path}`), remark)];
  }
  const inner = [
    ...account.parameters.filter((each) => each.writtenDocs.length + each.inlineBodies.length > 0),
    ...account.inlineBodies.flatMap((body) => [...body.fields, ...body.members]),
  ];
  const lines = [
    reachOf(account, atlas),
    docsOf(account),
    ...account.variants.map((variant) => `- ${variantOf(variant, atlas)}`),
    ...inner.flatMap((each) => itemOf(each, "fields", atlas)),
    exampleOf(account, atlas),
  ];
  return [listItem(signatureOf(account, atlas), lines.filter(Boolean).join("\n"))];
}

function signatureOf(account: Account, atlas: Atlas): string {
  const code = account.signature({
    withoutValue: !showsValue(account, atlas),
    asWritten: !atlas.owns(account) && account.kind !== "function",
  });
  const text = atlas.showsSource
    ? withRemark(code.text, account.remark)
    : withoutDefaults(code).text;
  return codeSpan(text.replace(/^pub |(?<=\()\n +|,\n(?=\))/g, "").replace(/\n +/g, " "));
}

function reachOf(account: Account, atlas: Atlas): string {
  const reach = atlas.reachOf(account);
  return reach ? `It cannot be named, and is ${reach.how} ${codeSpan(pathOfReach(reach))}.` : "";
}

function variantOf({ label, code }: Variant, { showsSource }: Atlas): string {
  const { text } = showsSource ? code : withoutDefaults(code);
  return `${label ? `When ${codeSpan(label)}` : "Or"}: ${codeSpan(text)}`;
}

function docsOf(account: Account): string {
  return commentsOf(account)
    .map(({ parsed }) => renderMarkdown(parsed, { headingLevel: 3 }))
    .join("\n\n");
}

function exampleOf({ doctest }: Account, { showsSource }: Atlas): string {
  return showsSource && doctest?.text ? codeBlock(doctest.text) : "";
}

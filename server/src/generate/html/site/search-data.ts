// The site's search index: the entries of api/search, each with its address. See browser/data.ts.

import type { Account } from "../../../api/account";
import type { Published } from "../../../api/publication";
import { proseOf } from "../../../api/search/contents";
import { entriesIn, type SearchEntry } from "../../../api/search/entries";
import { withoutControls } from "../../../comments/markdown/safety";
import type { Workspace } from "../../../workspace/workspace";
import type { PackedEntry, SearchGroup } from "../browser/data";
import { kindWordOf } from "../pages/declaration-page";
import type { GuideBody } from "../text/guide";
import type { Atlas } from "./atlas";

/** As that of a function that is seldom used. */
const WEIGHT_OF_SECTION = 1;

export function searchGroupsOf(workspace: Workspace, atlas: Atlas): SearchGroup[] {
  const places = new Map<SearchEntry, { kind: string; page: string; href: string | undefined }>();
  const onEntry = (entry: SearchEntry, account: Account, published: Published): void => {
    const holder = published.account === account ? published.parent : published;
    const page = holder && atlas.pages.get(holder);
    const anchor = !atlas.hasPage(account) && page?.outline.anchors.get(account.member!);
    const href = anchor ? `#${anchor}` : atlas.hrefOf(account);
    places.set(entry, { kind: kindWordOf(account), page: page?.address ?? "", href });
  };
  const groups = new Map<string, SearchGroup>();
  for (const entry of [...entriesIn(workspace, atlas.publication, { onEntry })].flat()) {
    const { kind = "", page = "", href } = places.get(entry) ?? {};
    if (href === undefined && entry.age !== "gone") continue;
    const key = `${entry.owner} ${page}`;
    if (!groups.has(key)) groups.set(key, [withoutControls(entry.owner), page, []]);
    groups.get(key)![2].push(packed(entry, kind, href));
  }
  return [...groups.values()];
}

/** An entry for a guide's opening, and one for each section. */
export function searchGroupOfGuide(title: string, address: string, body: GuideBody): SearchGroup {
  const sections = [{ title, text: body.opening, id: undefined }, ...body.headings];
  return [
    "",
    address,
    sections.map(({ title, text, id }) => {
      // Its first sentence stands for its summary.
      const prose = proseOf([text.replace(/(?<=[.!?]\s|。)/, "\n\n")]);
      return [title, "guide", WEIGHT_OF_SECTION, shown(prose), "", id ? `#${id}` : address];
    }),
  ];
}

function packed(entry: SearchEntry, kind: string, href = ""): PackedEntry {
  const { name, weight, text, parts, leadsTo, age } = entry;
  const all: PackedEntry = [
    withoutControls(name),
    kind,
    weight,
    shown(text),
    withoutControls(parts),
    href === `#${name}` ? "" : href,
  ];
  if (leadsTo) all.push(leadsTo);
  if (leadsTo && age) all.push(age);
  while (all.at(-1) === "") all.pop();
  return all;
}

function shown(text: string): string {
  return text.split("\n").map(withoutControls).join("\n");
}

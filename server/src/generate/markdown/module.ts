// The parts of one file's page.

import { nameInFile } from "../../api/paths";
import { codeSpan, listItem, plainText } from "../../comments/markdown/write";
import { spellingOfName } from "../../syntax/tokens";
import { CATEGORIES, sectionsOf, titleByKind } from "../listing/categories";
import { insidesOf, withDescendants, type Listed, type Module } from "../listing/listed";
import { addEntry, addNested, exampleParts, referralOf } from "./entry";
import { fieldList } from "./lists";
import { codePart, docsPart, heading, subjectsOf, textPart, withInnerFields } from "./parts";
import type { Heading, PageOptions, Part } from "./parts";
import { declarationLines } from "./source";

const UNNAMEABLE = "Types that cannot be named";
const UNNAMEABLE_NOTE = "Public declarations use these types, but no public name leads to them.";

export function partsOf(module: Module, title: string, options: PageOptions): Part[] {
  const { account, inside, unnameable } = module;
  const { individualHeadings, headerLevel: level } = options;
  const parts: Part[] = [];
  const contents: [Heading, Heading[]][] = [];
  if (inside.fields.length > 0) {
    const fields = withInnerFields(inside.fields);
    const section = heading(level + 1, "Fields", "Fields", subjectsOf(fields));
    contents.push([section, []]);
    parts.push(section);
    if (individualHeadings) {
      parts.push(...fieldList("", inside.fields, level + 1, options));
      addNested(parts, inside.fields, "", level + 2, options);
    } else parts.push(codePart(declarationLines(inside.fields, options).join("\n")));
  }

  const sections = sectionsOf(inside.members, (entry) =>
    individualHeadings ? titleOf(entry) : CATEGORIES[entry.category],
  );
  if (unnameable.length > 0) sections.push([UNNAMEABLE, unnameable]);
  for (const [name, entries] of sections) {
    const all = individualHeadings ? [] : withDescendants(entries);
    const section = heading(level + 1, name, name, subjectsOf(all));
    parts.push(section);
    if (entries === unnameable) parts.push(textPart(() => UNNAMEABLE_NOTE));
    if (entries === unnameable && !individualHeadings) parts.push(reachesPart(entries));
    if (!individualHeadings) {
      parts.push(codePart(declarationLines(entries, options).join("\n")), linksPart(all));
      continue;
    }
    const sorted = entries === unnameable ? entries : entries.toSorted(compareEntries);
    const headings = sorted.map((entry) => {
      const { account, reach } = entry;
      const name = reach ? nameInFile(account) : spellingOfName(account.name);
      return addEntry(parts, entry, name, level + 2, options);
    });
    contents.push([section, headings]);
  }

  const isWorthListing = individualHeadings && inside.members.length + unnameable.length > 1;
  return [
    heading(level, title, plainText(title), [{ account, isRepeat: false }]),
    docsPart(account.docs, level),
    ...(individualHeadings ? exampleParts(account, options) : []),
    ...(isWorthListing ? [contentsPart(contents)] : []),
    ...parts,
  ];
}

function titleOf({ account, category }: Listed): string {
  const isImport = category === "imports" && !account.isPublic;
  const isTypeAlias =
    category === "types" && account.kind !== "module" && account.variants.length === 0;
  return isImport || isTypeAlias ? CATEGORIES[category] : titleByKind(account);
}

function compareEntries({ account: a }: Listed, { account: b }: Listed): number {
  return (
    Number(b.isPublic) - Number(a.isPublic) || (a.name < b.name ? -1 : Number(a.name > b.name))
  );
}

function contentsPart(contents: readonly [Heading, Heading[]][]): Part {
  return textPart((writer) => {
    const link = (target: Heading): string => {
      const url = writer.urlOfHeading(target);
      return url === undefined ? target.markdown : `[${target.markdown}](${url})`;
    };
    const items = contents.map(([section, entries]) =>
      listItem(link(section), entries.map(link).join(", ")),
    );
    return `**Contents**\n\n${items.join("\n")}`;
  });
}

function reachesPart(entries: readonly Listed[]): Part {
  return textPart((writer) =>
    entries
      .map(({ account, reach }) => `- ${codeSpan(nameInFile(account))} is ${writer.reach(reach!)}.`)
      .join("\n"),
  );
}

/** A code block can hold no links, so they follow it. */
function linksPart(entries: readonly Listed[]): Part {
  return textPart((writer) => {
    const links = entries.flatMap((entry) => {
      const { account, variants } = entry;
      const chosen = variants.flatMap(({ variant, inside }) => (!inside && variant.target) || []);
      const referral = insidesOf(entry).length === 0 ? referralOf(entry) : undefined;
      const url = referral && writer.urlOf(referral);
      const isNearby = url?.startsWith("#") && referral!.location.file === account.location.file;
      return [
        ...(url && !isNearby ? [`[${codeSpan(spellingOfName(account.name))}](${url})`] : []),
        ...chosen.flatMap((target) => (!target.target.member && writer.linkTo(target)) || []),
      ];
    });
    return links.length > 0 ? `See ${[...new Set(links)].join(", ")}.` : "";
  });
}

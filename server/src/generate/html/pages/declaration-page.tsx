// The page of a namespace or a type, for the site and for the editor.

import type { ComponentChild, VNode } from "preact";
import type { Account } from "../../../api/account";
import type { DeclarationKind } from "../../../resolve/kinds";
import { linked } from "../text/prose";
import { signature } from "../text/signature";
import {
  afterDocs,
  condition,
  deprecationBadge,
  entry,
  field,
  fieldList,
  reachOf,
  signatureOf,
  sourceLink,
  variantSignature,
} from "./entry";
import { MORE_ERRORS } from "./errors";
import { inBatches } from "./in-batches";
import { Linker } from "./linker";
import type { Outline, Part, Section } from "./outline";
import { overview } from "./overview";
import { isNamespace, type Places } from "./places";

export interface Heading {
  /** The steps of its path before `name`. */
  readonly crumbs: readonly { readonly name: string; readonly href: string | undefined }[];
  readonly name: string;
  readonly isNameable: boolean;
}

export const MAKERS_TITLE = "Returned by";
export const MAKERS_ANCHOR = "section:returned_by";

const KIND_WORDS: Partial<Record<DeclarationKind, string>> = {
  "error-set": "error set",
  "type-function": "generic type",
  tag: "value",
};

/** So many documented functions get a list of summaries before their entries. */
const MIN_OVERVIEW = 8;
/** More functions that return a type are folded away, and then left out. */
const MAKERS = { open: 6, most: 100 };

export function declarationPage(outline: Outline, heading: Heading, places: Places): VNode {
  const { subject, parts } = outline;
  const linker = new Linker(places, outline);
  const code = subject.target.member && signatureOf(subject, linker);
  return (
    <>
      {title(subject, heading, linker)}
      {!heading.isNameable && (
        <p class="notice">Other code cannot name this. {reachOf(subject, linker)}</p>
      )}
      <div class="opening">
        {code && !isEvident(code.text) && <div class="head">{signature(linker.code(code))}</div>}
        {linker.docs(subject, 1)}
        {madeBy(subject, linker)}
        {afterDocs(subject, 1, linker)}
      </div>
      {makers(subject, linker)}
      {parts.map((each) => part(each, subject, linker))}
      {subject.kind === "error-set" && subject.errors?.isComplete === false && (
        <p class="aside">{MORE_ERRORS}</p>
      )}
    </>
  );
}

export function kindWordOf(account: Account): string {
  return isNamespace(account) ? "namespace" : (KIND_WORDS[account.kind] ?? account.kind);
}

function title(subject: Account, { crumbs, name }: Heading, linker: Linker): VNode {
  return (
    <header class="title">
      {crumbs.length > 0 && (
        <nav class="crumbs" aria-label="Breadcrumbs">
          {crumbs.map((crumb) => [linked(crumb.href, crumb.name), ".", <wbr />])}
          {name}
        </nav>
      )}
      <h1>
        {name}{" "}
        <small>
          {crumbs.length === 0 && subject.kind === "module" ? "module" : kindWordOf(subject)}
        </small>
      </h1>
      {deprecationBadge(subject)}
      {sourceLink(subject, linker)}
    </header>
  );
}

/** As `pub const Point = struct { ... }` is, below the title "Point struct". */
function isEvident(text: string): boolean {
  return /^(?:pub )?const \w+(?: = (?:struct|enum|union|opaque|error) ?\{[^]*\})?;?$/.test(text);
}

function makers(subject: Account, linker: Linker): ComponentChild {
  const all = linker.places.makersOf?.(subject) ?? [];
  const rows = all.slice(0, MAKERS.most).map(({ account, path }) => ({ account, label: path }));
  const open = rows.length > MAKERS.open + 2 ? MAKERS.open : rows.length;
  return (
    all.length > 0 && (
      <section id={MAKERS_ANCHOR} class="group makers">
        <h2>{MAKERS_TITLE}</h2>
        {overview(rows.slice(0, open), linker, false)}
        {open < rows.length && (
          <details>
            <summary>
              {rows.length - open} more{all.length > rows.length && `, of ${all.length} in all`}
            </summary>
            {overview(rows.slice(open), linker, false)}
          </details>
        )}
      </section>
    )
  );
}

function madeBy(subject: Account, linker: Linker): ComponentChild {
  const generic = subject.body?.generics.findLast((each) => each.target !== subject.target);
  const path = generic && linker.places.pathOf(generic);
  return (
    path && (
      <p class="aside">Has the members of {linked(linker.hrefOf(generic), <code>{path}</code>)}.</p>
    )
  );
}

function part(
  { variant, anchor, sections }: Part,
  subject: Account,
  linker: Linker,
): ComponentChild {
  if (variant === undefined) return sections.map((each) => section(each, 2, linker));
  const { target, body } = variant;
  const { places } = linker;
  const holder = sections.length === 0 ? (target ?? body?.generics[0]) : undefined;
  const href = holder && places.hasPage(holder) ? places.hrefOf(holder) : undefined;
  const path = href && href !== places.hrefOf(subject) ? places.pathOf(holder!) : undefined;
  const hasNews = path
    ? target?.summary && target.summary !== subject.summary
    : target?.docs.some((block) => !subject.docs.includes(block));
  return (
    <section id={anchor} class="variant">
      <h2>{condition(variant)}</h2>
      <div class="opening">
        {path && target ? (
          <p>{linked(href, <code>{path}</code>)}</p>
        ) : (
          variantSignature(variant, linker)
        )}
        {hasNews &&
          (path ? <p class="prose">{linker.summary(target!)}</p> : linker.docs(target!, 2))}
      </div>
      {sections.map((each) => section(each, 3, linker))}
    </section>
  );
}

function section({ title, anchor, form, items }: Section, level: number, linker: Linker): VNode {
  const Title = `h${level}` as "h2";
  const accounts = items.map(({ account }) => account);
  const hasOverview =
    title === "Functions" && accounts.filter(({ docs }) => docs.length > 0).length >= MIN_OVERVIEW;
  return (
    <section id={anchor} class="group">
      <Title>{title}</Title>
      {(form === "pages" || hasOverview) && overview(items, linker, form === "pages")}
      {form === "entries" &&
        inBatches(items, (each) => entry(each.account, each.anchor, level + 1, linker))}
      {form === "fields" &&
        fieldList(
          accounts,
          inBatches(items, (each) => field(each.account, level, linker, each.anchor)),
        )}
    </section>
  );
}

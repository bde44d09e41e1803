// What stands on a declaration's page, in which order and at which anchor. Links, menus and the
// search index need that before any page is written.

import type { Account, Body, Variant } from "../../../api/account";
import type { Member } from "../../../syntax/outline";
import { isNamespace, type Places } from "./places";

export interface Outline {
  readonly subject: Account;
  /** One, or one for each variant. */
  readonly parts: readonly Part[];
  readonly anchors: ReadonlyMap<Member, string>;
}

export interface Part {
  readonly variant: Variant | undefined;
  readonly anchor: string;
  readonly sections: readonly Section[];
}

export interface Section {
  readonly title: string;
  readonly anchor: string;
  /** `pages` are only listed; the others are documented in place. */
  readonly form: "fields" | "pages" | "entries";
  readonly items: readonly Item[];
}

export interface Item {
  readonly account: Account;
  readonly anchor: string;
}

const GROUPS = {
  Namespaces: "pages",
  Types: "pages",
  Functions: "entries",
  "Error sets": "pages",
  "Type aliases": "entries",
  Constants: "entries",
  Variables: "entries",
} as const;

type Group = keyof typeof GROUPS;

export function outlineOf(
  subject: Account,
  places: Pick<Places, "hasPage" | "spellsOut">,
  membersOf: (body: Body) => readonly Account[],
  /** Types that cannot be named, and that have too little to fill a page. */
  unnameable: readonly Account[] = [],
): Outline {
  const anchors = new Map<Member, string>();
  const taken = new Map<string, number>();
  const claim = (name: string): string => {
    const plain = name.replace(/[^\w:]/g, "_") || "_";
    const count = (taken.get(plain) ?? 0) + 1;
    taken.set(plain, count);
    return count > 1 ? `${plain}-${count}` : plain;
  };
  const section = (title: string, form: Section["form"], list: readonly Account[]): Section[] => {
    const items = list.map((account) => ({ account, anchor: claim(account.name) }));
    for (const { account, anchor } of items)
      if (!anchors.has(account.member!)) anchors.set(account.member!, anchor);
    return list.length > 0
      ? [{ title, form, items, anchor: claim(`section:${title.toLowerCase()}`) }]
      : [];
  };
  const sectionsOf = (owner: Account | undefined, body?: Body, variant?: Variant): Section[] => {
    const errors = owner?.kind === "error-set" ? owner.errors : undefined;
    if (errors) return section("Errors", "fields", errors.list);
    if (body === undefined || !places.spellsOut(subject, body, variant)) return [];
    const members = membersOf(body).filter(({ member }) => member!.kind !== "usingnamespace");
    const groups = members.map((each) => groupOf(each, places.hasPage(each)));
    return [
      ...section(titleOfFields(body), "fields", body.fields),
      ...Object.entries(GROUPS).flatMap(([title, form]) =>
        section(
          title,
          form,
          members.filter((_, index) => groups[index] === title),
        ),
      ),
    ];
  };
  const parts =
    subject.variants.length > 0
      ? subject.variants.map((variant) => ({
          variant,
          anchor: claim("section:variant"),
          sections: sectionsOf(undefined, variant.body, variant),
        }))
      : [
          {
            variant: undefined,
            anchor: "",
            sections: [
              ...sectionsOf(subject, subject.body),
              ...section("Types that cannot be named", "entries", unnameable),
            ],
          },
        ];
  return { subject, parts, anchors };
}

export function sectionsIn({ parts }: Outline): Section[] {
  return parts.flatMap(({ sections }) => sections);
}

function titleOfFields({ container: { kind } }: Body): string {
  return kind === "enum" ? "Values" : kind === "error-set" ? "Errors" : "Fields";
}

function groupOf(account: Account, hasPage: boolean): Group {
  const { kind } = account;
  if (hasPage)
    return isNamespace(account) ? "Namespaces" : kind === "error-set" ? "Error sets" : "Types";
  if (kind === "function") return "Functions";
  return kind === "constant" ? "Constants" : kind === "variable" ? "Variables" : "Type aliases";
}

// Variants as the items of a list: the path, the code, the condition and the docs of each.

import { basename } from "node:path";
import { accountOf, type Account, type Variant } from "../../api/account";
import { labelOf, type Condition } from "../../api/conditions";
import { declarationOf } from "../../resolve/evaluate/declaration";
import { qualifiedNameOf, stdPathOf } from "../../resolve/qualified-name";
import { flatSignature } from "./heading";
import type { Ways } from "./host";
import type { Page } from "./page";
import { writeDocs, writeSentence } from "./prose";
import type { Candidate } from "./variants";

interface Item {
  readonly ways: Ways;
  /** The declaration that it is or is written in, unless that is the hovered one. */
  readonly home: Account | undefined;
  readonly code: string;
  readonly docs: Account["docs"];
}

const MAX_LABEL_LENGTH = 80;
const MAX_CODE_LENGTH = 100;
/** A container loses its `=` too, as one that a branch holds has none. */
const OWN_NAME =
  /^(?:pub )?(?:const \w+(?:: [^=]*)? (?:= (?=(?:extern |packed )?(?:struct|enum|union|opaque)\b)|(?==)))?/;

/** Those of `account`. With `isBrief`, their docs are one sentence each. */
export function writeVariants(
  account: Account,
  variants: readonly Variant[],
  limit: number,
  page: Page,
  isBrief = false,
): string[] {
  const itemOf = ({ alternatives, code, target, body }: Variant): Item => {
    const owner = body?.container.owner;
    const home = target ?? (owner && accountOf(declarationOf(owner, page.env)));
    const isOwn = home === undefined || home.target.member === account.target.member;
    return {
      ways: alternatives,
      home: isOwn && home?.target.member ? undefined : home,
      code: target?.target.declaration.kind === "file" ? "" : code.text,
      docs: target?.docs ?? [],
    };
  };
  return writeItems(variants, itemOf, limit, page, isBrief);
}

export function writeCandidates(
  candidates: readonly Candidate[],
  limit: number,
  page: Page,
): string[] {
  const itemOf = ({ account, ways }: Candidate): Item => ({
    ways,
    home: account,
    code: flatSignature(account.target),
    docs: account.docs,
  });
  return writeItems(candidates, itemOf, limit, page, false);
}

/** `if native_os is .linux`; empty where the cause is out of sight. */
export function writeCondition(ways: Ways, { style }: Page): string {
  const plain = ways.map((way) => way.map(withoutElse));
  let label = labelOf(plain);
  if (label.length > MAX_LABEL_LENGTH) {
    const lastWay = label.lastIndexOf(", or ", MAX_LABEL_LENGTH);
    const cut = lastWay > 0 ? lastWay + ", or".length : label.lastIndexOf(" ", MAX_LABEL_LENGTH);
    label = `${label.slice(0, cut > 0 ? cut : MAX_LABEL_LENGTH).toWellFormed()} …`;
  }
  return label && `if ${style.code(label)}`;
}

/** Once the host's comes first, "anything else" follows nothing: this names what it is not. */
function withoutElse(condition: Condition): Condition {
  const { prong, holds } = condition;
  if (!prong || prong.items.length > 0 || prong.parent?.kind !== "switch") return condition;
  const items = prong.parent.prongs.flatMap((each) => each.items);
  return items.length > 0 ? { ...condition, prong: { ...prong, items }, holds: !holds } : condition;
}

function writeItems<T>(
  all: readonly T[],
  itemOf: (each: T) => Item,
  limit: number,
  page: Page,
  isBrief: boolean,
): string[] {
  const { style } = page;
  const lines = all.slice(0, limit).map((each) => {
    const { ways, home, code, docs } = itemOf(each);
    const link = home ? style.link(style.code(nameOf(home, page)), home.target.location) : "";
    const what = [link, code && style.code(shortCode(code, home))].filter((part) => part !== "");
    const condition = writeCondition(ways, page);
    const text = isBrief
      ? [writeSentence(docs[0], style)]
      : docs.map((block) => writeDocs(block, style));
    return style.item([...what, condition].join(" ").trim(), text.join("\n\n"));
  });
  const more = all.length - lines.length;
  return more > 0 ? [...lines, style.item(`and ${more} more`, "")] : lines;
}

/** By its file and its own name: the shortest path to one variant is often the name of them all. */
function nameOf({ target }: Account, { reader, env }: Page): string {
  const { member, location } = target;
  const { file } = location;
  const module = stdPathOf(file, env) ?? basename(file.path, member ? ".zig" : "");
  if (member === undefined) return module;
  return file === reader ? qualifiedNameOf(member) : `${module}.${qualifiedNameOf(member)}`;
}

/** On one line, and without a constant's name, which stands before it already. */
function shortCode(code: string, home: Account | undefined): string {
  const line = code
    .replace(/\(\n\s*/, "(")
    .replace(/,\n\)/, ")")
    .replace(/\n\s*/g, " ");
  const part = home ? line.replace(OWN_NAME, "") : line;
  return part.length > MAX_CODE_LENGTH
    ? `${part.slice(0, MAX_CODE_LENGTH).toWellFormed()} …`
    : part;
}

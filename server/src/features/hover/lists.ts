// The lists of a hover. Each has a cap, and what has no docs shares a line.

import type { Account, Body } from "../../api/account";
import { deprecationIn } from "../../api/deprecation";
import { isOwnName } from "../../resolve/documentation";
import { returnsType } from "../../resolve/evaluate/calls";
import { typeTextOf } from "../../syntax/outline/signature";
import { spellingOfName } from "../../syntax/tokens";
import { inLine, section } from "./page";
import { writeDocs, writeSentence } from "./prose";
import type { Style } from "./styles";

const MAX_PARAMETERS = 24;
const MAX_DESCRIBED = 12;
const MAX_DESCRIBED_METHODS = 5;
/** More would push the methods out of sight. */
const MAX_LEADING_FIELDS = 5;
const MAX_NAMES = 24;
/** As many as the hover beside ZLS names. */
const MAX_IN_SOURCE_ORDER = 10;
const MAX_FIELD_LENGTH = 64;

export function writeParameters(parameters: readonly Account[], style: Style): string {
  const items = parameters
    .filter(isDocumented)
    .slice(0, MAX_PARAMETERS)
    .map((each) => style.item(nameOf(each, style), writeDocs(each.member!.docs!, style)));
  return section("Parameters", items, style);
}

export function writeErrors(errors: readonly Account[], style: Style): string {
  return listOf(
    "Errors",
    likeliestFirst(errors, MAX_DESCRIBED),
    MAX_DESCRIBED,
    (each) => nameOf(each, style),
    style,
  );
}

/** Where not all fit: the documented ones, then those whose docs speak of one system, then the rest. */
export function likeliestFirst(errors: readonly Account[], room: number): readonly Account[] {
  if (errors.length <= room) return errors;
  const rankOf = ({ summary }: Account): number =>
    summary === "" ? 2 : Number(/^(On|In) (macOS|[A-Z]\w+),/.test(summary));
  const ranks = new Map(errors.map((error) => [error, rankOf(error)]));
  return errors.toSorted((a, b) => ranks.get(a)! - ranks.get(b)!);
}

/** What one can do with a type comes before its fields, unless those are what its author explains. */
export function writeBody(body: Body, style: Style, withFields = true): string[] {
  const fields = withFields && body.container.kind !== "error-set" ? body.allFields : [];
  const methods = methodsOf(body);
  const fieldList = listOf("Fields", fields, MAX_DESCRIBED, (each) => fieldOf(each, style), style);
  const documented = methods.filter(isDocumented).length;
  const typeList = body.container.kind === "file" ? writeTypes(body, style) : "";
  // A few of the many functions of a namespace would say nothing.
  if (!isInstantiable(body) && methods.length > MAX_DESCRIBED) return [typeList];
  const methodList = listOf(
    isInstantiable(body) ? "Methods" : "Functions",
    methods,
    documented <= MAX_DESCRIBED_METHODS ? documented : 0,
    (each) => linkedName(each, style),
    style,
  );
  const areFewAndExplained = fields.length <= MAX_LEADING_FIELDS && fields.every(isDocumented);
  const lists =
    documented === 0 || areFewAndExplained ? [fieldList, methodList] : [methodList, fieldList];
  return isInstantiable(body) ? [...lists, typeList] : [typeList, ...lists];
}

/** An alias is told by its name, since following each would read as many files. */
function writeTypes(body: Body, style: Style): string {
  const types = body.membersWhere((member) => {
    if (member.docs && deprecationIn(member.docs)) return false;
    if (member.kind !== "const") return returnsType(member);
    const isNamedLikeOne = !member.typeSpan && /^[A-Z]\w*[a-z]/.test(member.name);
    return (isNamedLikeOne || member.definedContainer !== undefined) && !isOwnName(member);
  });
  return listOf("Types", types, 0, (each) => linkedName(each, style), style);
}

/**
 * The public functions that are not deprecated, as they are written, but documented ones first.
 * Among many, `appendSlice` and `rawAlloc` go last, since `append` and `alloc` give a hint of them.
 */
export function methodsOf(body: Body): Account[] {
  const methods = body
    .membersWhere((member) => member.kind === "function" && !returnsType(member))
    .filter((each) => !each.deprecation);
  const names = new Set(
    methods.length > MAX_IN_SOURCE_ORDER ? methods.map(({ name }) => name) : [],
  );
  const extendsAnother = (name: string): boolean =>
    [...name.matchAll(/[A-Z]/g)].some(
      ({ 0: capital, index }) =>
        names.has(name.slice(0, index)) || names.has(capital.toLowerCase() + name.slice(index + 1)),
    );
  const ranks = new Map(
    methods.map((each) => [
      each,
      2 * Number(extendsAnother(each.name)) + Number(!isDocumented(each)),
    ]),
  );
  return methods.sort((a, b) => ranks.get(a)! - ranks.get(b)!);
}

export function isInstantiable({ container }: Body): boolean {
  return container.kind === "opaque" || container.members.some(({ kind }) => kind === "field");
}

export function isDocumented({ member }: Account): boolean {
  return member?.docs !== undefined;
}

export function isExplained(account: Account): boolean {
  return isDocumented(account) || account.remark !== undefined;
}

export function nameOf({ name, member }: Account, style: Style): string {
  return style.code(name === "" && member ? (typeTextOf(member) ?? "...") : spellingOfName(name));
}

export function linkedName(account: Account, style: Style): string {
  return style.link(nameOf(account, style), account.location);
}

export function fieldOf(field: Account, style: Style): string {
  const { text } = field.signature({ withoutValue: true });
  return text.length > MAX_FIELD_LENGTH ? nameOf(field, style) : style.code(text);
}

function listOf(
  title: string,
  all: readonly Account[],
  limit: number,
  labelOf: (account: Account) => string,
  style: Style,
): string {
  const described = all.filter(isExplained).slice(0, limit);
  const others = all.filter((each) => !described.includes(each));
  const line = inLine(others, MAX_NAMES, labelOf);
  if (described.length === 0) return line && `${style.title(title)} ${line}`;
  const items = described.map((each) =>
    style.item(
      each.remark ? `${labelOf(each)} ${style.code(`// ${each.remark}`)}` : labelOf(each),
      writeSentence(each.member!.docs, style),
    ),
  );
  return section(title, line ? [...items, style.item(line, "")] : items, style);
}

// Accounts in the order and the places in which pages show them.

import type { Account, Body, Variant } from "../../api/account";
import type { Code } from "../../api/code";
import { withoutDefaults } from "../../api/defaults";
import type { Reach } from "../../api/publication";
import type { SourceFile } from "../../syntax/source-file";
import { categoryOf, type Category } from "./categories";

/** One file's page. */
export interface Module {
  readonly file: SourceFile;
  readonly account: Account;
  readonly inside: Inside;
  /** The types that its public declarations use and that no public name leads to, by name. */
  readonly unnameable: Listed[];
}

/** A body that is spelled out. */
export interface Inside {
  readonly body: Body;
  readonly fields: Listed[];
  /** By category, then public before private, then by name. */
  readonly members: Listed[];
}

/** Where the container that something is or returns is spelled out. */
export interface Whereabouts {
  /** Here. It may be among `written`. */
  readonly inside?: Inside;
  /** Under that declaration. */
  readonly holder?: Account;
}

export interface Listed extends Whereabouts {
  readonly account: Account;
  /** The one whose signature is shown: for a re-export, its target. */
  readonly shown: Account;
  readonly category: Category;
  /** Set for an alias that is private, or lies inside its target. It has only its own docs. */
  readonly isMereName: boolean;
  /** False for an alias whose target has its place elsewhere. */
  readonly isSpelledOut: boolean;
  readonly docs: Account["docs"];
  readonly parameters: Listed[];
  /** The containers in the text of `shown`, unless they are documented elsewhere. */
  readonly written: Inside[];
  readonly variants: ListedVariant[];
  /** Set for a type that cannot be named. */
  readonly reach?: Reach;
}

export interface ListedVariant extends Whereabouts {
  readonly variant: Variant;
}

export interface SourceOptions {
  /** Whether the values of constants, variables and fields are shown. */
  readonly source: boolean;
}

/** An entry that spells no container out. */
export function mereEntryOf(account: Account): Listed {
  const shown = account.target.member ? account.target : account;
  return {
    account,
    shown,
    category: categoryOf(account, shown),
    isMereName: false,
    isSpelledOut: false,
    docs: account.docs,
    parameters: shown.member!.kind === "function" ? shown.parameters.map(mereEntryOf) : [],
    written: [],
    variants: [],
  };
}

/** Under its own name, with long containers shortened. */
export function signatureOf(entry: Listed, options: SourceOptions, width?: number): Code {
  const { account, shown } = entry;
  const withoutValue = !showsValue(entry, options);
  return shownCode(
    account.signature({ width, withoutValue, asWritten: shown === account }),
    options,
  );
}

export function shownCode(code: Code, { source }: SourceOptions): Code {
  return source ? code : withoutDefaults(code);
}

/** A remark is code. */
export function remarkOf({ account }: Listed, { source }: SourceOptions): string | undefined {
  return source ? account.remark : undefined;
}

/** The value of a type or of an enum's member is its signature. */
export function showsValue({ account }: Listed, { source }: SourceOptions): boolean {
  return source || !["constant", "variable", "field"].includes(account.kind);
}

/** Every body that is spelled out under the entry, each once. */
export function insidesOf({ written, inside, variants }: Listed): Inside[] {
  if (inside === undefined && variants.length === 0) return written;
  const all = [...written, inside, ...variants.map((each) => each.inside)];
  return [...new Set(all)].filter((each) => each !== undefined);
}

/** The bodies that the entry is or builds, unlike its variants, parameter lists and those in a return type. */
export function ownInsidesOf({ shown, written, inside, variants }: Listed): Inside[] {
  if (inside || variants.some((each) => each.inside)) return inside ? [inside] : [];
  const member = shown.member!;
  const from = member.kind === "function" ? (member.body?.start ?? Infinity) : 0;
  return written.filter(
    ({ body: { container } }) => container.kind !== "parameters" && container.start >= from,
  );
}

/** Of a function, or of a function type that documents any. */
export function parametersOf({ shown, parameters, written }: Listed): Listed[] {
  if (shown.member?.kind === "function") return parameters;
  return written.find(({ body }) => body.container.kind === "parameters")?.fields ?? [];
}

/** `entries`, and the declarations below them at any depth. */
export function withDescendants(entries: readonly Listed[]): Listed[] {
  const all = [...entries];
  const addBelow = (entry: Listed): void => {
    for (const parameter of entry.parameters) addBelow(parameter);
    for (const { fields, members } of insidesOf(entry)) {
      for (const field of fields) addBelow(field);
      for (const member of members) all.push(member);
    }
  };
  for (const entry of all) addBelow(entry);
  return all;
}

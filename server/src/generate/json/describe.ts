// Listed accounts as plain data.

import type { Account, Errors } from "../../api/account";
import { inferredErrorsOf } from "../../api/inferred-errors";
import { plainCode } from "../../api/code";
import { publicPathOf } from "../../api/public-path";
import { sharedMembersOf } from "../../api/shared-members";
import { codeSpans } from "../../comments/doc-comment";
import { parseDocs } from "../../comments/doc-text";
import type { Declaration, Location } from "../../resolve/evaluate/declaration";
import { qualifiedNameOf } from "../../resolve/qualified-name";
import type { DocBlock } from "../../syntax/outline";
import { positionAt } from "../../workspace/files/positions";
import type { Listing } from "../listing";
import { CATEGORIES, type Category } from "../listing/categories";
import {
  mereEntryOf,
  ownInsidesOf,
  parametersOf,
  remarkOf,
  shownCode,
  showsValue,
  signatureOf,
} from "../listing/listed";
import type { Inside, Listed, ListedVariant, Module, SourceOptions } from "../listing/listed";
import { listedAccountOf } from "../listing/references";
import { moduleNameOf } from "../../api/module-name";
import { describeDocs } from "./comments";
import type { DeclarationLink, EntryDocs, ModuleDocs, SourceLocation, VariantDocs } from "./types";

export interface JsonOptions extends SourceOptions {
  /** How a file's absolute path is shown. */
  readonly showPath: (path: string) => string;
}

type Members = Pick<EntryDocs, "fields" | "methods" | "declarations">;

const CONTAINERS = new Set(["struct", "enum", "union", "opaque", "error-set"]);

export class Describer {
  constructor(
    private readonly listing: Omit<Listing, "modules">,
    private readonly options: JsonOptions,
  ) {}

  module({ file, account, inside, unnameable }: Module): ModuleDocs {
    const categories = Object.keys(CATEGORIES).map((name) => [
      name,
      this.entries(inside.members.filter(({ category }) => category === name)),
    ]);
    const example = this.options.source ? account.doctest?.text : undefined;
    return {
      generator: "zig-doc-lsp",
      path: this.options.showPath(file.path),
      module: moduleNameOf(file.path),
      publicPath: this.pathOf(account),
      ...describeDocs(account.docs),
      ...this.references(account.docs),
      ...(example && { example }),
      fields: this.entries(inside.fields),
      ...(Object.fromEntries(categories) as Record<Category, EntryDocs[]>),
      unnameable: this.entries(unnameable),
    };
  }

  entry(entry: Listed): EntryDocs {
    const { account, shown } = entry;
    const { kind, target } = account;
    const { docs, reach } = entry;
    const remark = remarkOf(entry, this.options);
    const parameters = parametersOf(entry);
    const example = this.options.source ? account.doctest?.text : undefined;
    const insides = ownInsidesOf(entry);
    const variants = showsValue(entry, this.options) ? entry.variants : [];
    const [generic] = account.body?.generics ?? [];
    const described = variants.map((each) => this.variant(each));
    return {
      name: account.name,
      kind,
      public: account.isPublic,
      publicPath: this.pathOf(account),
      signature: signatureOf(entry, this.options, Infinity).text,
      type:
        shown.typeText === undefined
          ? null
          : shownCode(plainCode(shown.typeText), this.options).text,
      location: this.location(shown.location),
      ...(target !== account && { target: this.link(target) }),
      ...(generic && { generic: this.link(generic) }),
      ...(reach && { reach: { how: reach.how, path: this.listing.naming.pathOfReach(reach) } }),
      ...describeDocs(docs),
      ...(remark !== undefined && { remark }),
      ...this.references(docs),
      ...(example !== undefined && { example }),
      ...((shown.member?.kind === "function" || parameters.length > 0) && {
        parameters: this.entries(parameters),
      }),
      ...describeErrors(account.errors, account),
      ...((CONTAINERS.has(kind) || insides.length > 0) && this.members(insides)),
      ...this.membersOfVariants(entry, described),
      ...(described.length > 0 && { variants: described }),
    };
  }

  members(insides: readonly Inside[]): Members {
    const members = insides.flatMap((inside) => inside.members);
    const isMethod = ({ category }: Listed): boolean => category === "functions";
    return {
      fields: this.entries(insides.flatMap((inside) => inside.fields)),
      methods: this.entries(members.filter(isMethod)),
      declarations: this.entries(members.filter((each) => !isMethod(each))),
    };
  }

  location({ file, span }: Location): SourceLocation {
    const { line, character } = positionAt(file, span.start);
    return { path: this.options.showPath(file.path), line: line + 1, column: character + 1 };
  }

  private entries(entries: readonly Listed[]): EntryDocs[] {
    return entries.map((entry) => this.entry(entry));
  }

  /** Those of the one variant that is a container; of several, only those that all have. */
  private membersOfVariants({ account }: Listed, described: readonly VariantDocs[]): Members {
    const { bodies } = account;
    if (described.length === 0 || bodies.length === 0) return {};
    const spelled = described.find(({ fields }) => fields);
    if (bodies.length === 1 && spelled) {
      const { fields, methods, declarations } = spelled;
      return { fields, methods, declarations };
    }
    const { fields, members } = sharedMembersOf(account);
    // Two containers may differ behind one signature.
    const plain = members.filter((each) => each.bodies.length === 0);
    return this.members([
      { body: bodies[0]!, fields: fields.map(mereEntryOf), members: plain.map(mereEntryOf) },
    ]);
  }

  private variant({ variant, inside }: ListedVariant): VariantDocs {
    const { label, code, target, errors } = variant;
    return {
      condition: label || null,
      signature: shownCode(code, this.options).text,
      ...(target && { target: this.link(target.target) }),
      ...describeErrors(errors, target),
      ...(inside && this.members([inside])),
    };
  }

  private references(docs: readonly DocBlock[]): Pick<EntryDocs, "references"> {
    const found = new Map<string, DeclarationLink>();
    const add = (text: string, declaration: Declaration): void => {
      const target = !found.has(text) && listedAccountOf(declaration)?.target;
      if (target) found.set(text, this.link(target));
    };
    for (const block of docs) {
      for (const code of codeSpans(parseDocs(block))) {
        const links = this.listing.references.of(block);
        const whole = links.wholeOf(code);
        if (whole) add(code.text, whole);
        for (const { start, end, target } of links.linksIn(code, (each) => each))
          if (target !== whole) add(code.text.slice(start, end), target);
      }
    }
    return found.size > 0
      ? { references: [...found].map(([text, link]) => ({ text, ...link })) }
      : {};
  }

  /** Another module's place on disk would differ from machine to machine. */
  link(account: Account): DeclarationLink {
    const { member, location, name } = account;
    const isOwn = this.listing.publication.owns(location.file);
    return {
      name: member ? qualifiedNameOf(member) : name,
      publicPath: isOwn ? this.pathOf(account) : (publicPathOf(account)?.path ?? null),
      location: isOwn ? this.location(location) : null,
    };
  }

  private pathOf(account: Account): string | null {
    return this.listing.naming.pathOf(account) ?? null;
  }
}

function describeErrors(
  declared: Errors | undefined,
  owner: Account | undefined,
): Pick<EntryDocs, "errors" | "errorsAreComplete" | "errorsInferredFor"> {
  const inferred = owner && inferredErrorsOf(owner);
  const known = inferred ?? declared;
  if (known === undefined) return {};
  const list = inferred?.list ?? declared!.list.map((account) => ({ name: account.name, account }));
  const errors = list.map(({ name, account }) => {
    const { doc, summary } = describeDocs(account?.docs ?? []);
    return { name, doc, summary };
  });
  return {
    errors,
    errorsAreComplete: known.isComplete,
    ...(inferred && { errorsInferredFor: inferred.target }),
  };
}

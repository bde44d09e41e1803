// From source files to the API model. It must run within one question.

import { aliasChain } from "../resolve/aliases";
import {
  declarationOf,
  locationOf,
  type Declaration,
  type MemberDeclaration,
} from "../resolve/evaluate/declaration";
import { docsOf, ownDocsOf } from "../resolve/documentation";
import { Environment } from "../resolve/evaluate/environment";
import { kindOf, type DeclarationKind } from "../resolve/kinds";
import { isPublicApi } from "../resolve/public-api";
import { referableMembers } from "../resolve/references/members";
import { MAX_NESTING } from "../syntax/limits";
import { isDeclaration, isFieldLike, type Container, type Member } from "../syntax/outline";
import { signatureOf } from "../syntax/outline/signature";
import type { SourceFile } from "../syntax/source-file";
import { contains } from "../syntax/span";
import type { Workspace } from "../workspace/workspace";
import { CATEGORIES, type Body, type Category, type Entry, type Module } from "./api";
import { offeredContainers } from "./containers";
import { OwnFiles } from "./own-files";

export interface ModelOptions {
  readonly includePrivate?: boolean;
  /** Hears of each module as its turn comes. */
  readonly onModule?: () => void;
}

const CATEGORY_OF: Partial<Record<DeclarationKind, Category>> = {
  module: "imports",
  struct: "structs",
  opaque: "structs",
  enum: "enums",
  union: "unions",
  "error-set": "errors",
  type: "types",
  "type-function": "functions",
  function: "functions",
  variable: "variables",
};

const RANKS = Object.keys(CATEGORIES);

/** A container is spelled out in its own file if that is among `files`, and else at its first re-export. */
export function buildModules(
  workspace: Workspace,
  files: readonly SourceFile[],
  options: ModelOptions,
): Module[] {
  const builder = new Builder(workspace, files, options.includePrivate === true);
  return files.map((file) => {
    options.onModule?.();
    return { file, body: builder.finished(builder.bodyOf(file.root)) };
  });
}

/** One declaration with all inside it, even if it is an alias of another module's. */
export function buildEntry(declaration: MemberDeclaration): Entry {
  const target = aliasChain(declaration).at(-1)!;
  const builder = new Builder(declaration.env.workspace, [], false, [locationOf(target).file]);
  return builder.finished(builder.entryOf(declaration, 0, true));
}

export function buildBody(workspace: Workspace, container: Container): Body {
  const builder = new Builder(workspace, [container.file], false);
  return builder.finished(builder.bodyOf(container));
}

/** `roots`, and each file of theirs that a chain of public names leads to. */
export function reachableFiles(
  workspace: Workspace,
  roots: readonly SourceFile[],
  isExcluded: (path: string) => boolean = () => false,
): SourceFile[] {
  const builder = new Builder(workspace, [], false, roots);
  for (const root of roots) builder.exportedFiles.add(root);
  const reached: SourceFile[] = [];
  for (const file of builder.exportedFiles) {
    if (reached.length >= roots.length && isExcluded(file.path)) continue;
    reached.push(file);
    builder.finished(builder.bodyOf(file.root));
  }
  return reached;
}

class Builder {
  readonly exportedFiles = new Set<SourceFile>();
  private readonly env: Environment;
  private readonly pages: ReadonlySet<SourceFile>;
  private readonly own: OwnFiles;
  private readonly reexported = new Set<Member>();
  /** Breadth first, so that the shortest of a container's names is the one that spells it out. */
  private unfilled: { body: Body; depth: number }[] = [];

  constructor(
    workspace: Workspace,
    pages: readonly SourceFile[],
    private readonly includePrivate: boolean,
    roots = pages,
  ) {
    this.env = Environment.of(workspace);
    this.pages = new Set(pages);
    this.own = new OwnFiles(workspace, roots);
  }

  /** Fills in the bodies that were started for `result`. */
  finished<T>(result: T): T {
    for (const { body, depth } of this.unfilled) this.fill(body, depth);
    this.unfilled = [];
    return result;
  }

  bodyOf(container: Container, depth = 0): Body {
    const body = { container, fields: [], members: [] };
    if (depth <= MAX_NESTING) this.unfilled.push({ body, depth });
    return body;
  }

  entryOf(declaration: MemberDeclaration, depth: number, isExport: boolean): Entry {
    const { member } = declaration;
    const target = aliasChain(declaration).at(-1)!;
    const kind = kindOf(target);
    const shown = isExport ? this.shownFor(declaration, target, kind) : declaration;
    const isAlias = target !== declaration;
    const isSpelledOut = !isAlias || (shown === target && this.claims(shown.member));
    const containers = isSpelledOut ? offeredContainers(shown, kind) : [];
    if (isExport && target.kind === "file" && this.own.has(target.file))
      this.exportedFiles.add(target.file);
    return {
      declaration,
      target,
      shown: shown.member,
      kind,
      category:
        isAlias && shown !== target
          ? categoryOfAlias(member, target, kind)
          : categoryOf(shown.member, kind, containers),
      docs:
        isExport && !(isAlias && isWithin(member, target))
          ? docsOf(declaration)
          : ownDocsOf(declaration),
      parameters: (shown.member.parameters?.members ?? []).map((each) =>
        this.entryOf(declarationOf(each, this.env), depth, false),
      ),
      bodies: containers.map((container) => this.bodyOf(container, depth + 1)),
    };
  }

  private fill({ container, fields, members }: Body, depth: number): void {
    const { env } = this;
    const isReexported = !this.pages.has(container.file);
    const named: MemberDeclaration[] = [];
    for (const member of container.members) {
      if (isFieldLike(member)) fields.push(this.entryOf(declarationOf(member, env), depth, false));
      else if (isDeclaration(member) || member.kind === "usingnamespace") {
        if (member.isPublic || (this.includePrivate && !isReexported))
          named.push(declarationOf(member, env));
      }
    }
    if (container.membersNamed("usingnamespace").some(({ isPublic }) => isPublic)) {
      for (const mixed of referableMembers({ kind: "container", container, env }))
        if (mixed.member.container !== container) named.push(mixed);
    }
    for (const each of named.sort((a, b) => compareMembers(a.member, b.member)))
      members.push(this.entryOf(each, depth, each.member.isPublic));
    members.sort((a, b) => RANKS.indexOf(a.category) - RANKS.indexOf(b.category));
  }

  /** A second name for a type that the reader finds nearby, or in another library, stays an alias. */
  private shownFor(
    alias: MemberDeclaration,
    target: Declaration,
    kind: DeclarationKind,
  ): MemberDeclaration {
    if (target === alias || target.kind !== "member") return alias;
    if (target.member.kind === "function") return target;
    const { file } = target.member;
    const isNearby = file === alias.member.file && this.isOnOwnPage(target.member);
    return isNearby ||
      isWithin(alias.member, target) ||
      (kind !== "constant" && !this.own.has(file))
      ? alias
      : target;
  }

  private claims(member: Member): boolean {
    if (this.isOnOwnPage(member) || this.reexported.has(member)) return false;
    this.reexported.add(member);
    return member.regions.length === 0 || this.own.has(member.file);
  }

  private isOnOwnPage(member: Member): boolean {
    return this.pages.has(member.file) && (this.includePrivate || isPublicApi(member));
  }
}

function categoryOf(member: Member, kind: DeclarationKind, containers: Container[]): Category {
  if (member.kind === "usingnamespace" || startsWith(member, /^@import\([^)]*\)\s*$/))
    return "imports";
  const [first] = containers;
  const isChosen = kind === "type" && first && startsWith(member, /^(?:if|switch) ?\(/);
  return CATEGORY_OF[isChosen ? (first.kind as DeclarationKind) : kind] ?? "constants";
}

function categoryOfAlias(alias: Member, target: Declaration, kind: DeclarationKind): Category {
  const isOtherFile = target.kind === "file" && target.file !== alias.file;
  if (isOtherFile && (kind === "module" || startsWith(alias, /^@import\(/))) return "imports";
  if (!alias.isPublic && startsWith(alias, /^@import\(/)) return "imports";
  if (kind === "error-set") return "errors";
  return kind === "constant" || kind.endsWith("function") ? "constants" : "types";
}

function startsWith({ file, valueSpan }: Member, pattern: RegExp): boolean {
  return valueSpan !== undefined && pattern.test(file.text.slice(valueSpan.start, valueSpan.end));
}

/** As `const Self = @This();` is. */
function isWithin(alias: Member, target: Declaration): boolean {
  if (locationOf(target).file !== alias.file) return false;
  return target.kind !== "member" || contains(target.member, alias.start);
}

/** By code unit, which no locale changes. Only `usingnamespace` members share a name. */
function compareMembers(a: Member, b: Member): number {
  if (a.isPublic !== b.isPublic) return a.isPublic ? -1 : 1;
  const [left, right] = a.name === b.name ? [signatureOf(a), signatureOf(b)] : [a.name, b.name];
  return left < right ? -1 : Number(left > right);
}

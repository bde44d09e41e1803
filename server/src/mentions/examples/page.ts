// A page reads from top to bottom: a fence sees what earlier ones declared, then `std` and the modules.

import { DocOffsets } from "../../comments/doc-text";
import type { FenceBlock } from "../../comments/page/fences";
import type { Declaration } from "../../resolve/evaluate/declaration";
import { isDeclaration } from "../../syntax/outline";
import { indexAtOrBefore } from "../../syntax/span";
import { rootOf } from "../../syntax/tree/nodes";
import type { Scope } from "../context";
import { referableMember, typeBehind } from "../members";
import { ExampleCode, exampleFileOf, fileDeclaration } from "./code";
import { buildModules, programModules, type ExampleModules } from "./modules";
import { PageIndex, type Declaring, type IndexedFence } from "./page-index";

/** How many earlier fences are asked for one name, and how many stay parsed. */
const MAX_ASKED = 20;
const MAX_KEPT = 500;

const known = new WeakMap<object, PageExamples>();

/** The fences of one page, for one question. */
export class PageExamples {
  readonly program: ExampleModules;
  private build: ExampleModules | undefined;
  private readonly codes = new Map<IndexedFence, ExampleCode>();

  /** One page is kept for each question, since pages are read one after another. */
  static of(scope: Scope): PageExamples {
    const index = PageIndex.of(scope.file.docBlocks as FenceBlock[]);
    let page = known.get(scope.env.top);
    if (page?.index !== index || page.scope.modules !== scope.modules)
      known.set(scope.env.top, (page = new PageExamples(scope, index)));
    return page;
  }

  private constructor(
    private readonly scope: Scope,
    readonly index: PageIndex,
  ) {
    this.program = programModules(scope, true);
  }

  /** `code` stands in for the fence's own, as with a name that is yet to be typed. */
  codeOf(block: FenceBlock, code?: string): ExampleCode {
    const fence = this.index.fences.get(block)!;
    if (code !== undefined && code !== fence.code) return this.read({ ...fence, code });
    if (this.codes.size > MAX_KEPT) this.codes.clear();
    if (!this.codes.has(fence)) this.codes.set(fence, this.read(fence));
    return this.codes.get(fence)!;
  }

  /** What the package's modules publish under that name. It may as well be the reader's own. */
  publishedAs(name: string): Declaration[] {
    return this.program.main
      .flatMap((module) => fileDeclaration(this.program.imports.get(module), this.scope.env))
      .flatMap((root) => referableMember(typeBehind(root, false), name))
      .filter(({ member }) => isDeclaration(member) && member.isPublic);
  }

  private read(fence: IndexedFence): ExampleCode {
    const { file: host, env } = this.scope;
    const offsets = new DocOffsets(fence.block);
    const { imports } = fence.isBuild
      ? (this.build ??= buildModules(this.scope, this.program))
      : this.program;
    return new ExampleCode(fence.code, {
      ...{ host, env, imports },
      outer: (name) => this.outer(name, fence),
      toHost: (offset) => offsets.toFile(fence.codeStart + offset),
    });
  }

  /** A name from inside an earlier function may be meant, or else the one that it hid, as a module always is. */
  private outer(name: string, user: IndexedFence): Declaration[] {
    const all = this.index.declaring.get(name) ?? [];
    const last = indexAtOrBefore(all, user.start - 1);
    const isModule = this.program.imports.has(name);
    let inner: readonly Declaration[] = [];
    for (let at = last; at >= 0 && at > last - MAX_ASKED; at--) {
      if (!this.carries(all[at]!.fence, user, name)) continue;
      const found = this.declaredBy(all[at]!);
      if (found === undefined) return [];
      const outermost = found.findLast(isOutermost);
      if (outermost) return [...inner, outermost];
      if (inner.length === 0 && !isModule) inner = found.slice(-1);
    }
    return [...inner, ...this.implied(name, user)];
  }

  /** A build script sees nothing of a program, and its `kit` is never the module of that name. */
  private carries(from: IndexedFence, to: IndexedFence, name: string): boolean {
    return from.isBuild === to.isBuild || (from.isBuild && !this.program.imports.has(name));
  }

  /** The variables, parameters and top-level declarations. None where one of them does not parse. */
  private declaredBy({ fence, offsets }: Declaring): Declaration[] | undefined {
    const code = this.codeOf(fence.block);
    const found: Declaration[] = [];
    for (const offset of offsets) {
      const [declaration] = code.declarationsAt(offset) ?? [];
      if (declaration === undefined || exampleFileOf(declaration) !== code.file) return undefined;
      const isNested = declaration.kind === "member" && declaration.member.kind !== "parameter";
      if (!isNested || isOutermost(declaration)) found.push(declaration);
    }
    return found;
  }

  private implied(name: string, { isBuild }: IndexedFence): Declaration[] {
    const { file, env } = this.scope;
    if (name === "std") return fileDeclaration(env.workspace.modules.pathOf(file, name), env);
    if (isBuild) return [];
    const module = fileDeclaration(this.program.imports.get(name), env);
    if (this.program.main.includes(name)) return module;
    const found = module.length > 0 || !/^[A-Z]/.test(name) ? module : this.publishedAs(name);
    return found.filter((each) => this.isVouchedFor(each, name));
  }

  /** `config` or `Client` may be the reader's own, unless the page uses a member that ours has. */
  private isVouchedFor(declaration: Declaration, name: string): boolean {
    const { followers } = this.index;
    if (this.program.main.some((module) => followers.get(module)?.has(name))) return true;
    const type = typeBehind(declaration, true);
    return [...(followers.get(name) ?? [])].some((next) => referableMember(type, next).length > 0);
  }
}

function isOutermost(declaration: Declaration): boolean {
  if (declaration.kind === "member")
    return isDeclaration(declaration.member) && declaration.member.container.kind === "file";
  if (declaration.kind === "file") return false;
  const { node } = declaration;
  const root = rootOf(node);
  return (
    node.parent?.parent === root.expression &&
    root.member === exampleFileOf(declaration)?.statements
  );
}

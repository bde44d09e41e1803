// The mentions in a fenced example. The evaluator reads it as code: in a comment with the comment's
// scope around it, and on a page with the fences above it.

import type { Declaration } from "../resolve/evaluate/declaration";
import { faultsAt } from "../resolve/faults";
import { either } from "../resolve/evaluate/values";
import { isDeclaration } from "../syntax/outline";
import type { Context } from "./context";
import { ExampleCode, fileDeclaration, isInExample } from "./examples/code";
import { buildModules, isBuildSnippet, programModules } from "./examples/modules";
import { PageExamples } from "./examples/page";
import { follow, type Resolution } from "./follow";
import { lookUp } from "./look-up";
import { referableMembers } from "./members";
import type { Missing, Piece } from "./mention";
import { isWithin, type Reach, type Tier } from "./nearness";
import type { PathPart } from "./path";
import type { WrittenMention } from "./written-mentions";

export const EXAMPLE_LOCAL: Tier = { name: "example-local", nearness: "example" };
/** A member of a value or of a result type, as Zig finds it. */
export const EXAMPLE_CODE: Tier = { name: "example-code", nearness: "scope" };
/** A name that a page neither declares nor imports, and that the package publishes. */
const EXAMPLE_GUESS: Tier = { name: "example-guess", nearness: "package" };

/** Offsets are those of the prose. Like its `Environment`, it is for one question. */
export class Example {
  private known: ExampleCode | undefined;

  constructor(
    readonly context: Context,
    readonly fence: Piece,
    private readonly reach: Reach,
  ) {}

  get code(): ExampleCode {
    const { context, fence } = this;
    const { block } = context.prose;
    return (this.known ??= block
      ? PageExamples.of(context).codeOf(block, fence.code)
      : this.codeInComment());
  }

  resolve(written: WrittenMention): Resolution {
    return this.context.prose.block ? this.resolveOnPage(written) : this.resolveInComment(written);
  }

  private resolveOnPage(written: WrittenMention): Resolution {
    const { form, parts, isLocal } = written;
    const found = this.resolveAsCode(written);
    const { length } = found.steps;
    if (found.target) return found;
    if (length > 0 || form !== "name")
      return { ...found, missing: this.missing(parts[length]!, found.steps.at(-1) ?? []) };
    const starts = isLocal ? [] : this.guessesAt(parts[0]!);
    if (starts.length !== 1) return found;
    return { ...follow(starts, parts), missing: undefined, tier: EXAMPLE_GUESS };
  }

  /** Only what depends on the example's own names or on a result type needs it parsed. */
  private resolveInComment(written: WrittenMention): Resolution {
    const { context, reach } = this;
    const { form, parts, role, isLocal } = written;
    if (form !== "tag" && !isLocal) {
      const found = lookUp(context, written, reach);
      // Pseudo-code makes up members of the project's types, but seldom of std.
      return parts[0]!.name === "std" ? found : { ...found, missing: undefined };
    }
    const found = this.resolveAsCode(written);
    // A field that is being set belongs to its struct, and never to a type that is merely near.
    const isLoose = role === "used" && form === "tag" && !this.isAssigned(written);
    return isLoose && found.steps.length === 0 ? lookUp(context, written, reach) : found;
  }

  private resolveAsCode({ parts, isLocal }: WrittenMention): Resolution {
    const steps: (readonly Declaration[])[] = [];
    for (const part of parts) {
      const found = this.code.declarationsAt(part.start - this.fence.codeStart);
      if (found === undefined) break;
      steps.push(found);
    }
    const first = steps[0]?.[0];
    const isOwn = isLocal || (first !== undefined && isInExample(first));
    return {
      steps,
      tier: isOwn ? EXAMPLE_LOCAL : first && EXAMPLE_CODE,
      target: steps[parts.length - 1]?.[0],
    };
  }

  private missing({ start }: PathPart, owners: readonly Declaration[]): Missing | undefined {
    const node = this.code.nodeAt(start - this.fence.codeStart);
    const holder = node?.kind === "field-initializer" ? node.parent : node;
    const fault = holder && faultsAt(holder, this.context.env).find((each) => each.node === node);
    if (fault?.kind !== "missing-member" && fault?.kind !== "unknown-field") return undefined;
    return { owners, types: fault.types, candidates: () => referableMembers(either(fault.types)) };
  }

  /** A plain word that is not called is a variable of the reader's. */
  private guessesAt({ name, isCalled }: PathPart): readonly Declaration[] {
    const { context } = this;
    const page = PageExamples.of(context);
    const isTypeName = /^[A-Z]/.test(name);
    if (!(isTypeName || isCalled) || page.index.declaring.has(name)) return [];
    const inRoot = page.publishedAs(name);
    return inRoot.length > 0 || !isTypeName ? inRoot : (context.page?.published(name) ?? []);
  }

  private isAssigned({ parts }: WrittenMention): boolean {
    const end = parts[0]!.end - this.fence.codeStart;
    return /^ *=(?![=>])/.test(this.fence.code.slice(end, end + 20));
  }

  private codeInComment(): ExampleCode {
    const { context, fence } = this;
    const { file: host, prose, env } = context;
    const program = programModules(context, false);
    const isBuild = isBuildSnippet(fence.code);
    const { imports } = isBuild ? buildModules(context, program) : program;
    const outer = (name: string): Declaration[] => {
      // An example may take its imports for granted.
      if (name === "std") return fileDeclaration(env.workspace.modules.pathOf(host, name), env);
      const isModule = !isBuild && imports.has(name) && host.root.membersNamed(name).length === 0;
      return isModule ? fileDeclaration(imports.get(name), env) : this.aroundComment(name);
    };
    const toHost = (offset: number): number => prose.inFile(fence.codeStart + offset);
    return new ExampleCode(fence.code, { host, env, imports, outer, toHost });
  }

  private aroundComment(name: string): Declaration[] {
    const path = { form: "name", parts: [{ name, start: 0, end: 0, isCalled: false }] } as const;
    const { target, tier } = lookUp(this.context, path, this.reach);
    if (target?.kind !== "member" || tier === undefined) return [];
    const isInScope = isWithin(tier.nearness, "scope") && target.member.kind === "parameter";
    return isDeclaration(target.member) || isInScope ? [target] : [];
  }
}

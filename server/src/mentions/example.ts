// A fenced example as code: the evaluator reads it, with the comment's scope around it.

import { ExampleFile } from "../syntax/example-file";
import { Container, isDeclaration, Segment, type Member } from "../syntax/outline";
import { placeAt } from "../syntax/outline/navigation";
import { rootOf, type Node } from "../syntax/tree/nodes";
import { nodeInMember } from "../syntax/tree/syntax-tree";
import type { Declaration } from "../resolve/evaluate/declaration";
import { resolveAt } from "../resolve/evaluate/names";
import { lookUpAtNode } from "../resolve/evaluate/scope";
import type { Context } from "./context";
import type { Resolution } from "./follow";
import { lookUp } from "./look-up";
import type { Piece } from "./mention";
import { isWithin, type Reach, type Tier } from "./nearness";
import type { WrittenMention } from "./written-mentions";

export const EXAMPLE_LOCAL: Tier = { name: "example-local", nearness: "example" };
/** A member of a value or of a result type, as Zig finds it. */
export const EXAMPLE_CODE: Tier = { name: "example-code", nearness: "scope" };

/** Offsets are those of the prose. Like its `Environment`, it is for one question. */
export class Example {
  private known: ExampleFile | undefined;

  constructor(
    private readonly context: Context,
    private readonly fence: Piece,
    private readonly reach: Reach,
  ) {}

  /** Only what depends on the example's own names or on a result type needs it parsed. */
  resolve(written: WrittenMention): Resolution {
    const { context, reach } = this;
    const { form, parts, role, isLocal } = written;
    if (form !== "tag" && !isLocal) {
      const found = lookUp(context, written, reach);
      // Pseudo-code makes up members of the project's types, but seldom of std.
      return parts[0]!.name === "std" ? found : { ...found, missing: undefined };
    }
    const steps: (readonly Declaration[])[] = [];
    for (const part of parts) {
      const found = resolveAt(this.file, this.offsetOf(part.start), context.env)?.declarations;
      if (found === undefined) break;
      steps.push(found);
    }
    const first = steps[0]?.[0];
    // A field that is being set belongs to its struct, and never to a type that is merely near.
    if (first === undefined && role === "used" && form === "tag" && !this.isAssigned(written))
      return lookUp(context, written, reach);
    const isOwn = isLocal || (first !== undefined && isInExample(first));
    return {
      steps,
      tier: isOwn ? EXAMPLE_LOCAL : first && EXAMPLE_CODE,
      target: steps[parts.length - 1]?.[0],
    };
  }

  /** The innermost node that holds the character at `offset`. */
  nodeAt(offset: number): Node | undefined {
    const { member } = placeAt(this.file, this.offsetOf(offset));
    return member && nodeInMember(member, this.offsetOf(offset));
  }

  /** What the example itself declares by that name, as seen from `offset`. */
  ownNamed(name: string, offset: number): Declaration[] {
    const node = this.nodeAt(offset);
    return node ? lookUpAtNode(node, name, this.context.env).filter(isInExample) : [];
  }

  private isAssigned({ parts }: WrittenMention): boolean {
    const end = parts[0]!.end - this.fence.codeStart;
    return /^ *=(?![=>])/.test(this.fence.code.slice(end, end + 20));
  }

  private offsetOf(offset: number): number {
    return this.file.offsetOf(offset - this.fence.codeStart);
  }

  private get file(): ExampleFile {
    if (this.known) return this.known;
    const { fence } = this;
    const { file: host, prose, env } = this.context;
    const modules = env.workspace.modules
      .modulesOf(host.path)
      .filter(({ name }) => name !== "" && fence.code.includes(name))
      .map(({ name, path }) => [name, path] as const);
    const file = new ExampleFile(host, fence.code, new Map(modules), (offset) =>
      prose.inFile(fence.codeStart + offset),
    );
    const scope = new ExampleScope(file, (name) => this.outerMember(name));
    for (const member of file.root.members) member.container = scope;
    return (this.known = file);
  }

  private outerMember(name: string): Member | undefined {
    const path = { form: "name", parts: [{ name, start: 0, end: 0, isCalled: false }] } as const;
    const { target, tier } = lookUp(this.context, path, this.reach);
    if (target?.kind !== "member" || tier === undefined) return undefined;
    const { member } = target;
    return isDeclaration(member) || isWithin(tier.nearness, "scope") ? member : undefined;
  }
}

export function isInExample(declaration: Declaration): boolean {
  if (declaration.kind === "file") return false;
  const member =
    declaration.kind === "member" ? declaration.member : rootOf(declaration.node).member;
  return member.file instanceof ExampleFile;
}

/** The top level of an example: its own declarations, then what a name in the comment would mean. */
class ExampleScope extends Container {
  constructor(
    file: ExampleFile,
    private readonly outer: (name: string) => Member | undefined,
  ) {
    super(new Segment(file, 0), 0, "file", undefined);
    this.members = file.root.members;
    this.end = file.text.length;
  }

  override membersNamed(name: string): readonly Member[] {
    const own = super.membersNamed(name);
    const member = own.length > 0 || name === "usingnamespace" ? undefined : this.outer(name);
    return member ? [member] : own;
  }
}

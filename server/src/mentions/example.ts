// A fenced example as code: the evaluator reads it, with the comment's scope around it.

import { DocOffsets } from "../comments/doc-text";
import { ExampleFile } from "../syntax/example-file";
import { Container, isDeclaration, Segment, type DocBlock, type Member } from "../syntax/outline";
import { placeAt } from "../syntax/outline/navigation";
import { rootOf, type Node } from "../syntax/tree/nodes";
import { nodeInMember } from "../syntax/tree/syntax-tree";
import type { Declaration } from "../resolve/evaluate/declaration";
import type { Environment } from "../resolve/evaluate/environment";
import { resolveAt } from "../resolve/evaluate/names";
import { lookUpAtNode } from "../resolve/evaluate/scope";
import type { Fence } from "./fences";
import type { Resolution } from "./follow";
import { resolveReference } from "./index";
import { isWithin, type Nearness } from "./nearness";
import type { WrittenMention } from "./written-mentions";

/** Offsets are those of the comment's text. Like its `Environment`, it is for one question. */
export class Example {
  private known: ExampleFile | undefined;

  constructor(
    private readonly block: DocBlock,
    private readonly fence: Fence,
    private readonly env: Environment,
    private readonly farthest: Nearness,
  ) {}

  /** Only what depends on the example's own names or on a result type needs it parsed. */
  resolve(written: WrittenMention): Resolution {
    const { block, env, farthest } = this;
    const { form, parts, role, isLocal } = written;
    if (form !== "tag" && !isLocal) {
      const found = resolveReference(block, written, env, farthest);
      // Pseudo-code makes up members of the project's types, but seldom of std.
      return parts[0]!.name === "std" ? found : { ...found, missing: undefined };
    }
    const steps: (readonly Declaration[])[] = [];
    for (const part of parts) {
      const found = resolveAt(this.file, this.offsetOf(part.start), env)?.declarations;
      if (found === undefined) break;
      steps.push(found);
    }
    const first = steps[0]?.[0];
    // A field that is being set belongs to its struct, and never to a type that is merely near.
    if (first === undefined && role === "used" && form === "tag" && !this.isAssigned(written))
      return resolveReference(block, written, env, farthest);
    const isOwn = isLocal || (first !== undefined && isInExample(first));
    return {
      steps,
      nearness: isOwn ? "example" : first && "scope",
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
    return node ? lookUpAtNode(node, name, this.env).filter(isInExample) : [];
  }

  private isAssigned({ parts }: WrittenMention): boolean {
    const end = parts[0]!.end - this.fence.start;
    return /^ *=(?![=>])/.test(this.fence.code.slice(end, end + 20));
  }

  private offsetOf(offset: number): number {
    return this.file.offsetOf(offset - this.fence.start);
  }

  private get file(): ExampleFile {
    if (this.known) return this.known;
    const { block, fence, env } = this;
    const offsets = new DocOffsets(block);
    const modules = env.workspace.modules
      .modulesOf(block.file.path)
      .filter(({ name }) => name !== "" && fence.code.includes(name))
      .map(({ name, path }) => [name, path] as const);
    const file = new ExampleFile(block.file, fence.code, new Map(modules), (offset) =>
      offsets.toFile(fence.start + offset),
    );
    const scope = new ExampleScope(file, (name) => this.outerMember(name));
    for (const member of file.root.members) member.container = scope;
    return (this.known = file);
  }

  private outerMember(name: string): Member | undefined {
    const path = { form: "name", parts: [{ name, start: 0, end: 0, isCalled: false }] } as const;
    const { target, nearness } = resolveReference(this.block, path, this.env, this.farthest);
    if (target?.kind !== "member" || nearness === undefined) return undefined;
    const { member } = target;
    return isDeclaration(member) || isWithin(nearness, "scope") ? member : undefined;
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

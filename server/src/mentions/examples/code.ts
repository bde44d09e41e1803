// A fenced example as code that the evaluator reads, with a scope around it.

import { lookUpAtNode, surround } from "../../resolve/evaluate/scope";
import type { Declaration } from "../../resolve/evaluate/declaration";
import type { Environment } from "../../resolve/evaluate/environment";
import { resolveAt } from "../../resolve/evaluate/names";
import { ExampleFile } from "../../syntax/example-file";
import { placeAt } from "../../syntax/outline/navigation";
import type { SourceFile } from "../../syntax/source-file";
import { rootOf, type Node } from "../../syntax/tree/nodes";
import { nodeInMember } from "../../syntax/tree/syntax-tree";

export interface Surroundings {
  readonly host: SourceFile;
  readonly env: Environment;
  readonly imports: ReadonlyMap<string, string | undefined>;
  /** What a name means that the example does not declare. */
  readonly outer: (name: string) => Declaration[];
  readonly toHost: (offset: number) => number;
}

/** Offsets are those of the code. Like its `Environment`, it is for one question. */
export class ExampleCode {
  readonly file: ExampleFile;
  private readonly env: Environment;
  private readonly outerNames = new Map<string, Declaration[]>();

  constructor(code: string, { host, env, imports, outer, toHost }: Surroundings) {
    this.env = env;
    this.file = new ExampleFile(host, code, imports, toHost);
    surround(this.file, (name) => {
      if (!this.outerNames.has(name)) this.outerNames.set(name, outer(name));
      return this.outerNames.get(name)!;
    });
  }

  declarationsAt(offset: number): readonly Declaration[] | undefined {
    return resolveAt(this.file, this.file.offsetOf(offset), this.env)?.declarations;
  }

  /** The innermost node that holds the character at `offset`. */
  nodeAt(offset: number): Node | undefined {
    const inFile = this.file.offsetOf(offset);
    const { member } = placeAt(this.file, inFile);
    return member && nodeInMember(member, inFile);
  }

  /** What `name` would mean at `offset`. */
  named(name: string, offset: number): Declaration[] {
    const node = this.nodeAt(offset);
    return node ? lookUpAtNode(node, name, this.env) : [];
  }
}

/** The example that declares it, if one does. */
export function exampleFileOf(declaration: Declaration): ExampleFile | undefined {
  if (declaration.kind === "file") return undefined;
  const { file } =
    declaration.kind === "member" ? declaration.member : rootOf(declaration.node).member;
  return file instanceof ExampleFile ? file : undefined;
}

export function isInExample(declaration: Declaration): boolean {
  return exampleFileOf(declaration) !== undefined;
}

export function fileDeclaration(path: string | undefined, env: Environment): Declaration[] {
  const file = path === undefined ? undefined : env.workspace.files.get(path);
  return file ? [{ kind: "file", file, env }] : [];
}

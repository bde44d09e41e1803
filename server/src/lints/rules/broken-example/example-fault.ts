// One fault of an example, with what the exemptions and the message ask about it.

import type { Example } from "../../../mentions/example";
import type { Environment } from "../../../resolve/evaluate/environment";
import type { Fault } from "../../../resolve/faults";
import type { ExampleFile } from "../../../syntax/example-file";
import type { SourceFile } from "../../../syntax/source-file";
import type { Span } from "../../../syntax/span";
import type { Comment } from "../../rule";
import { valueOriginOf, type ValueOrigin } from "./origin";

export class ExampleFault {
  readonly file: ExampleFile;
  readonly env: Environment;
  private knownOrigin: ValueOrigin | undefined;

  constructor(
    readonly fault: Fault,
    readonly example: Example,
    readonly comment: Comment,
  ) {
    this.file = example.code.file;
    this.env = example.context.env;
  }

  /** The name that is at fault, or the opening of a literal. It is a span of `file`. */
  get span(): Span {
    const { node } = this.fault;
    const named = node.kind === "call" ? node.callee : node;
    if ("nameStart" in named) return { start: named.nameStart, end: named.nameEnd };
    if (named.kind !== "initializer") return named;
    return {
      start: named.start,
      end: this.file.text.indexOf("{", named.type?.end ?? named.start) + 1,
    };
  }

  /** The files that say what is right. */
  get grounds(): SourceFile[] {
    const { fault } = this;
    return fault.kind === "argument-count"
      ? fault.signatures.map(({ member }) => member.file)
      : fault.types.map(({ container }) => container.file);
  }

  get origin(): ValueOrigin {
    return (this.knownOrigin ??= valueOriginOf(this.fault.node, this.env));
  }

  get isOnPage(): boolean {
    return this.example.context.prose.block !== undefined;
  }

  /** As the author wrote it. */
  textOf(span: Span): string {
    const { start, end } = this.file.spanInCode(span);
    return this.file.code.slice(start, end);
  }
}

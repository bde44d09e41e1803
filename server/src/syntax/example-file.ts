// A fenced example as a Zig file of its own, so that it is read like any other code.

import { SourceFile } from "./source-file";
import type { Span } from "./span";
import { spellingOfName } from "./tokens";

const TEST_HEAD = "\ntest {\n";
const FUNCTION = /^\s*(?:pub\b|fn \w|test\b|extern\b|export\b|(?:no)?inline fn\b)/;
const CONSTANT = /^\s*(?:const|var) /;
/** `...` and `…` for what is left out, but not in a range. */
const ELLIPSIS = /(?<![\w')])(?:\.{3}|…)(?![\w'])/g;

/**
 * Examples mix declarations with statements, which Zig does not allow. So the text holds the code
 * twice, at the top level and in a test, and each copy has the other's lines blanked.
 */
export class ExampleFile extends SourceFile {
  private readonly length: number;

  constructor(
    /** The file whose comment holds the example. Imports are relative to it. */
    readonly host: SourceFile,
    code: string,
    /** By name, the roots of the host's own package, which an example imports as a user would. */
    readonly modules: ReadonlyMap<string, string>,
    /** From an offset in `code` to one in `host`. */
    private readonly toHost: (offset: number) => number,
  ) {
    const [declarations, statements] = copiesOf(withoutEllipses(code));
    // An example may take its imports for granted.
    const implied = ["std", ...modules.keys()]
      .filter((name) => name === "std" || host.root.membersNamed(name).length === 0)
      .map((name) => `const ${spellingOfName(name)} = @import("${name}");\n`)
      .join("");
    super(host.path, `${declarations}${TEST_HEAD}${statements}\n}\n${implied}`);
    this.length = code.length;
  }

  /** Where the character at `offset` of the code stands in this file. It must not be a blank. */
  offsetOf(offset: number): number {
    return this.text[offset] === " " ? offset + this.length + TEST_HEAD.length : offset;
  }

  /** Where a span of this file stands in the host. What is implied stands at the example's end. */
  spanInHost({ start, end }: Span): Span {
    const base = start <= this.length ? 0 : this.length + TEST_HEAD.length;
    const inHost = (offset: number): number =>
      this.toHost(Math.max(0, Math.min(offset - base, this.length)));
    return { start: inHost(start), end: inHost(end) };
  }
}

/** Lines are told apart by their indentation, since an example's brackets need not add up. */
function copiesOf(code: string): [declarations: string, statements: string] {
  const lines = code.split("\n");
  const indentOf = (line: string): number =>
    /^\s*(?:[)}\]]|\/\/|$)/.test(line) ? Infinity : line.search(/\S/);
  const margin = lines.reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
  // Functions see only what is declared at the top level.
  const hasFunctions = lines.some((line) => indentOf(line) === margin && FUNCTION.test(line));
  let isDeclaration = false;
  const pairs = lines.map((line) => {
    if (hasFunctions && indentOf(line) === margin)
      isDeclaration = FUNCTION.test(line) || CONSTANT.test(line);
    const blank = " ".repeat(line.length);
    return isDeclaration ? [line, blank] : [blank, line];
  });
  return [pairs.map(([line]) => line).join("\n"), pairs.map(([, line]) => line).join("\n")];
}

/** An ellipsis becomes nothing among statements, and a name that means nothing in an expression. */
function withoutEllipses(code: string): string {
  return code.replace(ELLIPSIS, (dots, offset: number) => {
    const isValue = /[(,=][ \t]*$/.test(code.slice(Math.max(0, offset - 20), offset));
    return (isValue ? "_" : "").padEnd(dots.length);
  });
}

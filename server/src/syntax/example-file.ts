// A fenced example as a Zig file of its own, so that it is read like any other code.

import { balanced } from "./balanced";
import type { Member } from "./outline";
import { SourceFile } from "./source-file";
import type { Span } from "./span";

const TEST_HEAD = "\ntest {\n";
const FUNCTION = /^\s*(?:pub\b|fn \w|test\b|extern\b|export\b|(?:no)?inline fn\b)/;
const CONSTANT = /^\s*(?:const|var) /;
/** `...` and `…` for what is left out, but not in a range. */
const ELLIPSIS = /(?<![\w')])(?:\.{3,}|…)(?![\w'])/;
/** `<how many>` and `$NAME`, for what the reader is to fill in. */
const BLANK = /<[A-Za-z][\w ,.'/-]{0,60}(?<! )>|\$\{?\w+\}?/;
/** Strings and comments are matched only to be passed over. */
const LEFT_OUT = new RegExp(
  String.raw`"(?:[^"\\\n]|\\.)*"|(?:\/\/|\\\\).*|(${ELLIPSIS.source}|\/\*.{0,200}?\*\/)|(${BLANK.source})`,
  "g",
);

/**
 * Examples mix declarations with statements, which Zig does not allow. So the text holds the code
 * twice, at the top level and in a test, and each copy has the other's lines blanked.
 */
export class ExampleFile extends SourceFile {
  /** The stretches of `code` that stand for something left out, in order. */
  readonly gaps: readonly Span[];

  constructor(
    /** The file whose comment or fence holds the example. Imports are relative to it. */
    readonly host: SourceFile,
    readonly code: string,
    /** By name, the files that the example imports as a user of the host's package would. */
    readonly modules: ReadonlyMap<string, string | undefined>,
    /** From an offset in `code` to one in `host`. */
    private readonly toHost: (offset: number) => number,
  ) {
    const gaps: Span[] = [];
    const [declarations, statements] = copiesOf(withoutGaps(code, gaps));
    super(host.path, `${declarations}${TEST_HEAD}${balanced(statements)}\n}\n`);
    this.gaps = gaps;
  }

  /** The test that holds the statements. */
  get statements(): Member | undefined {
    return this.root.members.find(({ start }) => start === this.code.length + 1);
  }

  /** Where the character at `offset` of the code stands in this file. It must not be a blank. */
  offsetOf(offset: number): number {
    return this.text[offset] === " " ? offset + this.code.length + TEST_HEAD.length : offset;
  }

  /** Where a span of this file stands in the code. */
  spanInCode({ start, end }: Span): Span {
    const { length } = this.code;
    const base = start <= length ? 0 : length + TEST_HEAD.length;
    const inCode = (offset: number): number => Math.max(0, Math.min(offset - base, length));
    return { start: inCode(start), end: inCode(end) };
  }

  spanInHost(span: Span): Span {
    const { start, end } = this.spanInCode(span);
    return { start: this.toHost(start), end: this.toHost(end) };
  }
}

/** Lines are told apart by their indentation, since an example's brackets need not add up. */
function copiesOf(code: string): [declarations: string, statements: string] {
  const lines = code.split("\n");
  const indentOf = (line: string): number =>
    /^\s*(?:[)}\]{]|\/\/|$)/.test(line) ? Infinity : line.search(/\S/);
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

/** A gap becomes nothing among statements, and a name that means nothing in an expression. */
function withoutGaps(code: string, gaps: Span[]): string {
  return code.replace(LEFT_OUT, (text, dots: unknown, blank: unknown, start: number) => {
    if (!dots && !blank) return text;
    const end = start + text.length;
    gaps.push({ start, end });
    if (blank) return "_".repeat(text.length);
    const before = code.slice(Math.max(0, start - 20), start);
    const isValue = /(?:[(,=.]|=>|\b(?:catch|orelse|return|try))[ \t]*$/.test(before);
    const isFollowed = /^[ \t]*[\w.@"&]/.test(code.slice(end, end + 20));
    return (isValue && !isFollowed ? "_" : "").padEnd(text.length);
  });
}

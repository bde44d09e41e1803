// Two hovers as one: our text, and around it whatever of ZLS's it does not already say.

import type { MarkupKind } from "vscode-languageserver/node";
import { codeBlock } from "../../../comments/markdown/write";

/** More than this above the docs would push them out of sight, so it goes below. */
const MAX_LEADING_LENGTH = 160;
const MAX_LEADING_LINES = 3;
/** We lay the same comment out differently, so a few of its pairs of words may be missing. */
const MIN_SHARE_SAID = 0.75;

const GO_TO = "Go to ";
const HAS_VARIANTS = /^(?:\*\*)?(?:Variants|Otherwise)(?:\*\*|:)?$/m;
const NEXT_HOVER = /```\n```zig\n\(|\n\(.*\)$/;

interface Parts {
  /** The declaration, as source. */
  readonly signature: string;
  /** ZLS's resolved types, each in parentheses. */
  readonly types: string[];
  readonly rest: string;
}

export function oneHover(
  ourText: string,
  theirText: string,
  kind: MarkupKind,
  followsFileLinks: boolean,
): string {
  const isMarkdown = kind === "markdown";
  const partsOf = isMarkdown ? markdownParts : plainParts;
  const [ours, theirs] = [partsOf(ourText), partsOf(theirText)];
  const said = new Said(ourText);
  const code = (lines: string[]): string => {
    const text = lines.filter((line) => line !== "").join("\n");
    return isMarkdown && text ? codeBlock(text) : text;
  };

  const isSame =
    said.hasWordsOf(theirs.signature) || isSameDeclaration(theirs.signature, ours.signature);
  const isFuller =
    !said.hasWordsOf(theirs.signature) &&
    isShort(theirs.signature) &&
    extendsOurs(theirs.signature, ours.signature);
  const heading = isFuller ? theirs.signature : ours.signature;
  // Where the target decides, ZLS resolves to any or all branches, such as `void` for `std.posix.E`.
  const isOpen = HAS_VARIANTS.test(ours.rest) || new Set(theirs.types).size > 1;
  const [type = ""] = isOpen ? [] : theirs.types.filter((each) => isNewType(each, heading, said));
  // Of a name with several declarations, ZLS gives one hover after another.
  const paragraphs = paragraphsOf(theirs.rest).filter(
    (each) => !NEXT_HOVER.test(each) || !HAS_VARIANTS.test(ours.rest),
  );
  const links = paragraphs.filter((each) => each.startsWith(`${GO_TO}[`));
  return [
    code([heading, isShort(type) ? type : ""]),
    ours.rest,
    ...paragraphs.filter((each) => !links.includes(each) && !said.has(each)),
    code([isSame || isFuller ? "" : theirs.signature, isShort(type) ? "" : type]),
    ...(followsFileLinks ? links.map((each) => withoutLinksOf(ourText, each)) : []),
  ]
    .filter((block) => block !== "")
    .join("\n\n");
}

/** ZLS's `Go to [A](…) | [B](…)`, less the places that `text` links to. */
function withoutLinksOf(text: string, paragraph: string): string {
  // The two servers escape different characters of an address.
  const unescaped = (each: string): string =>
    each.replace(/%([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  const linked = unescaped(text);
  const links = paragraph
    .slice(GO_TO.length)
    .split(" | ")
    .filter((link) => !linked.includes(unescaped(link.slice(link.lastIndexOf("](")))));
  return links.length > 0 ? GO_TO + links.join(" | ") : "";
}

function markdownParts(text: string): Parts {
  const block = /(`{3,})\w*\n([^]*?)\n\1(?:\n|$)/y;
  const blocks: string[] = [];
  let end = 0;
  for (let found = block.exec(text); found; found = block.exec(text)) {
    if (blocks.length > 0 && !found[2]!.startsWith("(")) break;
    blocks.push(found[2]!);
    end = block.lastIndex;
  }
  return { signature: blocks[0] ?? "", types: blocks.slice(1), rest: text.slice(end).trim() };
}

function plainParts(text: string): Parts {
  // A blank line inside a signature is followed by an indented one.
  const end = /\n\n+(?=\S)|$/.exec(text.trimEnd())!.index;
  const [signature = "", ...types] = text.slice(0, end).split(/\n(?=\()/);
  return { signature, types, rest: text.slice(end).trim() };
}

/** We fill in a generic's parameters, cut bodies and stop at an alias, so words alone would not tell. */
function isSameDeclaration(theirs: string, ours: string): boolean {
  const parametersOf = (signature: string): string | undefined =>
    /^[\w" ]*\bfn \w[^]*/m
      .exec(signature)?.[0]
      .match(/fn \w+|\w+:/g)
      ?.join();
  const parameters = parametersOf(theirs.split("{")[0]!);
  if (parameters !== undefined) return parameters === parametersOf(ours.split("{")[0]!);
  const name = /^(?:\w+ )*?(?:const|var) (\w+)/.exec(theirs)?.[1];
  return name !== undefined && new RegExp(`\\b${name}\\b`).test(ours);
}

function isNewType(type: string, signature: string, said: Said): boolean {
  const [inner = "", value] = type
    .slice(1, -1)
    .replace(/ = \(unknown value\)$/, "")
    .split(/ = ([^]*)/);
  if (/\bunknown\b|\[\?\]|\{\.\.\.\}/.test(inner)) return false;
  if (value !== undefined && !said.hasWordsOf(value)) return true;
  if (/^(?:type$|void$|enum \{)/.test(inner)) return false;
  // A function's type repeats its signature, unless ZLS has filled in a `T` that we have not.
  if (inner.startsWith("fn (")) {
    const open = signature.match(/\b[A-Z]\b/g) ?? [];
    return open.some(
      (name) => !new RegExp(`\\b${name}\\b`).test(inner) && !signature.includes(`${name}: `),
    );
  }
  const written = /^[^:=]*: ([^]*?)(?: = |\|?$)/.exec(signature)?.[1];
  // A tag's type is its home.
  if (written === undefined) return !said.hasWordsOf(inner);
  // ZLS leaves out namespaces and the arguments that are not types, and names the innermost generic.
  const shapeOf = (text: string): string =>
    text.replace(/[\w.]+ ?\([^]*/, "()").replace(/\w+\.(?=\w)|\s/g, "");
  return (
    shapeOf(inner) !== shapeOf(written) ||
    !new Said(written).hasWordsOf(inner.replace(/^[^(]*\(/, ""))
  );
}

/** As where we have cut a value short. */
function extendsOurs(theirs: string, ours: string): boolean {
  return new Said(`pub ${theirs}`).hasWordsOf(ours);
}

function isShort(code: string): boolean {
  return code.length <= MAX_LEADING_LENGTH && code.split("\n").length <= MAX_LEADING_LINES;
}

/** A fence stays in one piece. */
function paragraphsOf(text: string): string[] {
  const paragraphs: string[] = [];
  let isInFence = false;
  for (const piece of text.split(/\n[ \t]*\n/)) {
    paragraphs.push(isInFence ? `${paragraphs.pop()}\n\n${piece}` : piece);
    if ((piece.match(/^\s*```/gm)?.length ?? 0) % 2 === 1) isInFence = !isInFence;
  }
  return paragraphs.filter((paragraph) => paragraph.trim() !== "");
}

/** The words of a text, whatever its markup. */
class Said {
  private readonly words: Set<string>;
  private readonly pairs: Set<string>;

  constructor(text: string) {
    const words = wordsOf(text);
    this.words = new Set(words);
    this.pairs = new Set(pairsOf(words));
  }

  hasWordsOf(text: string): boolean {
    return wordsOf(text).every((word) => this.words.has(word));
  }

  has(paragraph: string): boolean {
    const pairs = pairsOf(wordsOf(paragraph));
    if (pairs.length === 0) return this.hasWordsOf(paragraph);
    return pairs.filter((pair) => this.pairs.has(pair)).length >= pairs.length * MIN_SHARE_SAID;
  }
}

function wordsOf(text: string): string[] {
  const bare = text.replace(/\]\([^)\s]*\)|```\w+/g, " ");
  return bare.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

function pairsOf(words: readonly string[]): string[] {
  return words.slice(1).map((word, index) => `${words[index]} ${word}`);
}

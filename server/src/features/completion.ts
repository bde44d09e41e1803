// Names to write between backticks in a doc comment, and in its fenced examples.

import { accountOf } from "../api/account";
import { codeSpans, parseDocComment } from "../comments/doc-comment";
import { DocOffsets, parseDocs, textOfDocs } from "../comments/doc-text";
import type { MemberDeclaration } from "../resolve/evaluate/declaration";
import { Environment } from "../resolve/evaluate/environment";
import { kindOf, type DeclarationKind } from "../resolve/kinds";
import { scopeOf } from "../mentions";
import { namesAfter } from "../mentions/look-up";
import { parseReference, type ReferencePath } from "../mentions/path";
import { proseOfDocs } from "../mentions/prose";
import { namesInExample, type ExampleNames } from "../mentions/example-names";
import { isTypeName } from "../mentions/wide/name-shapes";
import { localSignature } from "../resolve/type-text";
import { docBlockAt } from "../syntax/outline/navigation";
import { isDeclaration, type DocBlock, type Member } from "../syntax/outline";
import { signatureOf } from "../syntax/outline/signature";
import type { SourceFile } from "../syntax/source-file";
import type { Span } from "../syntax/span";
import { spellingOfName } from "../syntax/tokens";
import type { Workspace } from "../workspace/workspace";

/** Its span is the part of a name that is written already. */
export interface Completions extends Span {
  /** Nearest first. */
  readonly items: Completion[];
  /** Whether more typing may bring other items. */
  readonly isPartial: boolean;
  /** Whether the span ends with this name, and lacks its closing backtick. */
  readonly isUnclosed: boolean;
}

export interface Completion {
  readonly text: string;
  readonly kind: DeclarationKind;
  readonly signature: string;
  /** Plain text. */
  readonly summary: string;
  readonly isDeprecated: boolean;
}

/** Each item that is an alias may cost a file. */
const MAX_ITEMS = 300;

export function completionsAt(
  workspace: Workspace,
  file: SourceFile,
  offset: number,
): Completions | undefined {
  const block = file.refusal ? undefined : docBlockAt(file, offset);
  const inExample = block && namesInExample(block, offset, Environment.of(workspace));
  if (inExample) return exampleCompletions(inExample, offset);
  const typed = block && codeBefore(block, offset);
  if (block === undefined || typed === undefined) return undefined;
  const whole = typed.slice(0, typed.lastIndexOf(".") + 1);
  const word = typed.slice(whole.length);
  const stem = pathOf(whole) ? whole : lastPathIn(whole);
  const path = stem !== undefined && /^\w*$/.test(word) ? pathOf(stem) : undefined;
  if (path === undefined) return undefined;

  // Neither a file's declarations nor types are literals.
  const mayBeLiteral = ({ container, name }: Member): boolean =>
    container !== file.root && !isTypeName(name);
  const isOffered = ({ member }: MemberDeclaration): boolean =>
    !isDeclaration(member) ||
    ((member.isPublic || member.file === file) && (stem !== "." || mayBeLiteral(member)));
  const context = { ...scopeOf(block, Environment.of(workspace)), prose: proseOfDocs(block) };
  const all = namesAfter(context, path).filter(isOffered);
  // The signature's types also bring their methods and fields, which a literal seldom means.
  if (stem === ".") all.sort((a, b) => rankAsLiteral(a) - rankAsLiteral(b));
  else if (stem !== "") all.sort((a, b) => Number(isPrivate(a)) - Number(isPrivate(b)));
  const isPartial = all.length > MAX_ITEMS;
  const items = (isPartial ? bestMatches(all, word) : all).map(completionOf);
  if (stem === "" && !items.some(({ text }) => text === "std")) items.push(STD);
  // A call or a formula goes on after the name.
  const isUnclosed = stem === whole && lacksCloser(block, offset);
  return { start: offset - word.length, end: offset, items, isPartial, isUnclosed };
}

/** As the imports of a file that is a type are, which stand above its fields. */
function isPrivate({ member }: MemberDeclaration): boolean {
  return isDeclaration(member) && !member.isPublic;
}

/** Tags, then fields, then declarations. */
function rankAsLiteral({ member }: MemberDeclaration): number {
  if (isDeclaration(member)) return 2;
  return ["enum", "union"].includes(member.container.kind) ? 0 : 1;
}

/** The `self.` of `n + self.`, or the dot of `init(.`: a path that ends a call, a type or a formula. */
function lastPathIn(code: string): string | undefined {
  let start = code.length;
  while (start > 0 && /[\w.]/.test(code[start - 1]!)) start--;
  const stem = code.slice(start);
  const follows = stem === "." ? /[({,=] *$/ : /[ ({[\],=?!*&+]$/;
  return follows.test(code.slice(Math.max(0, start - 8), start)) ? stem : undefined;
}

function exampleCompletions(names: ExampleNames, offset: number): Completions {
  const { word, modules, locals, members } = names;
  const isPartial = members.length > MAX_ITEMS;
  const items = [
    ...locals.map((local): Completion => {
      const kind = local.node.kind === "local" && !local.node.isConst ? "variable" : "constant";
      const signature = localSignature(local);
      return {
        text: spellingOfName(local.node.name),
        kind,
        signature,
        summary: "",
        isDeprecated: false,
      };
    }),
    ...(isPartial ? bestMatches(members, word) : members).map(completionOf),
  ];
  for (const name of modules) {
    const text = spellingOfName(name);
    const signature = `@import("${name}")`;
    if (items.some((item) => item.text === text)) continue;
    items.push(name === "std" ? STD : { ...STD, text, signature, summary: "" });
  }
  return { start: offset - word.length, end: offset, items, isPartial, isUnclosed: false };
}

const STD: Completion = {
  text: "std",
  kind: "module",
  signature: '@import("std")',
  summary: "The standard library.",
  isDeprecated: false,
};

/** What stands between an opening backtick and the cursor, whether or not the span is closed later. */
function codeBefore(block: DocBlock, offset: number): string | undefined {
  const cursor = new DocOffsets(block).toText(offset);
  if (cursor === undefined) return undefined;
  // The letter keeps a backtick that was just typed from joining one that the editor adds.
  const text = `${textOfDocs(block).slice(0, cursor)}x`;
  const code = codeSpans(parseDocComment(text)).at(-1);
  const isOpen = code?.closed === false && code.end === text.length;
  return isOpen && code.content.start - code.start === 1 ? code.text.slice(0, -1) : undefined;
}

/** Later spans of the paragraph lend this one a backtick, so only a trial can tell. */
function lacksCloser(block: DocBlock, offset: number): boolean {
  const text = textOfDocs(block);
  const cursor = new DocOffsets(block).toText(offset)!;
  const rest = text.slice(cursor);
  if (/^(?:[\w`(]|\.\w)/.test(rest)) return false;
  const unclosedWith = (typed: string): number =>
    codeSpans(parseDocComment(text.slice(0, cursor) + typed + rest)).filter(({ closed }) => !closed)
      .length;
  return unclosedWith("x`") < unclosedWith("x");
}

function pathOf(stem: string): ReferencePath | undefined {
  if (stem === "") return { form: "name", parts: [] };
  if (stem === ".") return { form: "tag", parts: [] };
  return stem === "error." ? { form: "error", parts: [] } : parseReference(stem.slice(0, -1));
}

function bestMatches(all: MemberDeclaration[], word: string): MemberDeclaration[] {
  const placeIn = ({ member }: MemberDeclaration): number =>
    member.name.toLowerCase().indexOf(word.toLowerCase());
  return [
    ...all.filter((each) => placeIn(each) === 0),
    ...all.filter((each) => placeIn(each) > 0),
  ].slice(0, MAX_ITEMS);
}

function completionOf(declaration: MemberDeclaration): Completion {
  const { target, writtenDocs, deprecation } = accountOf(declaration);
  const [block] = writtenDocs;
  return {
    text: spellingOfName(declaration.member.name),
    kind: kindOf(declaration),
    signature: signatureOf(target.member ?? declaration.member, Infinity),
    summary: block ? parseDocs(block).summary : "",
    isDeprecated: deprecation !== undefined,
  };
}

// What can be written at the cursor in a fenced example.

import { DocOffsets, parseDocs, textOfDocs } from "../comments/doc-text";
import { isDeclaration, isFieldLike, type DocBlock, type Member } from "../syntax/outline";
import type { Span } from "../syntax/span";
import type { Node } from "../syntax/tree/nodes";
import { evaluate } from "../resolve/evaluate";
import type { Declaration, MemberDeclaration } from "../resolve/evaluate/declaration";
import { valueOf } from "../resolve/evaluate/declared-values";
import type { Environment } from "../resolve/evaluate/environment";
import { expectedType, initializedType } from "../resolve/evaluate/expected-type";
import { optionsOf, peel, type Value } from "../resolve/evaluate/values";
import { Example } from "./example";
import { isInExample } from "./examples/code";
import { PageExamples } from "./examples/page";
import { nameOf } from "./search";
import { scopeOf } from "./context";
import { namesAfter } from "./look-up";
import { proseOfDocs } from "./prose";
import { referableMembers, typeBehind } from "./members";
import { writtenMentions, type WrittenMention } from "./written-mentions";

export interface ExampleNames {
  /** The part of the name that is written already. */
  readonly word: string;
  /** Those that need no import. */
  readonly modules: readonly string[];
  /** Both lists have each name once, nearest first. */
  readonly locals: Extract<Declaration, { kind: "local" }>[];
  readonly members: MemberDeclaration[];
}

/** Stands for the name, so that the code parses as it will once that is written. */
const STAND_IN = "x";
/** Of the names that the other fences of a page declare. */
const MAX_EARLIER = 300;

/** None outside a fence of Zig, and where no name can be meant: in a string, or after `const`. */
export function namesInExample(
  block: DocBlock,
  offset: number,
  env: Environment,
): ExampleNames | undefined {
  const cursor = new DocOffsets(block).toText(offset);
  const text = textOfDocs(block);
  if (cursor === undefined || !/```|^~~~/.test(text)) return undefined;
  const comment = parseDocs(block, text.slice(0, cursor) + STAND_IN + text.slice(cursor));
  const context = { ...scopeOf(block, env), prose: proseOfDocs(block, comment) };
  const all = writtenMentions(context);
  const holdsCursor = ({ start, end }: Span): boolean => start <= cursor && cursor < end;
  const written = all.find(({ place, parts }) => place === "fence" && parts.some(holdsCursor));
  if (written === undefined || written.role === "declared") return undefined;

  const index = written.parts.findIndex(holdsCursor);
  const { start } = written.parts[index]!;
  const { code } = new Example(context, written.piece, "package");
  const page = context.prose.block && PageExamples.of(context);
  const { codeStart } = written.piece;
  const path = { form: written.form, parts: written.parts.slice(0, index) };
  const isStart = index === 0 && written.form === "name";
  let found: Declaration[];
  if (isStart) {
    const outer = namesAfter(context, path).filter(({ member }) => member.kind !== "field");
    const earlier = [...(page?.index.declaring.keys() ?? [])];
    const own = [...declaredIn(written, all), ...earlier.slice(-MAX_EARLIER)]
      .flatMap((name) => code.named(name, written.start - codeStart))
      .filter(isInExample);
    found = [...own, ...outer];
  } else {
    found = membersFor(code.nodeAt(start - codeStart), env);
    const isOwn = written.isLocal || written.role === "member" || page;
    if (found.length === 0 && !isOwn) found = namesAfter(context, path);
  }
  const seen = new Set<string>();
  const declarations = found.filter((each) => !seen.has(nameOf(each)) && seen.add(nameOf(each)));
  const isVisible = ({ member }: MemberDeclaration): boolean =>
    !isDeclaration(member) || member.isPublic || member.file.path === block.file.path;
  return {
    word: text.slice(start, cursor),
    modules: isStart ? [...(page?.program.main ?? []), "std"] : [],
    locals: declarations.filter((each) => each.kind === "local"),
    members: declarations.filter((each) => each.kind === "member").filter(isVisible),
  };
}

function declaredIn(written: WrittenMention, all: readonly WrittenMention[]): string[] {
  return all
    .filter(({ piece, role }) => piece === written.piece && role === "declared")
    .map(({ parts }) => parts[0]!.name)
    .reverse();
}

/** As code allows them, which is less than prose does: a value has no constants, a struct no fields. */
function membersFor(node: Node | undefined, env: Environment): MemberDeclaration[] {
  if (node?.kind === "field") {
    return optionsOf(evaluate(node.object, env)).flatMap((object) =>
      object.kind === "instance" ? membersOf(object.type, isOfValue) : membersOf(object, isOfType),
    );
  }
  if (node?.kind !== "dot-literal" && node?.kind !== "field-initializer") return [];
  const { parent } = node;
  const fields =
    parent?.kind === "initializer" ? membersOf(initializedType(parent, env), isFieldLike) : [];
  return fields.length > 0
    ? fields
    : membersOf(expectedType(node, env), isOfType).filter(isLiteral);
}

/** A tag, or a declaration that gives a value of the type that it is declared in. */
function isLiteral(declaration: MemberDeclaration): boolean {
  const { member } = declaration;
  if (!isDeclaration(member)) return true;
  const isType = member.kind === "const" && valueOf(declaration).kind !== "instance";
  const types = isType ? [] : optionsOf(typeBehind(declaration, true));
  return types.some((type) => type.kind === "container" && type.container === member.container);
}

function membersOf(type: Value, isWanted: (member: Member) => boolean): MemberDeclaration[] {
  return referableMembers(peel(type)).filter(({ member }) => isWanted(member));
}

function isOfValue({ kind, container, parameters }: Member): boolean {
  return kind === "field" ? container.kind !== "enum" : (parameters?.members.length ?? 0) > 0;
}

function isOfType(member: Member): boolean {
  return (
    isDeclaration(member) ||
    (member.container.kind !== "struct" && member.container.kind !== "file")
  );
}

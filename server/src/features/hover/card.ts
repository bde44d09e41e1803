// What there is to say about a declaration, before any layout.

import { aliasChain } from "../../resolve/aliases";
import { returnTypeOf } from "../../resolve/evaluate/calls";
import type { Declaration } from "../../resolve/evaluate/declaration";
import { valueOf } from "../../resolve/evaluate/declared-values";
import { denotedValue, docsOf, doctestOf, soleContainer } from "../../resolve/documentation";
import { errorsOf, isErrorSet } from "../../resolve/evaluate/errors";
import type { DocBlock, Member } from "../../syntax/outline";
import { typeTextOf } from "../../syntax/outline/signature";
import type { SourceFile } from "../../syntax/source-file";
import { homeOf, type Home } from "./home";
import { signatureOfChain } from "./signatures";

export interface Card {
  /** What the name finally stands for. */
  readonly target: Declaration;
  readonly signature: string;
  readonly home: Home | undefined;
  readonly docs: DocBlock[];
  /** Only those with docs. */
  readonly parameters: Member[];
  readonly errors: Member[];
  readonly fields: Member[];
  readonly doctest: Member | undefined;
}

/** `reader` is the file that the hover is shown in. */
export function cardOf(declaration: Declaration, reader: SourceFile): Card {
  const chain = aliasChain(declaration);
  const target = chain.at(-1)!;
  return {
    target,
    signature: signatureOfChain(chain),
    home: homeOf(target, reader),
    docs: docsOf(declaration),
    parameters: target.kind === "member" ? documentedParameters(target.member) : [],
    errors: declaredErrors(target),
    fields: fieldsOf(target),
    doctest: doctestOf(declaration),
  };
}

/** Of a function, or of the function type that a field or a constant is written with. */
function documentedParameters(member: Member): Member[] {
  const [first] = member.regions;
  return first?.kind === "parameters" ? first.members.filter((parameter) => parameter.docs) : [];
}

function declaredErrors(target: Declaration): Member[] {
  if (target.kind !== "member") return [];
  const { member } = target;
  const mayFail = /.!/.test(typeTextOf(member) ?? "");
  if (!mayFail && !mayNameType(target)) return [];
  const value = valueOf(target);
  const type = isErrorSet(value) ? value : returnTypeOf(value);
  return errorsOf(type).errors.map((error) => error.member);
}

function fieldsOf(target: Declaration): Member[] {
  const mayHaveFields =
    mayNameType(target) || (target.kind === "member" && target.member.kind === "function");
  const type = mayHaveFields ? soleContainer(denotedValue(target)) : undefined;
  return type && !type.isTagEnum
    ? type.container.members.filter((member) => member.kind === "field")
    : [];
}

function mayNameType(target: Declaration): boolean {
  if (target.kind !== "member") return target.kind === "file" || target.node.kind === "local";
  return target.member.kind === "const" && (typeTextOf(target.member) ?? "type") === "type";
}

// A declaration's signature, under the name that it is asked for by.

import { basename } from "node:path";
import { isHidden } from "../comments/directives";
import type { Declaration, MemberDeclaration } from "../resolve/evaluate/declaration";
import type { Member } from "../syntax/outline";
import { flatten, signatureOf } from "../syntax/outline/signature";
import type { Span } from "../syntax/span";
import { spellingOfName } from "../syntax/tokens";
import { codeOf, joinedCode, plainCode, type Code } from "./code";

export interface SignatureOptions {
  /** A longer function gets a line for each parameter. The default is 80. */
  readonly width?: number;
  /** Leaves out the value of a constant, a variable or a field. */
  readonly withoutValue?: boolean;
  /** An alias shows as `const a = b.c`, and not as what it stands for. */
  readonly asWritten?: boolean;
}

const MAX_HEAD_LENGTH = 2000;
const HEAD = /^(?:pub )?(.*?\b(?:fn|const|var) )(?:@"(?:[^"\\]|\\.)*"|\w+)/;

/** `target` is what `declaration` stands for. A local has only its name. */
export function signatureCode(
  declaration: Declaration,
  target: Declaration,
  options: SignatureOptions,
): Code {
  if (declaration.kind === "file")
    return plainCode(`@import(${JSON.stringify(basename(declaration.file.path))})`);
  const shown = target.kind === "member" && !options.asWritten ? target : declaration;
  if (shown.kind !== "member") return plainCode(spellingOfName(shown.node.name));
  const textOf = ({ member }: MemberDeclaration): string =>
    options.withoutValue && member.kind !== "function"
      ? headOf(member)
      : signatureOf(member, options.width, isHidden);
  if (declaration.kind !== "member" || shown === declaration) return codeOf(textOf(shown), shown);
  if (claimsSymbol(shown.member, declaration.member)) {
    const alias = codeOf(`${signatureOf(declaration.member)};`, declaration);
    return joinedCode(alias, codeOf(textOf(shown), shown));
  }
  return codeOf(renamed(textOf(shown), declaration.member), shown);
}

/** Whether the linker knows `target` by a name that `alias` does not have. */
export function claimsSymbol(target: Member, alias: Member): boolean {
  const head = target.file.text.slice(target.start, target.nameSpan.start);
  return target.name !== alias.name && /\b(?:extern|export)\b/.test(head);
}

export function renamed(signature: string, { name, isPublic }: Member): string {
  return signature.replace(
    HEAD,
    (_, keywords: string) => `${isPublic ? "pub " : ""}${keywords}${spellingOfName(name)}`,
  );
}

export function headSpanOf({ start, equalsOffset, typeSpan, end }: Member): Span {
  return { start, end: equalsOffset < 0 ? (typeSpan?.end ?? end) : start + equalsOffset };
}

/** All before the value. */
export function headOf(member: Member): string {
  return flatten(member, headSpanOf(member), MAX_HEAD_LENGTH, isHidden).replace(/ ?;$/, "");
}

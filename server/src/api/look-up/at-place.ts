// `file:line:column`, as compilers and our own output give it.

import { mentionsInDocs } from "../../mentions";
import { typeBehind } from "../../mentions/members";
import { declarationOf, type Declaration } from "../../resolve/evaluate/declaration";
import type { Environment } from "../../resolve/evaluate/environment";
import { resolveAt } from "../../resolve/evaluate/names";
import { localSignature } from "../../resolve/type-text";
import { lineEnd } from "../../syntax/lines";
import { Member } from "../../syntax/outline";
import { docBlockAt, placeAt } from "../../syntax/outline/navigation";
import type { SourceFile } from "../../syntax/source-file";
import { offsetAt, positionAt } from "../../workspace/files/positions";
import { accountOf, type Account } from "../account";
import { declarationOfType } from "../members";

/** Counted from 1. */
export interface WrittenPlace {
  readonly file: string;
  readonly line: number;
  readonly column: number | undefined;
}

export function placeIn(name: string): WrittenPlace | undefined {
  const [, file, line, column] = /^(.+\.zig):(\d+)(?::(\d+))?:?$/is.exec(name) ?? [];
  if (file === undefined) return undefined;
  return { file, line: Number(line), column: column === undefined ? undefined : Number(column) };
}

/** What the name there stands for, or else the declaration around it; or why there is nothing. */
export function findAtPlace(
  file: SourceFile,
  { line, column }: WrittenPlace,
  env: Environment,
): Account[] | string {
  const { text } = file;
  if (line < 1 || line - 1 > positionAt(file, text.length).line) return "is not a line of the file";
  const start =
    offsetAt(file, { line: line - 1, character: 0 }) + Number(line === 1 && text[0] === "\ufeff");
  const written = text.slice(start, lineEnd(text, start));
  const offset =
    start + Math.min(Math.max((column ?? 0) - 1, written.search(/\S|$/)), written.length);
  const named = column === undefined ? [] : namedAt(file, offset, env);
  const [first] = named;
  if (first?.kind === "local") return typeOfLocal(first) ?? `is a local: ${localSignature(first)}`;
  if (first) return named.map(accountOf);
  const owner = docBlockAt(file, offset)?.owner;
  const { container, member = container.owner } = placeAt(file, offset);
  const around = owner instanceof Member ? owner : member;
  return [accountOf(around ? declarationOf(around, env) : { kind: "file", file, env })];
}

function namedAt(file: SourceFile, offset: number, env: Environment): readonly Declaration[] {
  const block = docBlockAt(file, offset);
  if (block === undefined) return resolveAt(file, offset, env)?.declarations ?? [];
  const parts = mentionsInDocs(block, env, "package").flatMap((mention) => mention.parts);
  return parts.find(({ start, end }) => start <= offset && offset <= end)?.links ?? [];
}

/** A local has no docs, and what one can do with it is told by its type. */
function typeOfLocal(local: Declaration): Account[] | undefined {
  const type = typeBehind(local, false);
  if (type.kind !== "container") return undefined;
  const maker = type.madeBy && declarationOf(type.madeBy.member, local.env.top);
  const declaration = declarationOfType(type) ?? maker;
  return declaration && [accountOf(declaration)];
}

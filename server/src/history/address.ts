// A member of another time, named so that no file need be kept for it.

import { mentionsInDocs, type Certainty } from "../mentions";
import { aliasChain } from "../resolve/aliases";
import { declarationOf, type Declaration } from "../resolve/evaluate/declaration";
import { Environment } from "../resolve/evaluate/environment";
import { qualifiedNameOf } from "../resolve/qualified-name";
import type { DocBlock, Member } from "../syntax/outline";
import { docBlockAt, placeAt } from "../syntax/outline/navigation";
import type { SourceFile } from "../syntax/source-file";
import type { Version } from "./past";

const UNREAD_PATH = /^@cImport\(|^(?:@import\("[^"]*"\)|@This\(\)|[A-Za-z_]\w*(?=\.))(?:\.\w+)*$/;

export interface Address {
  readonly path: string;
  readonly offset: number;
  readonly qualifiedName: string;
}

/** A member, read again from the files of its time. */
export interface Recalled {
  readonly member: Member;
  /** The comment that mentioned it then, if there was one yet. */
  readonly block?: DocBlock;
  /** Of that mention. */
  readonly certainty?: Certainty;
  /** What it was only another name for. `unknown` where that cannot be read, as in a lost dependency. */
  readonly original?: Member | SourceFile | "unknown";
}

export function addressOfTarget(declaration: Declaration | undefined): Address | undefined {
  return declaration?.kind === "member" ? addressOfMember(declaration.member) : undefined;
}

export function addressOfMember(member: Member): Address {
  const qualifiedName = qualifiedNameOf(member);
  return { path: member.file.path, offset: member.nameSpan.start, qualifiedName };
}

/** `partAt` is where a part of the mention stood in `version`. */
export function recall(
  { era, path }: Version,
  address: Address,
  partAt?: number,
): Promise<Recalled | undefined> {
  return era.ask(path, (workspace) => {
    const [home, file] = [workspace.files.get(path), workspace.files.get(address.path)];
    const member = file && placeAt(file, address.offset).member;
    if (!home || !member || qualifiedNameOf(member) !== address.qualifiedName) return undefined;
    const env = Environment.of(workspace);
    const block = partAt === undefined ? undefined : docBlockAt(home, partAt);
    const parts = block && mentionsInDocs(block, env, "file").flatMap((mention) => mention.parts);
    const certainty = parts?.find(({ start }) => start === partAt)?.certainty();
    return { member, block, certainty, original: originalOf(member, env) };
  });
}

export function originalOf(member: Member, env: Environment): Recalled["original"] {
  const last = aliasChain(declarationOf(member, env)).at(-1)!;
  if (last.kind !== "member") return last.kind === "file" ? last.file : "unknown";
  const { kind, valueSpan, typeSpan, file } = last.member;
  const value = kind === "const" && !typeSpan && valueSpan;
  const isPath = value && UNREAD_PATH.test(file.text.slice(value.start, value.end));
  if (isPath) return "unknown";
  return last.member === member ? undefined : last.member;
}

// Resolving a mention in the files of another time.

import { basename } from "node:path";
import { aliasChain } from "../resolve/aliases";
import { declarationOf, type Declaration } from "../resolve/evaluate/declaration";
import { Environment } from "../resolve/evaluate/environment";
import { qualifiedNameOf } from "../resolve/qualified-name";
import { follow } from "../mentions/follow";
import { isWithin, type Reach } from "../mentions/nearness";
import { declaredInFile } from "../mentions/wide/file-index";
import type { Member } from "../syntax/outline";
import { docBlockAt, placeAt } from "../syntax/outline/navigation";
import type { SourceFile } from "../syntax/source-file";
import { linesDeclaring } from "./code-names";
import { mentionsInDocs, type Mention, type Part } from "../mentions";
import type { Address, Era, Meaning, Recalled } from "./past";
import { isUnresolved, type Suspect } from "./suspects";

/**
 * What the mention whose pivot was at `offset` led to. A distant one is looked for in the files at
 * `homes`. To be called within a question of `era`.
 */
export function meaningAt(
  era: Era,
  env: Environment,
  offset: number,
  suspect: Suspect,
  { homes = [], farthest = "file" }: { homes?: readonly string[]; farthest?: Reach },
): Meaning | undefined {
  const { mention, pivot, distant } = suspect;
  const file = env.workspace.files.get(era.path);
  const block = file && !cannotHaveSlid(suspect, file) ? docBlockAt(file, offset) : undefined;
  const near = (block ? mentionsInDocs(block, env, farthest) : []).find(({ parts }) =>
    parts.some(({ start }) => start === offset),
  );
  if (near?.form !== mention.form || near.parts.some(({ target }) => target.kind === "missing"))
    return undefined;
  const then = near && distant ? resolvedIn(homes, near, env) : near;
  const part = then?.parts[pivot];
  if (then?.nearness === undefined) return undefined;
  if (part?.start !== offset || part.name !== mention.parts[pivot]!.name) return undefined;
  if (part.declarations.length === 0 || readsFieldOfFunction(then)) return undefined;
  const targets = then.parts.map(({ declarations: [first] }) => addressOfTarget(first));
  if (then.nearness === "example") targets[0] = undefined;
  return { era, offset, nearness: then.nearness, targets };
}

/**
 * A name in scope can only have slid there from a nearer declaration in its own file. Not so, if each
 * old line that may have declared it still stands. This spares most old files their scan.
 */
function cannotHaveSlid(suspect: Suspect, old: SourceFile): boolean {
  const { block, mention } = suspect;
  const { name } = mention.parts[0]!;
  if (isUnresolved(suspect) || mention.form !== "name" || !/^\w+$/.test(name)) return false;
  if (!isWithin(mention.nearness!, "scope")) return false;
  const now = linesDeclaring(name, block.file.text);
  return linesDeclaring(name, old.text).every((line) => {
    const index = now.indexOf(line);
    return index >= 0 && now.splice(index, 1);
  });
}

interface Reading extends Pick<Mention, "nearness"> {
  readonly parts: readonly Pick<Part, "name" | "start" | "isCalled" | "declarations">[];
}

/** Only if the whole path leads on from just one declaration of its first name, aliases aside. */
function resolvedIn(
  paths: readonly string[],
  mention: Mention,
  env: Environment,
): Reading | undefined {
  const { name } = mention.parts[0]!;
  const starts = paths.flatMap<Declaration>((path) => {
    const file = env.workspace.files.get(path);
    if (file && basename(path) === `${name}.zig`) return [{ kind: "file", file, env }];
    const declared = file ? declaredInFile(file, name, env) : [];
    return declared.filter(({ member }) => originalOf(member, env) === undefined);
  });
  const [whole, other] = starts
    .map((start) => follow([start], mention.parts))
    .filter(({ target }) => target);
  if (whole === undefined || other || mention.nearness !== undefined) return undefined;
  const parts = mention.parts.map(({ name, start, isCalled }, at) => {
    return { name, start, isCalled, declarations: whole.steps[at]! };
  });
  return { parts, nearness: "package" };
}

/** The `entry` of `entry.op` is some value, even beside a function of that name. */
function readsFieldOfFunction({ parts }: Reading): boolean {
  const at = parts.findIndex(({ declarations }) => declarations.length === 0);
  const last = parts[at - 1];
  const [target] = last?.declarations ?? [];
  return target?.kind === "member" && target.member.kind === "function" && !last!.isCalled;
}

export function addressOfTarget(declaration: Declaration | undefined): Address | undefined {
  return declaration?.kind === "member" ? addressOfMember(declaration.member) : undefined;
}

export function addressOfMember(member: Member): Address {
  const qualifiedName = qualifiedNameOf(member);
  return { path: member.file.path, offset: member.nameSpan.start, qualifiedName };
}

export function recall({ era, offset }: Meaning, target: Address): Promise<Recalled | undefined> {
  return era.ask((workspace) => {
    const [home, file] = [workspace.files.get(era.path), workspace.files.get(target.path)];
    const block = home && docBlockAt(home, offset);
    const member = file && placeAt(file, target.offset).member;
    if (!block || !member || qualifiedNameOf(member) !== target.qualifiedName) return undefined;
    return { member, block, original: originalOf(member, Environment.of(workspace)) };
  });
}

function originalOf(member: Member, env: Environment): Recalled["original"] {
  const last = aliasChain(declarationOf(member, env)).at(-1)!;
  if (last.kind !== "member") return last.kind === "file" ? last.file : "unknown";
  const { kind, valueSpan, typeSpan, file } = last.member;
  const value = kind === "const" && !typeSpan && valueSpan;
  const isPath = value && UNREAD_PATH.test(file.text.slice(value.start, value.end));
  if (isPath) return "unknown";
  return last.member === member ? undefined : last.member;
}

const UNREAD_PATH = /^@cImport\(|^(?:@import\("[^"]*"\)|@This\(\)|[A-Za-z_]\w*(?=\.))(?:\.\w+)*$/;

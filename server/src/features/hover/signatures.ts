import { basename } from "node:path";
import type { Declaration } from "../../resolve/evaluate/declaration";
import { valueOf } from "../../resolve/evaluate/declared-values";
import { typeText } from "../../resolve/type-text";
import { typeOf } from "../../resolve/evaluate/values";
import { rootOf } from "../../syntax/tree/nodes";
import { flatten, shortValue, signatureOf } from "../../syntax/outline/signature";
import { spellingOfName } from "../../syntax/tokens";

const MAX_TYPE_LENGTH = 200;

/** The real declaration's signature, below the alias's where the alias gives it another name. */
export function signatureOfChain(chain: readonly Declaration[]): string {
  const [first, last] = [chain[0]!, chain.at(-1)!];
  if (last.kind === "file") return signatureOfOne(first);
  const isRenamed = first !== last && nameOf(first) !== nameOf(last);
  return isRenamed ? `${signatureOfOne(first)}\n${signatureOfOne(last)}` : signatureOfOne(last);
}

function nameOf(declaration: Declaration): string {
  if (declaration.kind === "file") return basename(declaration.file.path);
  return declaration.kind === "member" ? declaration.member.name : declaration.node.name;
}

function signatureOfOne(declaration: Declaration): string {
  if (declaration.kind === "member") return signatureOf(declaration.member);
  if (declaration.kind === "file") return `@import(${JSON.stringify(nameOf(declaration))})`;
  const { node } = declaration;
  const name = spellingOfName(node.name);
  const { member } = rootOf(node);
  const written = node.kind === "local" && node.type;
  const type = written
    ? flatten(member, written, MAX_TYPE_LENGTH)
    : typeText(typeOf(valueOf(declaration)));
  const typed = type === undefined || (type === "type" && !written) ? name : `${name}: ${type}`;
  if (node.kind === "capture") return `|${node.isPointer ? "*" : ""}${typed}|`;
  const binding = node.parent;
  const value =
    binding?.kind === "binding" && binding.targets.length === 1 ? binding.value : undefined;
  return `${node.isConst ? "const" : "var"} ${typed}${value ? ` = ${shortValue(member, value)}` : ""}`;
}

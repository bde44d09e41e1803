import { basename } from "node:path";
import type { Declaration } from "../../resolve/evaluate/declaration";
import { boundText, localSignature } from "../../resolve/type-text";
import { signatureOf } from "../../syntax/outline/signature";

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
  if (declaration.kind === "member")
    return boundText(signatureOf(declaration.member), declaration.member, declaration.env);
  if (declaration.kind === "file") return `@import(${JSON.stringify(nameOf(declaration))})`;
  return localSignature(declaration);
}

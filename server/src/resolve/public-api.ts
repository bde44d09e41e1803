import type { Declaration } from "./evaluate/declaration";
import { returnedContainer } from "./documentation";
import { isDeclaration, Member, type Container } from "../syntax/outline";

/** Whether another file can reach it by the names that it is declared under. */
export function isPublicApi(part: Member | Container): boolean {
  if (part instanceof Member)
    return (part.isPublic || !isDeclaration(part)) && isPublicApi(part.container);
  const { owner } = part;
  if (owner === undefined) return true;
  const isInBody = owner.body !== undefined && part.start > owner.body.start;
  return (!isInBody || returnedContainer(owner) === part) && isPublicApi(owner);
}

/** Whether it is written as an import or a dotted path. At the end of an alias chain, its target is unknown. */
export function standsForAnother(declaration: Declaration): boolean {
  if (declaration.kind !== "member") return false;
  const { kind, file, valueSpan } = declaration.member;
  const value = kind === "const" && valueSpan && file.text.slice(valueSpan.start, valueSpan.end);
  return /^(?:@import\("[^"]*"\)|[A-Za-z_]\w*\.\w+)(?:\.\w+)*\s*$/.test(value || "");
}

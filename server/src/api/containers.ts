import type { MemberDeclaration } from "../resolve/evaluate/declaration";
import { denotedValue, returnedContainer } from "../resolve/documentation";
import type { DeclarationKind } from "../resolve/kinds";
import { optionsOf } from "../resolve/evaluate/values";
import { containersIn } from "../syntax/outline/navigation";
import type { Container } from "../syntax/outline";
import { contains } from "../syntax/span";

/** The containers written in a member that its users can name or fill in, in source order. */
export function offeredContainers(
  declaration: MemberDeclaration,
  kind: DeclarationKind,
): Container[] {
  const { member } = declaration;
  const { definedContainer, file, regions, typeSpan } = member;
  if (definedContainer) return [definedContainer];
  const written = [...containersIn(kind === "function" ? withoutBody() : regions)].filter(
    (container) =>
      container.kind !== "parameters" ||
      (container !== member.parameters && container.members.some(({ docs }) => docs)),
  );
  if (written.length === 0) return [];

  const isValue = !["type", "error-set", "type-function"].includes(kind);
  const denoted = isValue ? [] : optionsOf(denotedValue(declaration));
  const returned = returnedContainer(member);
  return written.filter((container) => {
    if (container.kind === "parameters") return regions.includes(container);
    if (typeSpan && contains(typeSpan, container.start)) return true;
    if (denoted.some((value) => value.kind === "container" && value.container === container))
      return true;
    // `struct { fn f() void {} }.f` only lends its function a place.
    if (file.text[container.end] === ".") return false;
    if (member.kind === "function") return container === returned || followsReturn(container);
    return (!isValue && regions.includes(container)) || container.members.some((m) => m.isPublic);
  });

  function withoutBody(): typeof regions {
    return regions.filter((region) => region !== member.body);
  }
}

function followsReturn({ file, start }: Container): boolean {
  return /\breturn\s*$/.test(file.text.slice(Math.max(start - 40, 0), start));
}

// `a.name` and `.name`.

import { isDeclaration } from "../../syntax/outline";
import type { SourceFile } from "../../syntax/source-file";
import type { DotLiteral, FieldAccess } from "../../syntax/tree/nodes";
import { evaluate } from "../evaluate";
import type { Environment } from "../evaluate/environment";
import { errorsNamed, isErrorSet } from "../evaluate/errors";
import { expectedType } from "../evaluate/expected-type";
import { declarationsOf, dereferenced, fieldsOf } from "../evaluate/members";
import { mapOptions, peel } from "../evaluate/values";
import { isWrittenOut, writtenTypes } from "../written-types";
import type { Fault } from "./fault";

/** A member of the wrong sort, such as a field named through its type, counts as there. */
export function memberFault(
  node: FieldAccess | DotLiteral,
  user: SourceFile,
  env: Environment,
): Fault[] {
  const object = node.kind === "field" ? evaluate(node.object, env) : undefined;
  if (object?.kind === "container" && isErrorSet(object)) {
    const isMissing = isWrittenOut(object) && errorsNamed(object, node.name).length === 0;
    return isMissing ? [{ kind: "missing-member", node, types: [object] }] : [];
  }
  const types = writtenTypes(
    object
      ? mapOptions(object, (each) => (each.kind === "instance" ? dereferenced(each.type) : each))
      : peel(expectedType(node, env)),
  );
  if (types.length === 0) return [];
  const found = types.flatMap((type) => [
    ...fieldsOf(type, node.name),
    ...declarationsOf(type, node.name),
  ]);
  if (found.length === 0) return [{ kind: "missing-member", node, types }];
  const isPrivate = found.every(
    ({ member }) => isDeclaration(member) && !member.isPublic && member.file !== user,
  );
  if (!isPrivate) return [];
  const { member } = found[0]!;
  // A value has no constants, so a private one is only a namesake of the field that was meant.
  return object?.kind === "instance" && member.kind !== "function"
    ? [{ kind: "missing-member", node, types }]
    : [{ kind: "private-member", node, types, member }];
}

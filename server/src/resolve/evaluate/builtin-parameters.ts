// The result types that builtins give their arguments.

import { rootOf, type Builtin, type Node } from "../../syntax/tree/nodes";
import { fieldType, withName } from "./builtins";
import { declaredTypeOf } from "./declared-values";
import type { Environment } from "./environment";
import { expectedType } from "./expected-type";
import { evaluate } from "./index";
import { elementType } from "./members";
import { builtinType } from "./std";
import { mapOptions, peel, typeOf, UNKNOWN, type Lazy, type Value } from "./values";

/** The parameters whose types `std.builtin` declares. `T` is the type that the first argument names. */
const PARAMETERS: Record<string, string> = {
  "@as": "_ T",
  "@atomicLoad": "_ _ AtomicOrder",
  "@atomicStore": "_ _ T AtomicOrder",
  "@atomicRmw": "_ _ AtomicRmwOp T AtomicOrder",
  "@cmpxchgStrong": "_ _ T T AtomicOrder AtomicOrder",
  "@cmpxchgWeak": "_ _ T T AtomicOrder AtomicOrder",
  "@mulAdd": "_ T T T",
  "@select": "_ _ []T []T",
  "@fence": "AtomicOrder",
  "@branchHint": "BranchHint",
  "@call": "CallModifier",
  "@export": "_ ExportOptions",
  "@extern": "_ ExternOptions",
  "@prefetch": "_ PrefetchOptions",
  "@reduce": "ReduceOp",
  "@setFloatMode": "FloatMode",
  "@Type": "Type",
  "@Int": "Signedness",
  "@Pointer": "Type.Pointer.Size Type.Pointer.Attributes",
  "@Struct": "Type.ContainerLayout _ _ _ []Type.StructField.Attributes",
  "@Union": "Type.ContainerLayout _ _ _ []Type.UnionField.Attributes",
  "@Enum": "_ Type.Enum.Mode",
  "@Fn": "_ []Type.Fn.Param.Attributes _ Type.Fn.Attributes",
  callconv: "CallingConvention",
  addrspace: "AddressSpace",
};

export function builtinParameterType(node: Builtin, argument: Node, env: Environment): Value {
  const index = node.arguments.indexOf(argument);
  const first = (): Value => evaluate(node.arguments[0], env);
  switch (`${node.name} ${index}`) {
    case "@unionInit 2":
      return withName(evaluate(node.arguments[1], env), (field) => fieldType(first(), field));
    case "@splat 0":
      return elementType(peel(expectedType(node, env)), undefined);
    case "@memset 1":
      return elementType(typeOf(first()), undefined);
    case "@memcpy 1":
    case "@memmove 1":
      return typeOf(first());
    case "@call 2":
      return mapOptions(evaluate(node.arguments[1], env), parametersOf);
  }
  const written = PARAMETERS[node.name]?.split(" ")[index] ?? "_";
  if (written === "_") return UNKNOWN;
  const name = written.replace("[]", "");
  const type: Lazy = name === "T" ? first : () => builtinType(rootOf(node).member.file, name, env);
  return name === written ? type() : { kind: "pointer", size: "slice", child: type };
}

function parametersOf(callee: Value): Value {
  if (callee.kind !== "function") return UNKNOWN;
  const parameters = callee.member.parameters?.members ?? [];
  return {
    kind: "tuple",
    elements: parameters.map((each) => () => declaredTypeOf(each, callee.env)),
  };
}

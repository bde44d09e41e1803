import { namespaceOf } from "../../syntax/outline/navigation";
import { rootOf, type Builtin, type Node } from "../../syntax/tree/nodes";
import type { SourceFile } from "../../syntax/source-file";
import { resultOf } from "./calls";
import { constantOf } from "./constants";
import { declaredTypeOf } from "./declared-values";
import type { Environment } from "./environment";
import { evaluate } from "./index";
import { expectedType } from "./expected-type";
import { fieldsOf, memberValue } from "./members";
import { builtinType } from "./std";
import {
  either,
  instanceOf,
  mapOptions,
  NEVER,
  primitive,
  typeOf,
  UNKNOWN,
  type Value,
} from "./values";

/** Their result type comes from where they stand. */
const CASTS = new Set(
  "ptrCast alignCast bitCast intCast floatCast truncate enumFromInt ptrFromInt intFromFloat floatFromInt errorCast splat fieldParentPtr addrSpaceCast".split(
    " ",
  ),
);

/** Their result has the type that their first argument names. */
const TYPE_FIRST = new Set(["unionInit", "atomicLoad", "atomicRmw", "extern", "cVaArg", "mulAdd"]);

/** The parameters whose types `std.builtin` declares. `T` is the type that the first argument names. */
const PARAMETERS: Record<string, string> = {
  "@as": "_ T",
  "@atomicLoad": "_ _ AtomicOrder",
  "@atomicStore": "_ _ T AtomicOrder",
  "@atomicRmw": "_ _ AtomicRmwOp T AtomicOrder",
  "@cmpxchgStrong": "_ _ T T AtomicOrder AtomicOrder",
  "@cmpxchgWeak": "_ _ T T AtomicOrder AtomicOrder",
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
  "@Struct": "Type.ContainerLayout",
  "@Union": "Type.ContainerLayout",
  "@Enum": "_ Type.Enum.Mode",
  "@Fn": "_ _ _ Type.Fn.Attributes",
  callconv: "CallingConvention",
  addrspace: "AddressSpace",
};

export function evaluateBuiltin(node: Builtin, env: Environment): Value {
  const name = node.name.slice(1);
  const argument = (index: number): Value => evaluate(node.arguments[index], env);
  const { container, file } = rootOf(node).member;
  // Until Zig 0.12 this one took the parent type first.
  if (name === "fieldParentPtr" && node.arguments.length === 3) {
    return instanceOf({ kind: "pointer", size: "one", child: () => argument(0) });
  }
  if (CASTS.has(name)) return instanceOf(expectedType(node, env));
  if (TYPE_FIRST.has(name)) return instanceOf(argument(0));
  switch (name) {
    case "import": {
      const imported = importedFile(node, env);
      return imported ? { kind: "container", container: imported.root, env: env.top } : UNKNOWN;
    }
    case "This": {
      const namespace = namespaceOf(container);
      return {
        kind: "container",
        container: namespace,
        env: namespace.owner ? env.visibleAt(namespace.start) : env.top,
      };
    }
    case "as":
      return instanceOf(argument(0), () => argument(1));
    case "TypeOf":
      return typeOf(argument(0));
    case "field":
      return withName(argument(1), (field) => memberValue(argument(0), field));
    case "FieldType":
      return withName(argument(1), (field) => fieldType(argument(0), field));
    case "tagName":
      return withName(argument(0), (tag) => ({ kind: "constant", type: "string", value: tag }));
    case "typeInfo":
      return instanceOf(builtinType(file, "Type", env), () => ({
        kind: "reflection",
        type: argument(0),
        isPayload: false,
      }));
    case "src":
      return instanceOf(builtinType(file, "SourceLocation", env));
    case "errorReturnTrace": {
      const trace: Value = {
        kind: "pointer",
        size: "one",
        child: () => builtinType(file, "StackTrace", env),
      };
      return instanceOf({ kind: "optional", child: () => trace });
    }
    case "constCast":
    case "volatileCast":
      return argument(0);
    case "cmpxchgStrong":
    case "cmpxchgWeak":
      return instanceOf({ kind: "optional", child: () => argument(0) });
    case "call":
      return mapOptions(argument(1), (callee) => resultOf(callee, []));
    case "Vector":
      return { kind: "pointer", size: "array", child: () => argument(1) };
    case "sizeOf":
    case "alignOf":
    case "intFromPtr":
      return instanceOf(primitive(name === "intFromPtr" ? "usize" : "comptime_int"));
    case "compileError":
    case "panic":
    case "trap":
      return NEVER;
    default:
      return UNKNOWN;
  }
}

export function builtinParameterType(node: Builtin, argument: Node, env: Environment): Value {
  const index = node.arguments.indexOf(argument);
  const first = (): Value => evaluate(node.arguments[0], env);
  if (node.name === "@unionInit" && index === 2) {
    return withName(evaluate(node.arguments[1], env), (field) => fieldType(first(), field));
  }
  if (node.name === "@splat") {
    return mapOptions(expectedType(node, env), (type) =>
      type.kind === "pointer" ? type.child() : UNKNOWN,
    );
  }
  const type = PARAMETERS[node.name]?.split(" ")[index] ?? "_";
  if (type === "_") return UNKNOWN;
  return type === "T" ? first() : builtinType(rootOf(node).member.file, type, env);
}

export function importedFile(node: Builtin, env: Environment): SourceFile | undefined {
  const [name] = node.arguments;
  if (node.name !== "@import" || name?.kind !== "literal") return undefined;
  return env.workspace.importOf(rootOf(node).member.file, name.text);
}

export function fieldType(type: Value, name: string): Value {
  return mapOptions(type, (option) => {
    const fields = option.kind === "container" ? fieldsOf(option, name) : [];
    return fields.length > 0
      ? either(fields.map(({ member, env }) => declaredTypeOf(member, env)))
      : UNKNOWN;
  });
}

function withName(value: Value, use: (name: string) => Value): Value {
  const name = constantOf(value)?.value;
  return typeof name === "string" ? use(name) : UNKNOWN;
}

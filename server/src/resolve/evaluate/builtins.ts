import { namespaceOf } from "../../syntax/outline/navigation";
import { rootOf, type Builtin } from "../../syntax/tree/nodes";
import type { SourceFile } from "../../syntax/source-file";
import { plainResult } from "./builtin-results";
import { resultOf } from "./calls";
import { constantOf, integerOf } from "./constants";
import type { Environment } from "./environment";
import { evaluate } from "./index";
import { expectedType } from "./expected-type";
import { elementValue, fieldsOf, memberValue, typeOfField } from "./members";
import { withTraits } from "./pointers";
import { builtinType } from "./std";
import {
  either,
  instanceOf,
  mapOptions,
  NEVER,
  pointerTo,
  stringType,
  typeOf,
  UNKNOWN,
  type PointerTraits,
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

export function evaluateBuiltin(node: Builtin, env: Environment): Value {
  const name = node.name.slice(1);
  const argument = (index: number): Value => evaluate(node.arguments[index], env);
  const { container, file } = rootOf(node).member;
  // Until Zig 0.12 this one took the parent type first.
  if (name === "fieldParentPtr" && node.arguments.length === 3) {
    return instanceOf(pointerTo(() => argument(0), "one", { isConst: false }));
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
      return instanceOf(stringType(), () =>
        withName(argument(0), (tag) => ({ kind: "constant", type: "string", value: tag })),
      );
    case "typeInfo":
      return instanceOf(builtinType(file, "Type", env), () => ({
        kind: "reflection",
        type: argument(0),
        isPayload: false,
      }));
    case "src":
      return instanceOf(builtinType(file, "SourceLocation", env));
    case "errorReturnTrace": {
      const trace: Value = pointerTo(() => builtinType(file, "StackTrace", env), "one", {
        isConst: false,
      });
      return instanceOf({ kind: "optional", child: () => trace });
    }
    case "constCast":
    case "volatileCast":
      return instanceOf(mapOptions(typeOf(argument(0)), (type) => withoutQualifier(type, name)));
    case "cmpxchgStrong":
    case "cmpxchgWeak":
      return instanceOf({ kind: "optional", child: () => argument(0) });
    case "call":
      return mapOptions(argument(1), (callee) => {
        const parameters = callee.kind === "function" ? callee.member.parameters?.members : [];
        const values = parameters?.map((_, index) => () => elementValue(argument(2), index));
        return resultOf(callee, values ?? []);
      });
    case "Vector":
      return vectorType(node, env);
    case "compileError":
    case "panic":
    case "trap":
      return NEVER;
    default:
      return plainResult(
        name,
        node.arguments.map((_, index) => () => argument(index)),
      );
  }
}

function vectorType(node: Builtin, env: Environment): Value {
  const [count, element] = node.arguments;
  const traits = (): PointerTraits => {
    const written = count && rootOf(node).member.file.text.slice(count.start, count.end);
    const length = String(integerOf(evaluate(count, env)) ?? written);
    return { isConst: false, length, flavour: "vector" };
  };
  return { kind: "pointer", size: "array", child: () => evaluate(element, env), traits };
}

function withoutQualifier(type: Value, cast: string): Value {
  if (type.kind === "optional")
    return { kind: "optional", child: () => withoutQualifier(type.child(), cast) };
  if (type.kind !== "pointer") return UNKNOWN;
  return withTraits(type, (traits) =>
    cast === "constCast"
      ? { ...traits, isConst: false }
      : { ...traits, attributes: traits.attributes?.filter((each) => each !== "volatile") },
  );
}

export function importedFile(node: Builtin, env: Environment): SourceFile | undefined {
  const [name] = node.arguments;
  if (node.name !== "@import" || name?.kind !== "literal") return undefined;
  return env.importOf(rootOf(node).member.file, name.text);
}

export function fieldType(type: Value, name: string): Value {
  return mapOptions(type, (option) => {
    const fields = option.kind === "container" ? fieldsOf(option, name) : [];
    return fields.length > 0 ? either(fields.map((field) => typeOfField(option, field))) : UNKNOWN;
  });
}

export function withName(value: Value, use: (name: string) => Value): Value {
  const name = constantOf(value)?.value;
  return typeof name === "string" ? use(name) : UNKNOWN;
}

// The one type that the several results of a branch, a block or an `orelse` coerce to.

import { isErrorSet } from "./errors";
import { dereferenced } from "./members";
import { isLiteralType, peerNumberType } from "./numbers";
import { withTraits } from "./pointers";
import {
  either,
  instanceOf,
  isBlank,
  mapOptions,
  NEVER,
  optionsOf,
  stringType,
  typeOf,
  UNKNOWN,
  withoutOrigin,
  type Value,
} from "./values";

/** Literals take the type of their peers. */
export function peerValue(results: readonly Value[]): Value {
  const options = results.flatMap(optionsOf);
  if (options.length <= 1) return options[0] ?? NEVER;
  if (options.every(isString)) return instanceOf(stringType());
  const instances = options.filter(
    (option) => option.kind === "instance" && !isBlank(option.type) && !isLiteralType(option.type),
  );
  if (instances.length === 0) return either(options);
  let value = withoutOrigin(either(instances));
  const number = peerNumberType(instances.map(typeOf));
  if (number.kind === "primitive") {
    // A peer that we do not know may be a wider number.
    const mayWiden = number.name !== "bool" && options.some(({ kind }) => kind === "unknown");
    value = mayWiden ? UNKNOWN : instanceOf(number);
  } else if (options.some(isString)) value = instanceOf(mapOptions(typeOf(value), besideString));
  const optional = optionsOf(value).find((option) => typeOf(option).kind === "optional");
  if (optional) return optional;
  const mayBeNull = options.some((option) => option.kind === "constant" && option.type === "null");
  return mayBeNull ? instanceOf({ kind: "optional", child: () => typeOf(value) }) : value;
}

/** `value` where another result is an `error.Name`. */
export function withErrors(value: Value): Value {
  const type = mapOptions(typeOf(value), (option) => {
    const hasErrors =
      isErrorSet(option) ||
      option.kind === "error-union" ||
      option.kind === "inferred-errors" ||
      (option.kind === "primitive" && option.name === "anyerror");
    if (isBlank(option) || hasErrors) return option;
    return { kind: "error-union", errors: () => UNKNOWN, child: () => option };
  });
  return instanceOf(type);
}

function isString(value: Value): boolean {
  return value.kind === "constant" && value.type === "string";
}

/** What `type` and a string literal both coerce to. */
function besideString(type: Value): Value {
  const inner = dereferenced(type);
  if (inner.kind !== "pointer") return type;
  const size = inner.size === "array" ? "slice" : inner.size;
  return withTraits(inner, (traits) => ({ ...traits, isConst: true, length: undefined }), size);
}

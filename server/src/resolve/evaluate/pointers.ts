// Pointers, slices and arrays, with what it takes to write their types out: `const`, length, sentinel.

import { rootOf, type Index, type Node, type PointerType } from "../../syntax/tree/nodes";
import { integerOf } from "./constants";
import type { Environment } from "./environment";
import { evaluate } from "./index";
import { dereferenced } from "./members";
import { declarationsOfNode } from "./names";
import {
  instanceOf,
  isType,
  mapOptions,
  optionsOf,
  pointerTo,
  typeOf,
  UNKNOWN,
  type Pointer,
  type PointerTraits,
  type Value,
} from "./values";

/** Undefined where it cannot be known. */
export type Constness = () => boolean | undefined;

export function writtenPointer(node: PointerType, env: Environment): Pointer {
  return {
    kind: "pointer",
    size: node.size,
    child: () => evaluate(node.operand, env),
    traits: () => writtenTraits(node, env),
  };
}

/** `[_]T{ … }` takes its length from its items. */
export function withLength(type: Value, length: number): Value {
  if (type.kind !== "pointer" || type.size !== "array") return type;
  return withTraits(type, (traits) =>
    traits.length === "_" ? { ...traits, length: String(length) } : traits,
  );
}

export function withTraits(
  pointer: Pointer,
  change: (traits: PointerTraits) => PointerTraits | undefined,
  size = pointer.size,
): Pointer {
  const traits = (): PointerTraits | undefined => {
    const before = pointer.traits?.();
    return before && change(before);
  };
  return { kind: "pointer", size, child: pointer.child, traits };
}

export function addressOf(value: Value, isConst: Constness): Value {
  return mapOptions(value, (option) => {
    if (option.kind !== "instance")
      return option.kind === "function" || option.kind === "initializer" ? option : UNKNOWN;
    const traits = (): PointerTraits | undefined => constTraits({}, isConst());
    return instanceOf({ kind: "pointer", size: "one", child: () => option.type, traits });
  });
}

/** `object[from..to]`. With a length that is known at compile time it points to an array. */
export function sliceOf(node: Index, env: Environment): Value {
  const [range, sentinel] = node.indices;
  const { from, to } = range?.kind === "binary" && range.operator === ".." ? boundsOf(range) : {};
  const isOpen = /\.\.\s*$/.test(range ? textOf(range) : "");
  return mapOptions(dereferenced(typeOf(evaluate(node.object, env))), (whole) => {
    if (whole.kind !== "pointer") return UNKNOWN;
    const partTraits = ({ sentinel: last }: PointerTraits): PointerTraits | undefined =>
      constTraits(
        { sentinel: sentinel ? textOf(sentinel) : isOpen ? last : undefined },
        holdsConstants(node.object, env),
      );
    const part = withTraits(whole, partTraits, isOpen && whole.size === "many" ? "many" : "slice");
    const start = from && integerOf(evaluate(from, env));
    if (start === undefined) return instanceOf(part);
    const end = to ? integerOf(evaluate(to, env)) : undefined;
    const total = isOpen && whole.size === "array" ? whole.traits?.()?.length : undefined;
    const count = (end ?? Number(total)) - start;
    const length = Number.isNaN(count) ? (start === 0 ? total : undefined) : String(count);
    const traits = length === undefined ? undefined : part.traits?.();
    if (traits === undefined) return instanceOf(part);
    const array = pointerTo(whole.child, "array", { ...traits, isConst: false, length });
    return instanceOf(pointerTo(() => array, "one", { isConst: traits.isConst }));
  });
}

/** `object.ptr`, where `type` is that of a slice or of a pointer to an array. */
export function manyPointerOf(type: Value): Value {
  return mapOptions(type, (outer) =>
    mapOptions(dereferenced(outer), (inner) => {
      if (inner.kind !== "pointer" || outer.kind !== "pointer") return UNKNOWN;
      const { traits } = inner.size === "array" ? outer : inner;
      const change = (own: PointerTraits): PointerTraits | undefined =>
        constTraits({ ...own, length: undefined }, traits?.()?.isConst);
      return withTraits(inner, change, "many");
    }),
  );
}

/** Whether `&node` points to a constant. */
export function isConstantPlace(node: Node | undefined, env: Environment): boolean | undefined {
  if (node?.kind === "postfix" && node.operator !== ".*") return isConstantPlace(node.operand, env);
  if (node?.kind === "postfix") return isBehindConst(node.operand, env, false);
  if (node?.kind === "index" && !node.isSlice) return holdsConstants(node.object, env);
  if (node?.kind === "builtin" && node.name === "@field") return undefined;
  if (node?.kind === "field" && !optionsOf(evaluate(node.object, env)).some(isType))
    return isBehindConst(node.object, env, false);
  if (node?.kind !== "identifier" && node?.kind !== "field") return node && true;
  const [declaration] = declarationsOfNode(node, env);
  if (declaration?.kind === "member") return declaration.member.kind !== "var";
  if (declaration?.kind !== "local") return undefined;
  return declaration.node.kind !== "local" || declaration.node.isConst;
}

/** Whether the elements of `node`, or the payload of the union or optional that it is, are constants. */
export function holdsConstants(node: Node | undefined, env: Environment): boolean | undefined {
  return node && isBehindConst(node, env, true);
}

/** What is reached through a pointer has the pointer's constness, and anything else that of `node`. */
function isBehindConst(node: Node, env: Environment, isElement: boolean): boolean | undefined {
  const outer = typeOf(evaluate(node, env));
  if (outer.kind === "unknown" || outer.kind === "either") return undefined;
  const inner = isElement ? dereferenced(outer) : outer;
  const pointer = [inner, outer].find((type) => type.kind === "pointer" && type.size !== "array");
  return pointer?.kind === "pointer"
    ? pointer.traits?.()?.isConst
    : env.bounded(() => isConstantPlace(node, env), undefined);
}

function constTraits(
  traits: Omit<PointerTraits, "isConst">,
  isConst: boolean | undefined,
): PointerTraits | undefined {
  return isConst === undefined ? undefined : { ...traits, isConst };
}

function boundsOf({ left, right }: { left: Node; right?: Node }): { from?: Node; to?: Node } {
  return { from: left, to: right };
}

function writtenTraits(node: PointerType, env: Environment): PointerTraits | undefined {
  const prefix = textOf(node, node.operand.start);
  const [, inside = "", tail] = /^(?:\*|\[(.*)\])(.*)$/.exec(prefix) ?? [];
  if (tail === undefined) return undefined;
  // The names that a called function uses mean nothing to its caller.
  const spelled = (value: Node | undefined): string => {
    const known = integerOf(evaluate(value, env));
    const text = value ? textOf(value) : "_";
    return String(known ?? (env === env.top || /^(null|\.\w+|'.+')$/.test(text) ? text : "_"));
  };
  const bracketEnd = node.start + prefix.length - tail.length;
  const inBrackets = node.modifiers.filter(({ start }) => start < bracketEnd);
  const attributes = node.modifiers.flatMap((each) => {
    if (each.start < bracketEnd) return [];
    if (each.kind === "builtin" && !each.name.startsWith("@"))
      return `${each.name}(${spelled(each.arguments[0])})`;
    return textOf(node, each.start).endsWith("align(") ? `align(${spelled(each)})` : [];
  });
  return {
    isConst: /\bconst\b/.test(tail),
    length: node.size === "array" ? spelled(inBrackets[0]) : undefined,
    sentinel: /:[^:]+$/.test(inside) ? spelled(inBrackets.at(-1)) : undefined,
    // An alignment that cannot be told is mostly the natural one, and coerces to it otherwise.
    attributes: [
      ...attributes.filter((each) => each !== "align(_)"),
      ...(tail.match(/\b(allowzero|volatile)\b/g) ?? []),
    ],
    flavour: inside === "*c" ? "c" : undefined,
  };
}

function textOf(node: Node, end = node.end): string {
  return rootOf(node).member.file.text.slice(node.start, end);
}

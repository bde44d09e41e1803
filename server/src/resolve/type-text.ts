// Types as a reader would write them, and written code with a generic's arguments in place.

import { basename } from "node:path";
import type { Container, Member } from "../syntax/outline";
import { flatten, shortValue } from "../syntax/outline/signature";
import { stringLiteral } from "../syntax/string-literal";
import { spellingOfName } from "../syntax/tokens";
import { rootOf } from "../syntax/tree/nodes";
import type { Declaration, LocalDeclaration } from "./evaluate/declaration";
import { valueOf } from "./evaluate/declared-values";
import type { Environment } from "./evaluate/environment";
import {
  isType,
  optionsOf,
  originOf,
  typeOf,
  type ContainerType,
  type Naming,
  type Pointer,
  type Value,
} from "./evaluate/values";

const MAX_DEPTH = 6;
const MAX_LENGTH = 120;
const MAX_WRITTEN_LENGTH = 200;

/** A string, or a name that is neither a member's nor being declared. */
const USED_NAME = /"(?:\\.|[^"\\])*"|(?<![.\w@])[A-Za-z_]\w*(?!\w|:[^\d])/g;

/** Undefined where some part has no sure name, or where the targets disagree. */
export function typeText(type: Value, depth = 0): string | undefined {
  if (depth > MAX_DEPTH) return undefined;
  const options = optionsOf(type);
  const text = agreed(options, (option) => structureText(option, depth + 1));
  const alias = agreed(options, (option) => (option as Naming).alias);
  if (text !== undefined && text.length <= MAX_LENGTH) return text;
  return alias;
}

/** `text`, which is code of `member`, with each parameter that `env` binds replaced by its argument. */
function boundText(text: string, member: Member, env: Environment, depth = 0): string {
  if (env === env.top) return text;
  return text.replace(USED_NAME, (name) => {
    const parameter = parameterNamed(name, member);
    const argument = parameter && env.argumentFor(parameter);
    return (argument && argumentText(argument(), depth)) ?? name;
  });
}

/** As it is declared, with the type that is worked out where none is written. */
export function localSignature(declaration: LocalDeclaration): string {
  const { node } = declaration;
  const { member } = rootOf(node);
  const written = node.kind === "local" && node.type;
  const binding = node.kind === "local" ? node.parent : undefined;
  const isSole = binding?.kind === "binding" && binding.targets.length === 1;
  const initial =
    node.kind === "field-initializer" ? node.value : isSole ? binding.value : undefined;
  const label = initial?.kind === "block" && initial.label ? `${initial.label}: ` : "";
  const value = initial && label + shortValue(member, initial);
  const type = written
    ? flatten(member, written, MAX_WRITTEN_LENGTH)
    : inferredTypeText(declaration, value);
  const typed = spellingOfName(node.name) + (type ? `: ${type}` : "");
  if (node.kind === "capture") return `|${node.isPointer && !type ? "*" : ""}${typed}|`;
  const keyword = node.kind === "local" ? (node.isConst ? "const " : "var ") : "";
  return keyword + typed + (value ? ` = ${value}` : "");
}

/** None for a type, and where the initializer, whose text is `value`, plainly shows it. */
export function inferredTypeText(declaration: Declaration, value = ""): string | undefined {
  const type = typeText(typeOf(valueOf(declaration)));
  const isPlain = type?.startsWith("comptime_") && /^-?[\w.]+$/.test(value) && /^-?\d/.test(value);
  return type === "type" || isPlain ? undefined : type;
}

function structureText(type: Value, depth: number): string | undefined {
  const after = (prefix: string | undefined, child: Value): string | undefined => {
    const text = prefix === undefined ? undefined : typeText(child, depth);
    return text && prefix + text;
  };
  switch (type.kind) {
    case "unknown":
      return type.alias ?? callText(type.madeBy, depth);
    case "primitive":
      return type.name === "anytype" ? undefined : type.name;
    case "optional":
      return after("?", type.child());
    case "error-union":
      return after(`${typeText(type.errors(), depth) ?? ""}!`, type.child());
    case "pointer": {
      const traits = type.traits?.();
      if (traits?.flavour !== "vector") return after(pointerPrefix(type), type.child());
      return after(`@Vector(${traits.length}, `, type.child())?.concat(")");
    }
    case "tuple": {
      const elements = type.elements.map((element) => typeText(element(), depth));
      return elements.includes(undefined) ? undefined : `struct { ${elements.join(", ")} }`;
    }
    case "function-type": {
      const { member } = rootOf(type.node);
      return boundText(flatten(member, type.node, MAX_WRITTEN_LENGTH), member, type.env, depth);
    }
    case "container":
      return containerText(type, depth);
    default:
      return undefined;
  }
}

function pointerPrefix({ size, traits: traitsOf }: Pointer): string | undefined {
  const traits = traitsOf?.();
  if (traits === undefined) return undefined;
  const { length = "", sentinel, isConst, attributes = [], flavour } = traits;
  const count = size === "many" ? (flavour === "c" ? "*c" : "*") : length;
  const head = size === "one" ? "*" : `[${count}${sentinel ? `:${sentinel}` : ""}]`;
  const words = attributes.filter((word) => word !== "volatile");
  if (isConst) words.push("const");
  if (attributes.includes("volatile")) words.push("volatile");
  return head + words.map((word) => `${word} `).join("");
}

function containerText(type: ContainerType, depth: number): string | undefined {
  const { container, env, madeBy } = type;
  if (madeBy) return callText(madeBy, depth) ?? type.alias ?? `${madeBy.member.name}(...)`;
  if (type.isTagEnum) {
    const union = typeText({ kind: "container", container, env }, depth);
    return union && `std.meta.Tag(${union})`;
  }
  const { owner } = container;
  if (owner === undefined) return fileTypeName(container) ?? type.alias ?? baseName(container);
  if (owner.definedContainer === container) return declaredName(owner);
  // The `@This()` of what a generic returns.
  if (owner.kind === "function" && owner.body && container.start > owner.body.start) {
    const isGeneric =
      owner.file.text.slice(owner.typeSpan?.start, owner.body.start).trim() === "type";
    if (isGeneric) return callText({ member: owner, env }, depth) ?? `${owner.name}(...)`;
  }
  return type.alias ?? boundText(flatten(owner, container, MAX_WRITTEN_LENGTH), owner, env, depth);
}

/** With the type that it is declared in: `Options` or `Entry` alone would say little. */
function declaredName({ name, container }: Member): string {
  const { owner } = container;
  const outer = owner
    ? owner.definedContainer === container && owner.name
    : fileTypeName(container);
  return outer ? `${spellingOfName(outer)}.${spellingOfName(name)}` : spellingOfName(name);
}

/** By convention a file that is a type has a capital. */
function fileTypeName(root: Container): string | undefined {
  return /^[A-Z]\w*$/.exec(baseName(root))?.[0];
}

function baseName(root: Container): string {
  return basename(root.file.path, ".zig");
}

function callText(call: Naming["madeBy"], depth: number): string | undefined {
  if (call === undefined) return undefined;
  const texts = (call.member.parameters?.members ?? []).map((parameter) => {
    const argument = call.env.argumentFor(parameter);
    return argument ? argumentText(argument(), depth) : parameter.name;
  });
  if (texts.length > 0 && texts.every((text) => text === undefined)) return undefined;
  return `${spellingOfName(call.member.name)}(${texts.map((text) => text ?? "...").join(", ")})`;
}

function argumentText(argument: Value, depth: number): string | undefined {
  if (argument.kind === "function") return argument.member.name;
  if (optionsOf(argument).every((option) => isType(option) || option.kind === "unknown"))
    return typeText(argument, depth);
  const origin = originOf(argument);
  if (origin.kind !== "constant") return undefined;
  const text = String(origin.value);
  if (origin.type === "string") return text.length <= 24 ? stringLiteral(text) : undefined;
  return origin.type === "tag" ? `.${spellingOfName(text)}` : text;
}

/** Zig forbids shadowing, so the name is enough. */
function parameterNamed(name: string, member: Member): Member | undefined {
  for (let outer: Member | undefined = member; outer; outer = outer.container.owner) {
    const parameter = outer.parameters?.membersNamed(name)[0];
    if (parameter) return parameter;
  }
  return undefined;
}

function agreed(
  options: readonly Value[],
  textOf: (option: Value) => string | undefined,
): string | undefined {
  const [first, ...others] = options;
  const text = first && textOf(first);
  return text !== undefined && others.every((other) => textOf(other) === text) ? text : undefined;
}

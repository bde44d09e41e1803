// From a name in code to its declarations. Nothing is ever matched by name alone.

import { placeAt, tokenAt } from "../../syntax/outline/navigation";
import type { DotLiteral, ErrorLiteral, Literal, Node } from "../../syntax/tree/nodes";
import type { SourceFile } from "../../syntax/source-file";
import type { Span } from "../../syntax/span";
import { nodeInMember } from "../../syntax/tree/syntax-tree";
import { Token } from "../../syntax/tokens";
import { importedFile } from "./builtins";
import {
  declarationOf,
  withoutRepeats,
  type Declaration,
  type MemberDeclaration,
} from "./declaration";
import type { Environment } from "./environment";
import { errorsNamed } from "./errors";
import { evaluate, namesPrimitive } from "./index";
import { expectedType, initializedType } from "./expected-type";
import { anonymousFields, fieldsOf, membersOf, membersOfType } from "./members";
import { lookUpAtNode, lookUpInContainer } from "./scope";
import { optionsOf, peel, type ContainerType, type Value } from "./values";

export interface ResolvedName extends Span {
  /** More than one where a condition that cannot be decided chooses between them. */
  readonly declarations: readonly Declaration[];
}

/** The name or import string at `offset`, declared or used there. */
export function resolveAt(
  file: SourceFile,
  offset: number,
  env: Environment,
): ResolvedName | undefined {
  if (file.refusal) return undefined;
  const token = tokenAt(file, offset);
  if (token?.kind !== Token.Identifier && token?.kind !== Token.String) return undefined;
  const { start, end } = token;
  const { member } = placeAt(file, start);
  if (member === undefined) return undefined;

  let declarations: Declaration[] = [];
  if (member.name !== "" && member.nameSpan.start === start) {
    if (member.kind === "test")
      declarations = lookUpInContainer(member.container, member.name, env);
    else if (member.kind !== "usingnamespace") declarations = [declarationOf(member, env)];
  } else {
    const node = nodeInMember(member, start);
    const nameStart = node && ("nameStart" in node ? node.nameStart : node.start);
    if (node && nameStart === start) declarations = declarationsOfNode(node, env);
  }
  return declarations.length > 0 ? { start, end, declarations } : undefined;
}

export function declarationsOfNode(node: Node, env: Environment): Declaration[] {
  switch (node.kind) {
    case "identifier":
      return namesPrimitive(node) ? [] : lookUpAtNode(node, node.name, env);
    case "field": {
      const object = evaluate(node.object, env);
      return [...membersOf(object, node.name), ...anonymousFields(object, node.name)];
    }
    case "dot-literal":
      return literalDeclarations(node, env);
    case "error-literal":
      return errorDeclarations(node, env);
    case "field-initializer":
      if (node.parent?.kind !== "initializer") return [];
      if (isUntyped(node.parent)) return [{ kind: "local", node, env }];
      return inContainers(initializedType(node.parent, env), (type) => fieldsOf(type, node.name));
    case "local":
    case "capture":
      return node.name === "_" ? [] : [{ kind: "local", node, env }];
    case "literal":
      return stringDeclarations(node, env);
    default:
      return [];
  }
}

/** Whether `node` is the value, or part of the value, of a constant that has no type written. */
function isUntyped(node: Node): boolean {
  const { parent } = node;
  if (parent === undefined || (node.kind === "initializer" && node.type)) return false;
  if (parent.kind === "root") return parent.member.kind === "const" && !parent.member.typeSpan;
  if (parent.kind === "binding")
    return parent.targets.every((target) => target.kind === "local" && !target.type);
  return (
    (parent.kind === "initializer" || parent.kind === "field-initializer") && isUntyped(parent)
  );
}

/** `.name`: a tag or a declaration of the expected type. */
export function literalDeclarations(node: DotLiteral, env: Environment): MemberDeclaration[] {
  return inContainers(peel(expectedType(node, env)), (type) => membersOfType(type, node.name));
}

function errorDeclarations(node: ErrorLiteral, env: Environment): Declaration[] {
  // An error that a function with an inferred set returns is its own, whatever its callees mean by it.
  const { parent } = node;
  const isTested =
    parent?.kind === "prong"
      ? node !== parent.body
      : parent?.kind === "binary"
        ? /^[=!]=$/.test(parent.operator)
        : parent?.kind === "call" &&
          "name" in parent.callee &&
          parent.callee.name === "expectError";
  return errorsNamed(expectedType(node, env), node.name, isTested);
}

/** The strings that name something: an import, or a member passed to a builtin. */
function stringDeclarations(node: Literal, env: Environment): Declaration[] {
  const builtin = node.parent;
  if (builtin?.kind !== "builtin") return [];
  const file = importedFile(builtin, env);
  if (file) return [{ kind: "file", file, env }];
  const fieldsIn = (type: Value): Declaration[] =>
    inContainers(peel(type), (each) => fieldsOf(each, node.text));
  if (builtin.name === "@fieldParentPtr") return fieldsIn(castTarget(builtin, env));
  if (builtin.arguments[1] !== node) return [];
  const subject = evaluate(builtin.arguments[0], env);
  if (builtin.name === "@field" || builtin.name === "@hasDecl")
    return membersOf(subject, node.text);
  return /^@(FieldType|hasField|offsetOf|bitOffsetOf|unionInit)$/.test(builtin.name)
    ? fieldsIn(subject)
    : [];
}

/** Pointer casts nest, and share the outermost one's result type. */
function castTarget(node: Node, env: Environment): Value {
  const isNested = node.parent?.kind === "builtin" && node.parent.name.endsWith("Cast");
  return isNested ? castTarget(node.parent!, env) : expectedType(node, env);
}

function inContainers(
  type: Value,
  find: (type: ContainerType) => MemberDeclaration[],
): MemberDeclaration[] {
  return withoutRepeats(
    optionsOf(type).flatMap((option) => (option.kind === "container" ? find(option) : [])),
  );
}

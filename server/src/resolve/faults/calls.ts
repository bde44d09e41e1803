// The number of a call's arguments.

import type { Container } from "../../syntax/outline";
import { rootOf, type Call } from "../../syntax/tree/nodes";
import { calleeOf } from "../evaluate/calls";
import { declaredTypeOf } from "../evaluate/declared-values";
import type { Environment } from "../evaluate/environment";
import { dereferenced } from "../evaluate/members";
import { optionsOf, peel, type FunctionValue, type Value } from "../evaluate/values";
import { isBalanced } from "../written-types";
import type { Fault, Signature } from "./fault";

export function countFault(node: Call, env: Environment): Fault[] {
  const signatures = optionsOf(calleeOf(node, env)).map(signatureOf);
  const { length } = node.arguments;
  const refuses = (each: Signature | undefined): each is Signature =>
    each !== undefined &&
    (each.isVariadic ? length < each.count : length !== each.count) &&
    isBalanced(each.member.file, env);
  return signatures.length > 0 && signatures.every(refuses)
    ? [{ kind: "argument-count", node, signatures }]
    : [];
}

function signatureOf(callee: Value): Signature | undefined {
  if (callee.kind === "function") {
    const { member, receiver } = callee;
    const list = member.parameters && countOf(member.parameters);
    // Called on a value, what is no method has another fault than its count.
    if (list === undefined || (receiver && takesOwnType(callee) === false)) return undefined;
    const count = list.count - (receiver ? 1 : 0);
    return { ...list, member, count, awaitsSelf: !receiver && takesOwnType(callee) === true };
  }
  const type = callee.kind === "instance" ? dereferenced(callee.type) : undefined;
  if (type?.kind !== "function-type" || type.node.parameters === undefined) return undefined;
  const { member } = rootOf(type.node);
  return { ...countOf(type.node.parameters.container), member, awaitsSelf: false };
}

function countOf({
  members,
  file,
  start,
  end,
}: Container): Pick<Signature, "count" | "isVariadic"> {
  const count = members.filter((each) => !file.text.startsWith("...", each.start)).length;
  return { count, isVariadic: /\.\.\.[\s,]*\)$/.test(file.text.slice(start, end)) };
}

/** Whether the first parameter is of the receiver's type, or else of the function's own. */
function takesOwnType({ member, env, receiver }: FunctionValue): boolean | undefined {
  const first = member.parameters?.members[0];
  if (first === undefined) return false;
  const owners = receiver?.kind === "instance" ? optionsOf(peel(receiver.type)) : [];
  const isOwn = (container: Container): boolean =>
    container === member.container ||
    owners.some((each) => each.kind === "container" && each.container === container);
  const type = peel(declaredTypeOf(first, env));
  if (type.kind === "container") return isOwn(type.container);
  const isOther = type.kind === "pointer" || (type.kind === "primitive" && type.name !== "anytype");
  return isOther ? false : undefined;
}

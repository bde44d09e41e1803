// What Zig's rules refuse in a name, a call or a literal, as far as the types at hand prove it.
// Whatever is unknown, in any one option, gives no fault.

import { rootOf, type Node } from "../../syntax/tree/nodes";
import type { Environment } from "../evaluate/environment";
import { countFault } from "./calls";
import type { Fault } from "./fault";
import { literalFaults } from "./literals";
import { memberFault } from "./members";

export type * from "./fault";

/** Those of `node` itself, and of the names of a literal's fields. */
export function faultsAt(node: Node, env: Environment): Fault[] {
  switch (node.kind) {
    case "field":
    case "dot-literal":
      return memberFault(node, rootOf(node).member.file, env);
    case "call":
      return countFault(node, env);
    case "initializer":
      return literalFaults(node, env);
    default:
      return [];
  }
}

// The value of a name between bars.

import { rootOf, type Capture, type Node, type Prong, type Switch } from "../../syntax/tree/nodes";
import { isRange } from "../../syntax/tree/precedence";
import { returnTypeOf } from "./calls";
import type { Environment } from "./environment";
import { evaluate } from "./index";
import { elementValue, memberValue } from "./members";
import { errorOf, payloadOf } from "./operators";
import { addressOf, holdsConstants, isConstantPlace } from "./pointers";
import { tagTypeOf } from "./reflection";
import {
  either,
  instanceOf,
  mapOptions,
  primitive,
  UNKNOWN,
  type ContainerType,
  type Value,
} from "./values";

export function captureValue(capture: Capture, env: Environment): Value {
  const parent = capture.parent!;
  const value = capturedValue(capture, parent, env);
  if (!capture.isPointer) return value;
  const source = sourceOf(capture, parent);
  return addressOf(value, () =>
    parent.kind === "for" ? holdsConstants(source, env) : isConstantPlace(source, env),
  );
}

/** The expression that a capture takes its value from. */
export function sourceOf(capture: Capture, parent: Node): Node | undefined {
  if (parent.kind === "prong")
    return parent.parent?.kind === "switch" ? parent.parent.subject : undefined;
  if (parent.kind === "binary") return parent.left;
  if (!("inputs" in parent)) return undefined;
  return parent.inputs[parent.kind === "for" ? parent.captures.indexOf(capture) : 0];
}

function capturedValue(capture: Capture, parent: Node, env: Environment): Value {
  const source = sourceOf(capture, parent);
  if (parent.kind === "for" && isRange(source)) return instanceOf(primitive("usize"));
  const value = evaluate(source, env);
  switch (parent.kind) {
    case "if":
    case "while":
      return parent.elseCaptures.includes(capture) ? errorOf(value) : payloadOf(value);
    case "for":
      return elementValue(value, undefined);
    case "binary":
      return errorOf(value);
    case "prong":
      return mapOptions(value, (subject) => prongCapture(capture, parent, subject));
    default: {
      const { member } = rootOf(capture);
      const isErrdefer = parent.kind === "prefix" && member.kind === "function";
      if (!isErrdefer) return UNKNOWN;
      return errorOf(instanceOf(returnTypeOf({ kind: "function", member, env })));
    }
  }
}

/** A union's payload or tag; for anything else, and for a plain `else`, the subject itself. */
function prongCapture(capture: Capture, prong: Prong, subject: Value): Value {
  const type = subject.kind === "instance" ? subject.type : UNKNOWN;
  // It may be a union, whose payload would be another thing than the subject.
  if (type.kind === "unknown") return UNKNOWN;
  if (type.kind !== "container" || type.container.kind !== "union" || type.isTagEnum)
    return subject;
  if (prong.captures.indexOf(capture) > 0) return instanceOf(tagTypeOf(type));
  if (prong.items.length === 0 && !prong.isInline) return subject;
  // Unless the prong is inline, all its items have one type.
  const names =
    prong.items.length > 0
      ? prong.items.slice(0, prong.isInline ? undefined : 1).map(nameOf)
      : remainingFields(type, prong.parent as Switch);
  return either(names.map((name) => memberValue(subject, name)));
}

/** Those that no prong names. */
function remainingFields({ container }: ContainerType, node: Switch): string[] {
  const named = new Set(node.prongs.flatMap((prong) => prong.items.map(nameOf)));
  return container.members
    .filter(({ kind, name }) => kind === "field" && !named.has(name))
    .map(({ name }) => name);
}

function nameOf(item: Node): string {
  return "name" in item ? item.name : "";
}

import { basename } from "node:path";
import { optionsOf, type Value } from "./evaluate/values";

/**
 * A type as a reader would name it, or undefined where some part has no sure name. Pointers to
 * anything have none: their `const` and sentinel are not tracked.
 */
export function typeText(type: Value, depth = 0): string | undefined {
  const [only, ...others] = optionsOf(type);
  if (only === undefined || others.length > 0 || depth > 4) return undefined;
  if (only.kind === "primitive") return only.name;
  if (only.kind === "optional") {
    const child = typeText(only.child(), depth + 1);
    return child && `?${child}`;
  }
  if (only.kind !== "container" || only.isTagEnum) return undefined;
  const { container } = only;
  if (container.owner === undefined) return basename(container.file.path, ".zig");
  return container.owner.definedContainer === container ? container.owner.name : undefined;
}

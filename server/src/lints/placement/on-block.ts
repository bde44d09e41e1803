import type { StrayComment } from "../../syntax/outline";
import { changeMarkerFix } from "../edits/comment-edits";
import type { PlacementFault } from "./fault";

/** A doc comment before a test or a `comptime` block. */
export function onBlock({ block, place }: StrayComment): PlacementFault {
  const blocks = place === "test" ? "tests" : "comptime blocks";
  return {
    code: place === "test" ? "on-test" : "on-comptime",
    message: `documentation comments cannot be attached to ${blocks}. Use // for a plain comment`,
    fixes: () => [changeMarkerFix(block, "//")],
  };
}

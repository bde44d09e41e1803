import type { StrayComment } from "../../syntax/outline";
import { changeMarkerFix } from "../edits/comment-edits";
import type { PlacementFault } from "./fault";

export function misplaced({ block }: StrayComment): PlacementFault {
  return {
    code: "misplaced",
    message:
      "misplaced documentation comment: /// goes above a container's declaration, a field, an error or a parameter. Inside a body, an expression or a declaration, use //",
    fixes: () => [changeMarkerFix(block, "//")],
  };
}

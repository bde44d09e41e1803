import type { StrayComment } from "../../syntax/outline";
import { changeMarkerFix, removeBlock } from "../edits/comment-edits";
import type { Fix } from "../diagnostic";
import type { PlacementFault } from "./fault";

const PLACE_NAMES = { "error-set": "error set", parameters: "parameter list" } as Record<
  string,
  string
>;

export function unattached(stray: StrayComment): PlacementFault {
  const { kind } = stray.container;
  return {
    code: "unattached",
    message: `unattached documentation comment: nothing follows it in this ${PLACE_NAMES[kind] ?? kind}. Put it above what it describes, or use // for a plain comment`,
    fixes: () => fixesFor(stray),
  };
}

function fixesFor({ block, container }: StrayComment): Fix[] {
  const fixes = [
    changeMarkerFix(block, "//"),
    { title: "Remove the comment", edits: removeBlock(block), isSafe: false },
  ];
  if (container.isNamespace && container.members.length === 0)
    fixes.push(changeMarkerFix(block, "//!"));
  return fixes;
}

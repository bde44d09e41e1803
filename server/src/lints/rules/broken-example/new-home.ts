// Where a name lives now that its namespace has lost.

import { accountOf } from "../../../api/account";
import { publicPathOf } from "../../../api/public-path";
import { mentionOfCode } from "../../../mentions";
import { declaredInPackage } from "../../../mentions/wide/package-index";
import { isCompound, isTypeName } from "../../../mentions/wide/name-shapes";
import { evaluate } from "../../../resolve/evaluate";
import type { MemberFault } from "../../../resolve/faults";
import { isDeclaration } from "../../../syntax/outline";
import { successorInStd } from "../../../workspace/imports/std-renames";
import type { Case } from "./case";

export interface Home {
  readonly path: string;
  /** Whether writing it in place of the old path is all that it takes. */
  readonly isSure: boolean;
}

export function newHomeOf({ node }: MemberFault, it: Case): Home | undefined {
  const { env, example, grounds } = it;
  if (node.kind !== "field" || evaluate(node.object, env).kind !== "container") return undefined;
  const written = it.textOf(node);
  if (env.workspace.modules.stdHolding(grounds[0]!.path)) {
    const next = successorInStd(written);
    const isThere = next && mentionOfCode(next.path, example.context, "scope")?.declaration;
    return isThere ? { path: next.path, isSure: next.isRename } : undefined;
  }
  const isDistinct = isCompound(node.name) || isTypeName(node.name);
  const [found, other] = declaredInPackage(
    grounds[0]!,
    [{ ...node, isCalled: false }],
    "all",
    env,
  ).filter((each) => each.kind === "member" && isDeclaration(each.member) && each.member.isPublic);
  const path = found && !other ? publicPathOf(accountOf(found))?.path : undefined;
  if (path === undefined) return undefined;
  // A method needs a value, and another start than the old one may not be in scope.
  const isFree =
    found?.kind === "member" &&
    found.member.container.members.every(({ kind }) => kind !== "field");
  const startsAlike = /^[\w.]+$/.test(written) && path.split(".")[0] === written.split(".")[0];
  return { path, isSure: isDistinct && isFree && startsAlike };
}

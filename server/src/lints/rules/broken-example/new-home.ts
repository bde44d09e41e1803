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
import type { ExampleFault } from "./example-fault";

export interface Home {
  readonly path: string;
  /** Whether writing it in place of the old path is all that it takes. */
  readonly isSure: boolean;
}

export function newHomeOf({ node }: MemberFault, it: ExampleFault): Home | undefined {
  const { env, example, grounds } = it;
  if (node.kind !== "field" || evaluate(node.object, env).kind !== "container") return undefined;
  const written = it.textOf(node);
  if (env.workspace.modules.stdHolding(grounds[0]!.path)) {
    const next = successorInStd(written);
    const isThere = next && mentionOfCode(next.path, example.context, "scope")?.declaration;
    return isThere ? { path: next.path, isSure: next.isRename } : undefined;
  }
  // A plain word, or the method of some other type, is a namesake sooner than what has moved.
  if (!isCompound(node.name) && !isTypeName(node.name)) return undefined;
  const part = { ...node, isCalled: false };
  const [found, other] = declaredInPackage(grounds[0]!, [part], "all", env).filter(
    (each) => each.kind === "member" && isDeclaration(each.member) && each.member.isPublic,
  );
  if (found?.kind !== "member" || other) return undefined;
  const isOfType = found.member.container.members.some(({ kind }) => kind === "field");
  if (isOfType && !isTypeName(node.name)) return undefined;
  const path = publicPathOf(accountOf(found))?.path;
  // Another start than the old one may not be in scope.
  const isSure = /^[\w.]+$/.test(written) && path?.split(".")[0] === written.split(".")[0];
  return path === undefined ? undefined : { path, isSure };
}

// The actions that write down a function's errors, offered on its first line and in its docs.

import { accountOf } from "../../api/account";
import { inferredErrorsOf } from "../../api/inferred-errors";
import { declarationOf } from "../../resolve/evaluate/declaration";
import { Environment } from "../../resolve/evaluate/environment";
import { Member } from "../../syntax/outline";
import { docBlockAt } from "../../syntax/outline/navigation";
import type { SourceFile } from "../../syntax/source-file";
import type { Workspace } from "../../workspace/workspace";
import { memberHeadedAt, type WritingAction } from "./index";
import { errorListEdit } from "./list-errors";
import { errorSetEdit } from "./name-errors";

/** To be called within a question. */
export function errorActions(
  workspace: Workspace,
  file: SourceFile,
  offset: number,
): WritingAction[] {
  if (file.refusal) return [];
  const block = docBlockAt(file, offset);
  const member = block ? block.owner : memberHeadedAt(file, offset);
  if (!(member instanceof Member) || member.kind !== "function") return [];
  const account = accountOf(declarationOf(member, Environment.of(workspace)));
  const actions: WritingAction[] = [];
  const inferred = block ? undefined : inferredErrorsOf(account);
  const naming = inferred && errorSetEdit(account, inferred);
  if (naming)
    actions.push({ title: "Write the inferred errors into the signature", edits: [naming] });
  const listing =
    member.docs &&
    errorListEdit(
      member.docs,
      () =>
        (inferred ?? inferredErrorsOf(account))?.list ??
        (account.errors?.list ?? []).map((error) => ({ name: error.name, account: error })),
    );
  if (listing) actions.push({ title: "Add the missing errors to the docs", edits: [listing] });
  return actions;
}

// Edits that help to write docs, offered for the place of the cursor.

import { PageFile } from "../../comments/page/page-file";
import { lineEnd, lineStart } from "../../syntax/lines";
import { docBlockAt, placeAt } from "../../syntax/outline/navigation";
import { canCarryDocs, type Member } from "../../syntax/outline";
import type { SourceFile } from "../../syntax/source-file";
import type { Span, TextEdit } from "../../syntax/span";
import { changeMarkerFix } from "../../lints/edits/comment-edits";
import { docCommentEdit } from "../../lints/edits/add-doc-comment";
import { doctestEdit } from "./add-doctest";
import type { Insertion } from "../../lints/edits/insertion";
import { liftRemarkEdits } from "./lift-remark";
import { memberBelowComment, plainCommentEdits } from "./promote-comment";
import { reflowEdits } from "./reflow-comment";

export interface WritingAction {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  /** The one edit, where the cursor should end up inside it. */
  readonly insertion?: Insertion;
  readonly isReflow?: boolean;
}

export function writingActions(file: SourceFile, selection: Span, width: number): WritingAction[] {
  if (file.refusal || file instanceof PageFile) return [];
  const actions: WritingAction[] = [];
  const offer = (title: string, insertion: Insertion | undefined): void => {
    if (insertion) actions.push({ title, edits: [insertion], insertion });
  };
  const start = Math.max(selection.start, firstWordOnLine(file.text, selection.start));
  const reflow = reflowEdits(file, { start, end: Math.max(start, selection.end) }, width);
  if (reflow.length > 0)
    actions.push({ title: `Reflow to ${width} columns`, edits: reflow, isReflow: true });
  const block = docBlockAt(file, start);
  if (block) {
    const { title, edits } = changeMarkerFix(block, "//");
    return [...actions, { title, edits }];
  }

  const lifting = liftRemarkEdits(file, start);
  if (lifting.length > 0)
    actions.push({ title: "Move the trailing comment into a doc comment (///)", edits: lifting });
  const headed = memberHeadedAt(file, start);
  const member = headed ?? memberBelowComment(file, start);
  if (member === undefined || !canCarryDocs(member)) return actions;
  const promotion = plainCommentEdits(member);
  if (promotion.length > 0)
    actions.push({ title: "Make it a doc comment (///)", edits: promotion });
  if (headed && !headed.docs) offer("Add a doc comment", docCommentEdit(headed));
  if (headed) offer("Add a doctest", doctestEdit(headed));
  return actions;
}

function firstWordOnLine(text: string, offset: number): number {
  const start = lineStart(text, offset);
  return start + text.slice(start, lineEnd(text, start)).search(/\S|$/);
}

/** The innermost member that starts the cursor's line; on `fn f(a: u8)` that is never `a`. */
export function memberHeadedAt(file: SourceFile, offset: number): Member | undefined {
  const start = firstWordOnLine(file.text, offset);
  const { member } = placeAt(file, start);
  return member?.start === start && member.kind !== "usingnamespace" ? member : undefined;
}

import {
  CodeActionKind,
  type CodeAction,
  type CodeActionParams,
  type Position,
  type TextEdit,
} from "vscode-languageserver/node";
import { SOURCE } from "../../diagnostics/convert";
import type { Exchange } from "../exchange";
import { listOf } from "../messages";
import { editsIn, withEdits } from "./workspace-edits";

/** The fixes of both come first, since ZLS offers to organize the imports on every line. */
export async function codeActions(
  exchange: Exchange,
  method: string,
  params: CodeActionParams,
): Promise<CodeAction[] | undefined> {
  const diagnostics = params.context?.diagnostics?.filter(({ source }) => source !== SOURCE);
  const theirParams = { ...params, context: { ...params.context, diagnostics } };
  const answers = await exchange.both<CodeAction[]>(method, params, theirParams);
  if (answers.every((answer) => !answer)) return undefined;
  const [ours, theirs] = [listOf(answers[0]), listOf(answers[1])];

  const isFixAll = ({ kind, edit }: CodeAction): boolean =>
    kind === CodeActionKind.SourceFixAll && edit !== undefined;
  const [ourFixAll, theirFixAll] = [ours.find(isFixAll), theirs.find(isFixAll)];
  // On saving, editors apply all that they get, and the second edit would be for an older text.
  if (ourFixAll && theirFixAll && params.context?.only?.length) {
    ours.splice(ours.indexOf(ourFixAll), 1);
    theirs[theirs.indexOf(theirFixAll)] = joined(exchange, theirFixAll, ourFixAll);
  }
  const isFix = ({ kind }: CodeAction): boolean => kind === CodeActionKind.QuickFix;
  const rest = [...theirs, ...ours].filter((action) => !isFix(action));
  return [...ours.filter(isFix), ...theirs.filter(isFix), ...rest];
}

/** A fix of ours may take two edits, so none is taken if any gets in ZLS's way. */
function joined({ documents }: Exchange, theirs: CodeAction, ours: CodeAction): CodeAction {
  const [theirEdits, ourEdits] = [editsIn(theirs.edit!), editsIn(ours.edit!)];
  if (ourEdits.some((edit) => theirEdits.some((other) => touch(edit, other)))) return theirs;
  const title = theirEdits.length > 0 ? `${theirs.title}, and fix all doc comments` : ours.title;
  return { ...theirs, title, edit: withEdits(theirs.edit!, ourEdits, documents) };
}

function touch({ range: left }: TextEdit, { range: right }: TextEdit): boolean {
  const precedes = (a: Position, b: Position): boolean =>
    a.line < b.line || (a.line === b.line && a.character < b.character);
  return !precedes(left.end, right.start) && !precedes(right.end, left.start);
}

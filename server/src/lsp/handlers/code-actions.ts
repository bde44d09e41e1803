import {
  CodeActionKind,
  CodeActionRequest,
  CodeActionTriggerKind,
  type CodeAction,
  type CodeActionParams,
} from "vscode-languageserver/node";
import { writingActions } from "../../features/actions";
import { errorActions } from "../../features/actions/errors";
import { ignoreFixes } from "../../features/actions/ignore-comment";
import type { Diagnostic } from "../../lints/diagnostic";
import { fixAll } from "../../lints/fix-all";
import { placementErrors } from "../../lints/placement";
import type { SourceFile } from "../../syntax/source-file";
import type { TextEdit } from "../../syntax/span";
import { actionsFor, handleActionCommand, insertionFor } from "../action-edits";
import { editsOf, spanOf } from "../convert";
import { diagnosticOf } from "../diagnostics/convert";
import { diagnosticsMeantBy } from "../diagnostics/selection";
import { staleActions } from "../diagnostics/stale-actions";
import type { Document } from "../documents";
import { reflowKind } from "../protocol";
import type { Session } from "../session";
import { familyActions } from "./family-actions";

const { QuickFix, RefactorRewrite, SourceFixAll } = CodeActionKind;
const FIX_ALL_IN_FILE = "Fix all doc comments in this file";
const DEFAULT_REFLOW_WIDTH = 100;

export function handleCodeActions(session: Session): void {
  session.onDocumentRequest<CodeActionParams>(CodeActionRequest.method, async (document, params) =>
    actionsFor(session.client, await codeActions(session, document, params)),
  );
  handleActionCommand(session);
}

async function codeActions(
  session: Session,
  document: Document,
  params: CodeActionParams,
): Promise<CodeAction[]> {
  const { file } = document;
  const { version } = file;
  const { only, triggerKind } = params.context ?? {};
  const wants = (kind: string): boolean =>
    !only?.length || only.some((each) => each === "" || `${kind}.`.startsWith(`${each}.`));
  // Editors ask at each move of the cursor, only to decide on a light bulb.
  const isAutomatic = triggerKind === CodeActionTriggerKind.Automatic;
  const selection = spanOf(file, params.range);
  session.delivery.typing.cursorSeen(document, selection.start);

  const actions: CodeAction[] = [];
  const meant = wants(QuickFix)
    ? await meantDiagnostics(session, document, params, isAutomatic)
    : [];
  const cursor = isAutomatic ? undefined : selection.start;
  const renamings = wants(QuickFix)
    ? await staleActions(session, session.delivery.stale, { document, meant, cursor })
    : [];
  const families = isAutomatic ? [] : await familyActions(session, file, meant);
  if (file.version !== version) return [];
  let hasSafeFix = false;
  for (const diagnostic of meant) {
    const fixes = diagnostic.fixes();
    hasSafeFix ||= fixes.some((fix) => fix.isSafe);
    const diagnostics = [diagnosticOf(file, diagnostic)];
    for (const [index, { title, edits }] of fixes.entries()) {
      const action = actionOf(document, file, QuickFix, title, edits);
      actions.push({ ...action, diagnostics, isPreferred: index === 0 });
    }
  }
  actions.push(...renamings, ...families);
  const allFixes = hasSafeFix && hasSeveralSafeFixes(file) ? fixAll(file) : [];
  if (allFixes.length > 0)
    actions.push(actionOf(document, file, QuickFix, FIX_ALL_IN_FILE, allFixes));
  for (const diagnostic of meant) {
    const diagnostics = [diagnosticOf(file, diagnostic)];
    for (const { title, edits } of ignoreFixes(file, diagnostic))
      if (!actions.some((action) => action.title === title))
        actions.push({ ...actionOf(document, file, QuickFix, title, edits), diagnostics });
  }
  // Nearly every line has a writing aid, and a bulb on all of them would hide the ones with a fix.
  const offersAids = !isAutomatic && !meant.some(({ code }) => code === "same-line");
  if (wants(reflowKind) && offersAids) {
    const width = session.workspace.configFor(file.path).reflowWidth ?? DEFAULT_REFLOW_WIDTH;
    const aboutErrors = await session.ask(document, (asked) =>
      errorActions(session.workspace, asked, selection.start),
    );
    if (file.version !== version) return [];
    for (const { title, edits, insertion, isReflow } of [
      ...writingActions(file, selection, width),
      ...aboutErrors,
    ]) {
      const kind = isReflow ? reflowKind : RefactorRewrite;
      if (!wants(kind) || actions.some((action) => action.title === title)) continue;
      const action = actionOf(document, file, kind, title, edits);
      actions.push({
        ...action,
        ...(insertion && insertionFor(session.client, document, insertion)),
      });
    }
  }
  if (
    wants(SourceFixAll) &&
    (only?.length || (hasSafeFix && !isAutomatic && allFixes.length === 0))
  ) {
    const edits = fixAll(file);
    if (edits.length > 0) {
      actions.push(actionOf(document, file, SourceFixAll, "Fix all doc comments", edits));
    }
  }
  return actions;
}

function hasSeveralSafeFixes(file: SourceFile): boolean {
  let count = 0;
  return placementErrors(file).some(
    ({ fixes }) => fixes().some(({ isSafe }) => isSafe) && ++count > 1,
  );
}

/** Fixes need lints of the present text; but a placement error's fix does not wait for them. */
async function meantDiagnostics(
  { delivery, settings }: Session,
  document: Document,
  params: CodeActionParams,
  isAutomatic: boolean,
): Promise<Diagnostic[]> {
  const { file } = document;
  const isCompanion = settings.for(file.path).companion === true;
  const among = (found: readonly Diagnostic[]): Diagnostic[] =>
    diagnosticsMeantBy(params, file, found, isCompanion);
  const errors = among(placementErrors(file));
  const mayMeanLint = errors.length === 0 && !isAutomatic;
  if (!mayMeanLint && among(delivery.lints.known(document)).length === 0) return errors;
  await delivery.lints.refreshed(document);
  return [...errors, ...among(delivery.lints.known(document))];
}

function actionOf(
  { uri }: Document,
  file: SourceFile,
  kind: string,
  title: string,
  edits: readonly TextEdit[],
): CodeAction {
  return { title, kind, edit: { changes: { [uri]: editsOf(file, edits) } } };
}

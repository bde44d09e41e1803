import { basename } from "node:path";
import {
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type TextDocumentPositionParams,
} from "vscode-languageserver/node";
import type { MentionEdit, SpanInFile } from "../../features/rename";
import { followCodeEdit } from "../../features/rename/code-edit";
import { mentionAt, namesakeInCode } from "../../features/rename/namesake";
import { otherOwnerOf, refusalFor } from "../../features/rename/owners";
import { ask, type Present } from "../../history/present";
import { locationOf } from "../../resolve/evaluate/declaration";
import type { SourceFile } from "../../syntax/source-file";
import { causeOf } from "../../workspace/files/failures";
import { readIfThere } from "../../workspace/files/file-system";
import { isBelow } from "../../workspace/files/folders";
import { positionAt } from "../../workspace/files/positions";
import { logFault } from "../connection";
import { offsetOf, rangeOf, spanOf } from "../convert";
import { SlicedPresent } from "../diagnostics/sliced-present";
import type { Document } from "../documents";
import { mentionInCodeRequest, wholeRenameRequest } from "../rename-protocol";
import type { MentionInCode, PlacedEdit, WholeRename, WholeRenameParams } from "../rename-protocol";
import type { Session } from "../session";

/** The requests of rename-protocol.ts. */
export function handleRename(session: Session): void {
  session.onDocumentRequest<TextDocumentPositionParams>(mentionInCodeRequest, (document, params) =>
    session.ask(document, (file) => mentionInCode(session, file, offsetOf(file, params.position))),
  );
  session.onDocumentRequest<WholeRenameParams>(wholeRenameRequest, (document, params, token) =>
    wholeRenameOrCode(session, document, params, token),
  );
}

function mentionInCode(
  session: Session,
  file: SourceFile,
  offset: number,
): MentionInCode | undefined {
  const { documents, workspace } = session;
  const mention = mentionAt(workspace, file, offset);
  if (mention === undefined) return undefined;
  const code = namesakeInCode(mention);
  const { path } = locationOf(mention.declarations[0]).file;
  const owner = otherOwnerOf(workspace, path, ownPathsOf(session, file));
  return {
    name: file.text.slice(mention.start, mention.end),
    range: rangeOf(file, mention),
    uri: documents.uriOf(code.file.path),
    position: positionAt(code.file, code.start),
    text: documents.holding(code.file.path) ? undefined : code.file.text.replace(/^\ufeff/, ""),
    refusal: owner && refusalFor(owner, mention.name, path),
  };
}

async function wholeRenameOrCode(
  session: Session,
  document: Document,
  params: WholeRenameParams,
  token: CancellationToken,
): Promise<WholeRename> {
  const isEdited = session.documents.watchForEdits();
  const present = new SlicedPresent(session, () => token.isCancellationRequested || isEdited());
  let whole: WholeRename | undefined;
  try {
    await session.settings.ready;
    whole = await present.run(() => wholeRename(session, present, document, params));
  } catch (error) {
    logFault(session.connection, "The search for mentions", error);
    tellOfGap(session, `the search for them failed (${causeOf(error)})`);
    return { edits: params.edits, toReview: [] };
  }
  if (whole) return whole;
  throw new ResponseError(LSPErrorCodes.ContentModified, "A file changed during the rename.");
}

async function wholeRename(
  session: Session,
  present: Present,
  { file }: Document,
  params: WholeRenameParams,
): Promise<WholeRename> {
  const { delivery, documents, uris, workspace } = session;
  const known = new KnownUris(session);
  const names: SpanInFile[] = [];
  let gap: string | undefined;
  const inCode = new Map<string, PlacedEdit>();
  const misfit = await ask(present, () => {
    names.length = 0;
    for (const edit of params.edits) {
      const path = uris.pathOf(edit.uri);
      const uri = known.uriOf(path);
      const edited = workspace.files.get(uris.pathOf(uri));
      const { line, character } = edit.range.start;
      inCode.set(`${line} ${character} ${uri}`, { ...edit, uri });
      if (edited) names.push({ file: edited, ...spanOf(edited, edit.range) });
      else gap = `${basename(path)} cannot be read`;
      // ZLS has read from the disk what the editor holds under another path.
      if (!documents.at(path) && hasUnsavedText(session, path)) return path;
    }
    return undefined;
  });
  if (misfit) return { refusal: `Save ${basename(misfit)} first: ZLS does not see its changes.` };

  const [first, ...others] = names;
  const sequel = first
    ? await followCodeEdit(present, {
        origin: { file, offset: offsetOf(file, params.position) },
        ownPaths: ownPathsOf(session, file),
        names: [first, ...others],
        newText: params.edits[0]!.newText,
      })
    : { edits: [] };
  if ("refusal" in sequel) return sequel;
  if ((gap ??= sequel.gap)) tellOfGap(session, gap);
  // The mentions that stay get their warning, even if the editor writes these files unopened.
  for (const each of names) delivery.stale.watch(each);

  const placed = (edit: MentionEdit): PlacedEdit => ({
    uri: known.uriOf(edit.file.path),
    range: rangeOf(edit.file, edit),
    newText: edit.text,
  });
  const sure = sequel.edits.filter(({ needsReview }) => !needsReview).map(placed);
  const toReview = sequel.edits.filter(({ needsReview }) => needsReview).map(placed);
  return { edits: [...inCode.values(), ...sure], toReview };
}

/** One URI for each file: an editor would apply the edits under two of them one after the other. */
class KnownUris {
  private readonly byKey = new Map<string, string>();

  constructor(private readonly session: Pick<Session, "documents" | "workspace">) {}

  uriOf(path: string): string {
    const { documents, workspace } = this.session;
    const key = workspace.files.keyOf(path);
    if (!this.byKey.has(key)) this.byKey.set(key, documents.uriOf(path));
    return this.byKey.get(key)!;
  }
}

function hasUnsavedText({ documents, workspace }: Session, path: string): boolean {
  const buffer = documents.holding(path)?.file;
  return buffer !== undefined && buffer.text !== readIfThere(workspace.fileSystem, path);
}

function ownPathsOf({ settings, workspace }: Session, { path }: SourceFile): string[] {
  const { files } = workspace;
  const holds = (folder: string): boolean =>
    isBelow(folder, path) || isBelow(files.realPathOf(folder), files.realPathOf(path));
  return settings.folders.some((folder) => holds(folder.path)) ? [path] : [];
}

function tellOfGap({ warnings }: Session, cause: string): void {
  warnings.show(`doc comments may still have the old name: ${cause}.`);
}

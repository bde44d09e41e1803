import { isAbsolute } from "node:path";
import {
  LSPErrorCodes,
  ReferencesRequest,
  ResponseError,
  type CancellationToken,
  type Location,
  type ReferenceParams,
} from "vscode-languageserver/node";
import { exampleTokens } from "../../features/example-tokens";
import { referencesAt } from "../../features/references";
import { resolvedMentions } from "../../features/resolved-mentions";
import type { SourceFile } from "../../syntax/source-file";
import type { Span } from "../../syntax/span";
import { offsetOf, rangeOf, spanOf } from "../convert";
import type { Document } from "../documents";
import {
  exampleTokensRequest,
  resolvedMentionsRequest,
  type ResolvedMentionsParams,
} from "../mention-protocol";
import { searchedPaths } from "../searched-paths";
import type { Session } from "../session";
import { gatherInSlices } from "../slices";

interface OwnReferenceParams extends ReferenceParams {
  /** Whether ZLS answers this request too, which the proxy knows better than the setting. */
  readonly companion?: boolean;
}

export function handleReferences(session: Session): void {
  session.onDocumentRequest<OwnReferenceParams>(
    ReferencesRequest.method,
    (document, params, token) => findReferences(session, document, params, token),
  );
  answerInRange(session, resolvedMentionsRequest, function* (file, span) {
    for (const names of resolvedMentions(session.workspace, file, span))
      yield names.map((name) => rangeOf(file, name));
  });
  answerInRange(session, exampleTokensRequest, function* (file, span) {
    for (const tokens of exampleTokens(file, span))
      yield tokens.map((token) => ({ range: rangeOf(file, token), kind: token.kind }));
  });
}

async function findReferences(
  session: Session,
  document: Document,
  params: OwnReferenceParams,
  token: CancellationToken,
): Promise<Location[]> {
  const { documents, settings, workspace } = session;
  const { file } = document;
  const offset = offsetOf(file, params.position);
  const locations = await gatherUnlessEdited(session, document, token, function* () {
    const open = [...documents].map((each) => each.file.path);
    const steps = referencesAt(workspace, file, offset, {
      includesDeclaration: params.context?.includeDeclaration === true,
      companion: params.companion ?? settings.for(file.path).companion === true,
      paths: () => searchedPaths(workspace, open, settings.folders),
    });
    for (const step of steps) {
      // Our stand-in for `builtin` is no file that an editor could open.
      yield step
        .filter((each) => each.file.isOpen || isAbsolute(each.file.path))
        .map((each) => ({ uri: documents.uriOf(each.file.path), range: rangeOf(each.file, each) }));
    }
  });
  if (locations === undefined)
    throw new ResponseError(LSPErrorCodes.ContentModified, "The document changed meanwhile.");
  return [...new Map(locations.map((each) => [JSON.stringify(each), each])).values()].sort(byPlace);
}

function answerInRange<Item>(
  session: Session,
  method: string,
  steps: (file: SourceFile, span: Span) => Iterator<Item[]>,
): void {
  session.onDocumentRequest<ResolvedMentionsParams>(method, (document, { range }, token) => {
    const { file } = document;
    const span = range ? spanOf(file, range) : { start: 0, end: file.text.length };
    return gatherUnlessEdited(session, document, token, () => steps(file, span));
  });
}

async function gatherUnlessEdited<Item>(
  { settings, workspace }: Session,
  { file }: Document,
  token: CancellationToken,
  start: () => Iterator<Item[]>,
): Promise<Item[] | undefined> {
  const { version } = file;
  await settings.ready;
  const isAbandoned = (): boolean => token.isCancellationRequested || file.version !== version;
  return (await gatherInSlices(workspace, start, isAbandoned))?.found;
}

function byPlace(a: Location, b: Location): number {
  if (a.uri !== b.uri) return a.uri < b.uri ? -1 : 1;
  return (
    a.range.start.line - b.range.start.line || a.range.start.character - b.range.start.character
  );
}

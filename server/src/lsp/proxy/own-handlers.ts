import {
  LSPErrorCodes,
  ResponseError,
  type Location,
  type TextDocumentPositionParams,
} from "vscode-languageserver/node";
import { declarationsNamedAt, namesakeInCode } from "../../features/rename/renaming";
import { mentionsOf, type Reference } from "../../mentions/search";
import { positionAt } from "../../workspace/files/positions";
import { offsetOf, rangeOf } from "../convert";
import { searchedPaths } from "../searched-paths";
import type { Session } from "../session";
import { gatherInSlices } from "../slices";
import { mentionRequest, renamedMentionsRequest, type MentionInCode } from "./own-requests";

/** Our server's side of own-requests.ts. */
export function handleProxyRequests(session: Session): void {
  const { documents, settings, uris, workspace } = session;

  session.onDocumentRequest<TextDocumentPositionParams>(mentionRequest, (document, params) =>
    session.ask(document, (file): MentionInCode | undefined => {
      const found = namesakeInCode(workspace, file, offsetOf(file, params.position));
      if (found === undefined) return undefined;
      const { mention, code } = found;
      return {
        name: file.text.slice(mention.start, mention.end),
        range: rangeOf(file, mention),
        uri: documents.uriOf(code.file.path),
        position: positionAt(code.file, code.offset),
        text: code.file.isOpen ? undefined : code.file.text.replace(/^\ufeff/, ""),
      };
    }),
  );

  session.onRequest<{ places: Location[] }>(renamedMentionsRequest, async ({ places }, token) => {
    const versions = (): string => [...documents].map(({ version }) => version).join();
    const before = versions();
    function* search(): Generator<Reference[]> {
      const edited = places.map(({ uri }) => uris.pathOf(uri));
      const first = [...edited, ...[...documents].map(({ file }) => file.path)];
      for (const [index, { range }] of places.entries()) {
        const file = workspace.files.get(edited[index]!);
        if (file === undefined) continue;
        yield [];
        for (const renamed of declarationsNamedAt(workspace, file, offsetOf(file, range.start))) {
          const paths = searchedPaths(workspace, first, settings.folders);
          for (const found of mentionsOf(renamed, paths)) {
            yield found.filter(({ isThroughAlias }) => !isThroughAlias);
          }
        }
      }
    }
    await settings.ready;
    const isOutdated = (): boolean => token.isCancellationRequested || versions() !== before;
    const gathered = await gatherInSlices(workspace, search, isOutdated);
    if (gathered === undefined) {
      throw new ResponseError(LSPErrorCodes.ContentModified, "A file changed during the rename.");
    }
    const byPlace = new Map(
      gathered.found.map((each) => [`${each.start} ${each.file.path}`, each]),
    );
    return [...byPlace.values()].map((each): Location => ({
      uri: documents.uriOf(each.file.path),
      range: rangeOf(each.file, each),
    }));
  });
}

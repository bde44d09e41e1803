import {
  DefinitionRequest,
  HoverRequest,
  type DefinitionLink,
  type Hover,
  type Location,
  type TextDocumentPositionParams,
} from "vscode-languageserver/node";
import { definitionAt } from "../../features/definition";
import { hoverAt } from "../../features/hover";
import type { SourceFile } from "../../syntax/source-file";
import { offsetOf, rangeOf } from "../convert";
import type { HoverSurroundings } from "../protocol";
import type { Session } from "../session";

export function handleNavigation(session: Session): void {
  const { client, documents, settings, workspace } = session;
  const isCompanion = (file: SourceFile): boolean => settings.for(file.path).companion === true;

  session.onDocumentRequest<TextDocumentPositionParams & HoverSurroundings>(
    HoverRequest.method,
    (document, params) =>
      session.ask(document, (file): Hover | undefined => {
        const { zlsHover } = params;
        const options = {
          format: client.hoverFormat,
          companion: zlsHover === undefined ? isCompanion(file) : zlsHover !== null,
          zlsHover: typeof zlsHover === "string" ? zlsHover : undefined,
          linksFiles: client.followsFileLinks,
        };
        const hover = hoverAt(workspace, file, offsetOf(file, params.position), options);
        if (hover === undefined) return undefined;
        return {
          contents: { kind: options.format, value: hover.text },
          range: rangeOf(file, hover),
        };
      }),
  );

  session.onDocumentRequest<TextDocumentPositionParams>(
    DefinitionRequest.method,
    (document, params) =>
      session.ask(document, (file) => {
        const offset = offsetOf(file, params.position);
        const definition = definitionAt(workspace, file, offset, { companion: isCompanion(file) });
        return definition?.targets.map((target): Location | DefinitionLink => {
          const uri = documents.uriOf(target.file.path);
          const range = rangeOf(target.file, target.span);
          if (!client.takesDefinitionLinks) return { uri, range };
          return {
            originSelectionRange: rangeOf(file, definition.origin),
            targetUri: uri,
            targetRange: range,
            targetSelectionRange: range,
          };
        });
      }),
  );
}

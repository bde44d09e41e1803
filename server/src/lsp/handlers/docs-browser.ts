import type { TextDocumentPositionParams } from "vscode-languageserver/node";
import { builtinNameAt } from "../../features/builtin-at";
import type * as Editor from "../../generate/html/editor";
import { Environment } from "../../resolve/evaluate/environment";
import type { SourceFile } from "../../syntax/source-file";
import { offsetOf } from "../convert";
import { docsAddressRequest, docsPageRequest } from "../docs-protocol";
import type { DocsPage, DocsPageParams } from "../docs-protocol";
import type { Session } from "../session";

type Question<T> = (editor: typeof Editor, env: Environment) => T;

/** The requests of docs-protocol.ts. Their files need not be open. */
export function handleDocsBrowser(session: Session): void {
  const { documents, settings, uris, workspace } = session;

  async function ask<T>(question: Question<T>): Promise<T> {
    // The renderer is no part of the server's start.
    const editor = await import("../../generate/html/editor/index.js");
    await settings.ready;
    return workspace.answer(() => question(editor, Environment.of(workspace)));
  }

  function fileOf({ textDocument }: TextDocumentPositionParams): SourceFile | undefined {
    const file = workspace.files.get(uris.pathOf(textDocument.uri));
    return file?.refusal ? undefined : file;
  }

  function pageOf({ target }: DocsPageParams): Question<Editor.EditorPage | undefined> {
    const uriOf = (path: string): string => documents.uriOf(path);
    return (editor, env) => {
      if ("address" in target) {
        const { address } = target;
        if (editor.isBuiltinAddress(address)) return editor.builtinPage(address, workspace, uriOf);
        const account = editor.accountAt(address, env);
        return account && editor.editorPage(editor.publicSpotOf(account), uriOf);
      }
      const file = fileOf(target);
      if (file === undefined) return undefined;
      const offset = offsetOf(file, target.position);
      const builtin = target.of === "name" ? builtinNameAt(file, offset) : undefined;
      if (builtin)
        return editor.builtinPage(
          editor.addressOfBuiltin(builtin.name, file.path),
          workspace,
          uriOf,
        );
      const named = target.of === "name" ? editor.namedAt(file, offset, env) : undefined;
      const spot = named ? editor.publicSpotOf(named) : editor.spotAt(file, offset, env);
      return editor.editorPage(spot, uriOf);
    };
  }

  session.onRequest<DocsPageParams>(docsPageRequest, (params) =>
    ask((editor, env): DocsPage | null => {
      const found = pageOf(params)(editor, env);
      if (found === undefined) return null;
      const { html, ...page } = found;
      return page.key === params.shown ? page : { ...page, html: html() };
    }),
  );
  session.onRequest<TextDocumentPositionParams>(docsAddressRequest, (params) =>
    ask((editor, env) => {
      const file = fileOf(params);
      const named = file && editor.namedAt(file, offsetOf(file, params.position), env);
      return named ? editor.addressOf(named) : null;
    }),
  );
}

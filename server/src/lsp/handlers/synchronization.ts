import {
  DidChangeConfigurationNotification,
  DidChangeWorkspaceFoldersNotification,
  DocumentDiagnosticRequest,
  type DocumentDiagnosticParams,
  type FullDocumentDiagnosticReport,
} from "vscode-languageserver/node";
import { mayHoldZig } from "../../comments/page/fences";
import { isPagePath } from "../../comments/page/page-file";
import type { Document } from "../documents";
import type { Session } from "../session";

/** Keeps up with the client's documents, files and settings. The library logs a handler's fault. */
export function handleSynchronization(session: Session): void {
  const { client, closedFiles, connection, delivery, disk, documents, notices, settings } = session;

  disk.poll();
  connection.onInitialized(() => {
    settings.reload();
    if (client.registersConfiguration) {
      connection.client.register(DidChangeConfigurationNotification.type).catch(() => {});
    }
  });
  connection.onDidChangeConfiguration((params) => settings.push(params?.settings));
  connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
    const replaced = session.foldersOf([...event.removed, ...event.added]).map(({ path }) => path);
    const kept = settings.folders.filter(({ path }) => !replaced.includes(path));
    settings.folders = [...kept, ...session.foldersOf(event.added)];
    settings.reload();
  });
  connection.onDidChangeWatchedFiles(() => {
    disk.poll();
    closedFiles.diskChanged();
  });
  connection.onDidSaveTextDocument(() => {
    delivery.typing.release();
    disk.poll();
    closedFiles.saved();
  });

  connection.onDidOpenTextDocument(({ textDocument }) => {
    if (typeof textDocument.text !== "string") throw new Error("The document has no text.");
    const earlier = documents.get(textDocument.uri);
    if (earlier) close(earlier);
    const document = documents.open(textDocument);
    if (document === undefined) return;
    delivery.lints.opened(document);
    closedFiles.edited();
    delivery.push(document);
    // After the placement errors have been written.
    const { file } = document;
    if (!isPagePath(file.path) || mayHoldZig(file.text))
      setImmediate(() => void notices.reviewStd(file.path));
  });
  connection.onDidChangeTextDocument(({ textDocument, contentChanges }) => {
    const document = documents.get(textDocument.uri);
    if (document === undefined) return;
    delivery.stale.watch(document);
    for (const change of contentChanges) {
      const edit = document.apply(change);
      delivery.lints.edited(document, edit);
      delivery.typing.edited(document, edit);
    }
    document.version = textDocument.version;
    closedFiles.edited();
    delivery.push(document);
  });
  connection.onDidCloseTextDocument(({ textDocument }) => {
    const document = documents.get(textDocument.uri);
    if (document) close(document);
  });

  if (client.pullsDiagnostics) {
    session.onRequest<DocumentDiagnosticParams>(
      DocumentDiagnosticRequest.method,
      ({ textDocument }): FullDocumentDiagnosticReport => {
        const document = documents.get(textDocument.uri);
        return { kind: "full", items: document ? delivery.pull(document) : [] };
      },
    );
  }

  function close(document: Document): void {
    delivery.typing.release();
    documents.close(document);
    delivery.lints.closed(document);
    delivery.publish(document.uri, []);
    closedFiles.closed(document);
  }
}

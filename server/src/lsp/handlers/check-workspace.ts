import { relative } from "node:path";
import {
  WorkDoneProgress,
  type CancellationToken,
  type Diagnostic as LspDiagnostic,
  type WorkDoneProgressBegin,
  type WorkDoneProgressEnd,
  type WorkDoneProgressReport,
} from "vscode-languageserver/node";
import { placementErrors } from "../../lints/placement";
import { SourceFile } from "../../syntax/source-file";
import { decodeSource } from "../../workspace/files/encoding";
import { causeOf } from "../../workspace/files/failures";
import { zigFilesBelow } from "../../workspace/files/find-files";
import { logFault } from "../connection";
import { diagnosticsOf, fileFault } from "../diagnostics/convert";
import { lintFile } from "../diagnostics/lint-file";
import { pacing } from "../idle";
import type { CheckWorkspaceParams, FileDiagnostics } from "../protocol";
import type { Session } from "../session";

const REPORT_AFTER_MS = 100;

/** The files of all folders that have something to report. Open buffers win over the disk. */
export async function checkWorkspace(
  session: Session,
  params: CheckWorkspaceParams | undefined,
  token: CancellationToken,
): Promise<FileDiagnostics[]> {
  const progress = (
    step: WorkDoneProgressBegin | WorkDoneProgressReport | WorkDoneProgressEnd,
  ): void => {
    if (params?.workDoneToken === undefined) return;
    void session.connection.sendProgress(WorkDoneProgress.type, params.workDoneToken, step);
  };
  const pace = pacing();
  const goesOn = async (): Promise<boolean> => {
    await pace();
    return !token.isCancellationRequested;
  };

  progress({ kind: "begin", title: "Checking doc comments", percentage: 0 });
  try {
    await session.settings.ready;
    session.disk.poll();
    session.workspace.files.startRound();
    const names = new Map<string, string>();
    for (const folder of session.settings.folders) {
      for (const path of zigFilesBelow(session.workspace, folder.path)) {
        if (!(await goesOn())) return [];
        names.set(path, relative(folder.path, path));
      }
    }
    const results: FileDiagnostics[] = [];
    let nextReport = 0;
    for (const [index, [path, message]] of [...names].entries()) {
      if (!(await goesOn())) return [];
      if (performance.now() > nextReport) {
        progress({ kind: "report", message, percentage: Math.floor((100 * index) / names.size) });
        nextReport = performance.now() + REPORT_AFTER_MS;
      }
      session.notices.reviewConfig(path);
      const diagnostics = await checkFile(session, path, token);
      if (diagnostics.length > 0) results.push({ uri: session.documents.uriOf(path), diagnostics });
    }
    return results;
  } finally {
    progress({ kind: "end" });
  }
}

async function checkFile(
  session: Session,
  path: string,
  token: CancellationToken,
): Promise<LspDiagnostic[]> {
  const { connection, delivery, documents, workspace } = session;
  const document = documents.at(path);
  if (document) {
    await delivery.lints.refreshed(document);
    return diagnosticsOf(document.file, delivery.current(document));
  }
  let file: SourceFile;
  try {
    file = new SourceFile(path, decodeSource(workspace.fileSystem.read(path)));
  } catch (error) {
    return [fileFault("unreadable", `this file cannot be read: ${causeOf(error)}`)];
  }
  const isAbandoned = (): boolean => token.isCancellationRequested;
  const lints = await lintFile(session, file, isAbandoned)
    .then((others) => others && delivery.stale.addTo(others, file, [], isAbandoned))
    .catch((error: unknown) => logFault(connection, `Linting ${path}`, error));
  return diagnosticsOf(file, placementErrors(file).concat(lints?.found ?? []));
}

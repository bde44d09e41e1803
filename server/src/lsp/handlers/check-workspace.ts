import { relative } from "node:path";
import {
  WorkDoneProgress,
  type CancellationToken,
  type Diagnostic as LspDiagnostic,
  type WorkDoneProgressBegin,
  type WorkDoneProgressEnd,
  type WorkDoneProgressReport,
} from "vscode-languageserver/node";
import { isBelow } from "../../workspace/files/folders";
import { checkClosedFile } from "../diagnostics/check-file";
import { diagnosticsOf } from "../diagnostics/convert";
import { pacing } from "../idle";
import type { CheckWorkspaceParams, FileDiagnostics } from "../protocol";
import { searchedPaths } from "../searched-paths";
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
  const follows = params?.follows === true;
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
    const { folders } = session.settings;
    const paths: string[] = [];
    for (const path of searchedPaths(session.workspace, [], folders)) {
      if (!(await goesOn())) return [];
      paths.push(path);
    }
    const results: FileDiagnostics[] = [];
    let nextReport = 0;
    for (const [index, path] of paths.entries()) {
      if (!(await goesOn())) return [];
      if (performance.now() > nextReport) {
        const message = relative(folders.find((each) => isBelow(each.path, path))!.path, path);
        progress({ kind: "report", message, percentage: Math.floor((100 * index) / paths.length) });
        nextReport = performance.now() + REPORT_AFTER_MS;
      }
      session.notices.reviewConfig(path);
      const diagnostics = await checkFile(session, path, follows, token);
      if (diagnostics.length > 0) results.push({ uri: session.documents.uriOf(path), diagnostics });
    }
    return results;
  } finally {
    // What a cancelled check has published must stay true as well.
    if (follows) session.closedFiles.follow();
    progress({ kind: "end" });
  }
}

async function checkFile(
  session: Session,
  path: string,
  follows: boolean,
  token: CancellationToken,
): Promise<LspDiagnostic[]> {
  const { closedFiles, delivery, documents } = session;
  const document = documents.holding(path);
  if (document) {
    await delivery.lints.refreshed(document);
    return diagnosticsOf(document.file, delivery.current(document));
  }
  const isAbandoned = (): boolean => token.isCancellationRequested;
  const checked = await checkClosedFile(session, delivery.stale, path, isAbandoned);
  if (checked && follows) closedFiles.take(path, checked);
  return checked?.diagnostics ?? [];
}

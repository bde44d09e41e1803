import type { Diagnostic as LspDiagnostic } from "vscode-languageserver/node";
import { sourceFileOf } from "../../comments/page/page-file";
import { placementErrors } from "../../lints/placement";
import type { SourceFile } from "../../syntax/source-file";
import { decodeFile } from "../../workspace/files/encoding";
import { causeOf } from "../../workspace/files/failures";
import type { Versions } from "../../workspace/files/file-store";
import { logFault } from "../connection";
import type { Services } from "../services";
import { diagnosticsOf, fileFault } from "./convert";
import { lintFile } from "./lint-file";
import type { StaleMentions } from "./stale-mentions";

export interface CheckedFile {
  readonly diagnostics: LspDiagnostic[];
  /** The file itself comes first. */
  readonly inputs: Versions;
}

/** All that there is to say of a file that is not open. Gives nothing once `isAbandoned` holds. */
export async function checkClosedFile(
  services: Services,
  stale: StaleMentions,
  path: string,
  isAbandoned: () => boolean,
): Promise<CheckedFile | undefined> {
  const { connection, workspace } = services;
  const { inputs: own } = workspace.files.record(() => workspace.files.versionOf(path));
  let file: SourceFile;
  try {
    file = sourceFileOf(path, decodeFile(path, workspace.fileSystem.read(path)));
  } catch (error) {
    const fault = fileFault("unreadable", `this file cannot be read: ${causeOf(error)}`);
    return { diagnostics: [fault], inputs: own };
  }
  const lints = await lintFile(services, file, isAbandoned)
    .then((others) => others && stale.addTo(others, file, [], isAbandoned))
    .catch((error: unknown) => logFault(connection, `Linting ${path}`, error));
  if (isAbandoned()) return undefined;
  return {
    diagnostics: diagnosticsOf(file, placementErrors(file).concat(lints?.found ?? [])),
    inputs: new Map([...own, ...(lints?.inputs ?? []), ...own]),
  };
}

import {
  checkWorkspaceRequest,
  lookUpRequest,
  previewRequest,
  type CheckWorkspaceParams,
  type LookUpParams,
  type PreviewResult,
} from "../protocol";
import type { Session } from "../session";
import { checkWorkspace } from "./check-workspace";
import type { LookUp } from "./look-up";

/** The requests of protocol.ts. */
export function handleProjectRequests(session: Session): void {
  // Search and the layouts are no part of the server's start.
  let lookUp: Promise<LookUp> | undefined;
  session.onRequest<LookUpParams | undefined>(lookUpRequest, async (params, token) => {
    lookUp ??= import("./look-up.js").then(({ LookUp }) => new LookUp(session));
    return (await lookUp).search(params, token);
  });
  session.onRequest<CheckWorkspaceParams | undefined>(checkWorkspaceRequest, (params, token) =>
    checkWorkspace(session, params, token),
  );
  session.onDocumentRequest(previewRequest, async (document) => {
    const { previewOf } = await import("../../generate/preview.js");
    return session.ask(document, (file): PreviewResult => ({
      markdown: previewOf(session.workspace, file),
    }));
  });
}

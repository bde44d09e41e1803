import { previewOf } from "../../generate/preview";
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
import { LookUp } from "./look-up";

/** The requests of protocol.ts. */
export function handleProjectRequests(session: Session): void {
  const lookUp = new LookUp(session);
  session.onRequest<LookUpParams | undefined>(lookUpRequest, (params, token) =>
    lookUp.search(params, token),
  );
  session.onRequest<CheckWorkspaceParams | undefined>(checkWorkspaceRequest, (params, token) =>
    checkWorkspace(session, params, token),
  );
  session.onDocumentRequest(previewRequest, (document) =>
    session.ask(document, (file): PreviewResult => ({
      markdown: previewOf(session.workspace, file),
    })),
  );
}

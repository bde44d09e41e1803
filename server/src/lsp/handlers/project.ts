import { checkWorkspaceRequest, type CheckWorkspaceParams } from "../protocol";
import type { Session } from "../session";
import { checkWorkspace } from "./check-workspace";

/** The requests of protocol.ts. */
export function handleProjectRequests(session: Session): void {
  session.onRequest<CheckWorkspaceParams | undefined>(checkWorkspaceRequest, (params, token) =>
    checkWorkspace(session, params, token),
  );
}

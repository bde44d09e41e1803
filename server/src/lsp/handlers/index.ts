// Each handler converts a request, asks the core and converts the answer back.

import type { Session } from "../session";
import { handleCodeActions } from "./code-actions";
import { handleDocsBrowser } from "./docs-browser";
import { handleNavigation } from "./navigation";
import { handleProjectRequests } from "./project";
import { handleReferences } from "./references";
import { handleRename } from "./rename";
import { handleSynchronization } from "./synchronization";
import { handleWriting } from "./writing";

export function handleAll(session: Session): void {
  handleSynchronization(session);
  handleNavigation(session);
  handleReferences(session);
  handleRename(session);
  handleCodeActions(session);
  handleWriting(session);
  handleProjectRequests(session);
  handleDocsBrowser(session);
}

import type { Connection } from "vscode-languageserver/node";
import type { Workspace } from "../workspace/workspace";
import type { Client } from "./capabilities";
import type { Documents } from "./documents";
import type { ClientSettings } from "./settings";
import type { Warnings } from "./warnings";

/** The lower parts of a session. Those above them each pick the few that they need. */
export interface Services {
  readonly connection: Connection;
  readonly client: Client;
  readonly warnings: Warnings;
  readonly settings: ClientSettings;
  readonly workspace: Workspace;
  readonly documents: Documents;
}

import {
  DidChangeConfigurationNotification,
  DidChangeWorkspaceFoldersNotification,
  InitializedNotification,
  RegistrationRequest,
  ShowMessageNotification,
  type DidChangeWorkspaceFoldersParams,
  type InitializeParams,
  type RegistrationParams,
} from "vscode-languageserver/node";
import type { Editor } from "../editor";
import type { Notification } from "../messages";

const PROGRESS = "$/progress";
const MAX_MESSAGES = 100;

/** What must outlast one life of ZLS: what the editor has told it, and what it has set up there. */
export class EditorState {
  private initialized: Notification | undefined;
  private configuration: Notification | undefined;
  private readonly registered = new Set<string>();
  /** The messages that the running ZLS has shown, and those that the ones before it did. */
  private readonly shown: string[] = [];
  private readonly shownEarlier = new Set<string>();
  private readonly inProgress = new Set<unknown>();

  constructor(public params: InitializeParams) {}

  followEditor(message: Notification): void {
    if (message.method === InitializedNotification.method) this.initialized = message;
    if (message.method === DidChangeConfigurationNotification.method) this.configuration = message;
    if (message.method === DidChangeWorkspaceFoldersNotification.method) {
      const { added, removed } = (message.params as DidChangeWorkspaceFoldersParams).event;
      const replaced = [...added, ...removed].map(({ uri }) => uri);
      const kept = this.params.workspaceFolders?.filter(({ uri }) => !replaced.includes(uri));
      this.params = { ...this.params, workspaceFolders: [...(kept ?? []), ...added] };
    }
  }

  /** What a new ZLS has missed, but for the documents. */
  missed(): Notification[] {
    return [this.initialized, this.configuration].filter((message) => message !== undefined);
  }

  /** Whether the editor has yet to hear this from ZLS: a new one repeats what the last one said. */
  isNews({ method, params }: Notification): boolean {
    if (method === PROGRESS) {
      const { token, value } = params as { token: unknown; value?: { kind?: string } };
      if (value?.kind === "begin") this.inProgress.add(token);
      if (value?.kind === "end") this.inProgress.delete(token);
    }
    if (method === ShowMessageNotification.method) {
      const text = JSON.stringify(params);
      if (this.shown.length < MAX_MESSAGES) this.shown.push(text);
      return !this.shownEarlier.has(text);
    }
    if (method === "client/unregisterCapability") this.registered.clear();
    if (method !== RegistrationRequest.method) return true;
    const key = JSON.stringify((params as RegistrationParams).registrations);
    return !this.registered.has(key) && Boolean(this.registered.add(key));
  }

  zlsEnded(editor: Editor): void {
    for (const text of this.shown.splice(0)) {
      if (this.shownEarlier.size < MAX_MESSAGES) this.shownEarlier.add(text);
    }
    // Or the editor's spinner would turn for good.
    for (const token of this.inProgress) editor.notify(PROGRESS, { token, value: { kind: "end" } });
    this.inProgress.clear();
  }
}

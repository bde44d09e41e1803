import {
  RegistrationRequest,
  SemanticTokensRegistrationType,
  type ClientCapabilities,
  type InitializeResult,
  type ServerCapabilities,
} from "vscode-languageserver/node";
import { mergedCapabilities, USUAL_ZLS_CAPABILITIES } from "./capabilities";
import type { Editor } from "./editor";
import { newRequest } from "./messages";
import type { Zls } from "./zls";

/** The editor sends nothing until it is answered, so a slow ZLS would hold up our features too. */
const MAX_WAIT_MS = 3000;

/** The answer to `initialize`, and whether it had to be given without hearing from ZLS. */
export async function jointResult(
  ours: InitializeResult,
  zls: Zls,
): Promise<{ result: InitializeResult; isGuessed: boolean }> {
  const theirs = await within(MAX_WAIT_MS, zls.greeted, USUAL_ZLS_CAPABILITIES);
  const capabilities = mergedCapabilities(ours.capabilities, theirs ?? {});
  return { result: { ...ours, capabilities }, isGuessed: theirs === USUAL_ZLS_CAPABILITIES };
}

/** Their legend cannot be guessed, so they are offered late, where the editor allows that. */
export function registerSemanticTokens(
  editor: Editor,
  client: ClientCapabilities | undefined,
  theirs: ServerCapabilities | undefined,
): void {
  const options = theirs?.semanticTokensProvider;
  if (!options || !client?.textDocument?.semanticTokens?.dynamicRegistration) return;
  const { method } = SemanticTokensRegistrationType;
  const registerOptions = { documentSelector: null, ...options };
  const registrations = [{ id: `zls-${method}`, method, registerOptions }];
  editor.relay(newRequest(RegistrationRequest.method, { registrations }), { send() {} });
}

export function within<T>(ms: number, pending: Promise<T>, otherwise: T): Promise<T> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(otherwise), ms);
    void pending.then(resolve).finally(() => clearTimeout(timer));
  });
}

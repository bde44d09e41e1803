import * as vscode from "vscode";
import { HoverRequest, type HoverParams } from "vscode-languageclient/node";
import { type HoverSurroundings, settingsSection } from "../../server/src/lsp/protocol";
import { isServedDocument } from "./documents";
import { isPage } from "./pages";
import { addDocsLink } from "./preview-commands";
import type { Server } from "./server";

/** A ZLS that takes longer is busy or stuck, and the reader should not wait for it. */
const zlsPatienceMilliseconds = 3000;

/**
 * Serves the hover in place of the language client. VS Code stacks hovers by how closely their
 * selectors match, and only then by who registered last, so the loosest one stays below ZLS's
 * whichever of the two starts or restarts later.
 */
export function registerHover(server: Server): vscode.Disposable {
  return vscode.languages.registerHoverProvider("*", new HoverProvider(server));
}

class HoverProvider implements vscode.HoverProvider {
  /** The places about which we have asked all providers, and have yet to be asked in turn. */
  private readonly echoes = new Set<{ readonly place: string }>();

  constructor(private readonly server: Server) {}

  async provideHover(
    document: vscode.TextDocument,
    position: vscode.Position,
    token: vscode.CancellationToken,
  ): Promise<vscode.Hover | undefined> {
    const isZig = isServedDocument(document);
    const hasFences = isPage(document) && this.server.isRunning;
    if (!(isZig || hasFences) || this.server.isStopped) return undefined;
    const place = `${document.uri.toString()}:${position.line}:${position.character}`;
    const echo = [...this.echoes].find((each) => each.place === place);
    if (echo && this.echoes.delete(echo)) return undefined;

    const mode = vscode.workspace.getConfiguration(settingsSection).get<unknown>("companion");
    const isForced = mode === "on" || mode === "off";
    const zlsHover =
      isForced || !isZig ? undefined : await this.askZls(document.uri, position, place);
    if (token.isCancellationRequested) return undefined;
    const client = await this.server.running();
    const params: HoverParams & HoverSurroundings = {
      ...client.code2ProtocolConverter.asTextDocumentPositionParams(document, position),
      zlsHover,
    };
    const hover = await client
      .sendRequest(HoverRequest.type, params, token)
      .catch((error) => client.handleFailedRequest(HoverRequest.type, token, error, null));
    const shown = client.protocol2CodeConverter.asHover(hover) ?? undefined;
    if (shown) await addDocsLink(shown, client, params);
    return shown;
  }

  /** Hovers do not say whose they are. ZLS's has a block of Zig, which a spell checker's has not. */
  private async askZls(
    uri: vscode.Uri,
    position: vscode.Position,
    place: string,
  ): Promise<string | null> {
    const echo = { place };
    this.echoes.add(echo);
    const asked = Promise.resolve(
      vscode.commands.executeCommand<vscode.Hover[]>("vscode.executeHoverProvider", uri, position),
    )
      .catch(() => [])
      .finally(() => this.echoes.delete(echo));
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<[]>((resolve) => {
      timer = setTimeout(resolve, zlsPatienceMilliseconds, []);
    });
    const hovers: vscode.Hover[] = await Promise.race([asked, late]);
    clearTimeout(timer);
    return hovers.map(markdownOf).find((text) => /^```zig\b/m.test(text)) ?? null;
  }
}

function markdownOf({ contents }: vscode.Hover): string {
  return contents.map((part) => (typeof part === "string" ? part : part.value)).join("\n\n");
}

import {
  DiagnosticSeverity,
  PublishDiagnosticsNotification,
  type Diagnostic,
  type DidChangeTextDocumentParams,
  type Position,
  type PublishDiagnosticsParams,
} from "vscode-languageserver/node";
import { stemsFrom, type Problem } from "../twin-errors";
import type { Editor } from "./editor";
import type { OpenDocuments } from "./open-documents";

interface Lists {
  uri: string;
  version?: number;
  ours: Diagnostic[];
  theirs: Diagnostic[];
}

/** One list for each file: an editor lets a server's new list replace its last. */
export class MergedDiagnostics {
  private readonly byKey = new Map<string, Lists>();

  constructor(
    private readonly editor: Editor,
    private readonly documents: OpenDocuments,
  ) {}

  setOurs({ uri, version, diagnostics }: PublishDiagnosticsParams): void {
    this.publish({ ...this.listsOf(uri), version, ours: diagnostics });
  }

  setTheirs({ uri, diagnostics }: PublishDiagnosticsParams): void {
    this.publish({ ...this.listsOf(uri), theirs: diagnostics });
  }

  /** Nobody would withdraw what a ZLS that has ended said. */
  dropTheirs(): void {
    for (const lists of [...this.byKey.values()]) {
      if (lists.theirs.length > 0) this.publish({ ...lists, theirs: [] });
    }
  }

  /** We publish sooner after an edit than ZLS does, and must not put its squiggles back where they were. */
  edited({ textDocument, contentChanges }: DidChangeTextDocumentParams): void {
    const lists = this.listsOf(textDocument.uri);
    for (const change of contentChanges) {
      if (lists.theirs.length === 0 || !("range" in change) || !change.range) continue;
      const { start, end } = change.range;
      const lines = change.text.split(/\r\n?|\n/);
      const endLine = start.line + lines.length - 1;
      const endCharacter = (lines.length > 1 ? 0 : start.character) + lines.at(-1)!.length;
      const moved = ({ line, character }: Position): Position => {
        if (line > end.line) return { line: line + endLine - end.line, character };
        if (line < end.line || character < end.character) return { line, character };
        return { line: endLine, character: endCharacter + character - end.character };
      };
      lists.theirs = lists.theirs.map((each) => ({
        ...each,
        range: { start: moved(each.range.start), end: moved(each.range.end) },
      }));
    }
  }

  private listsOf(uri: string): Lists {
    return this.byKey.get(this.documents.keyOf(uri)) ?? { uri, ours: [], theirs: [] };
  }

  private publish(lists: Lists): void {
    const document = this.documents.get(lists.uri);
    const lineAt = (line: number): string =>
      document?.getText({ start: { line, character: 0 }, end: { line: line + 1, character: 0 } }) ??
      "";
    const isTwin = (theirs: Diagnostic): boolean =>
      (theirs.severity ?? DiagnosticSeverity.Error) === DiagnosticSeverity.Error &&
      lists.ours.some((ours) => stemsFrom(theirs as Problem, ours as Problem, lineAt));
    // Dropped for good, or it would show for a moment when the fault is mended.
    lists.theirs = lists.theirs.filter((theirs) => !isTwin(theirs));

    const diagnostics = [...lists.theirs, ...lists.ours];
    const key = this.documents.keyOf(lists.uri);
    if (diagnostics.length > 0 || document) this.byKey.set(key, lists);
    else this.byKey.delete(key);
    const uri = document?.uri ?? lists.uri;
    this.editor.notify(PublishDiagnosticsNotification.method, {
      uri,
      version: lists.version,
      diagnostics,
    });
  }
}

import type { TextDocumentContentChangeEvent, TextDocumentItem } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { SourceFile } from "../syntax/source-file";
import { editBetween, type TextEdit } from "../syntax/span";
import type { FileStore } from "../workspace/files/file-store";
import { pathKey } from "../workspace/files/path-key";
import { shareDocument } from "../workspace/files/positions";
import { spanOf } from "./convert";
import type { Uris } from "./uris";

/** A Zig file that is open in the editor. */
export class Document {
  private readonly lines: TextDocument;

  constructor(
    /** As the client spells it. */
    readonly uri: string,
    readonly file: SourceFile,
    public version: number,
  ) {
    this.lines = TextDocument.create(uri, "zig", 0, file.text);
    shareDocument(file, this.lines);
  }

  /** Gives the edit that the change came to. */
  apply(change: TextDocumentContentChangeEvent): TextEdit {
    const { file, lines } = this;
    if (typeof change.text !== "string") throw new Error("A change has no text.");
    const edit =
      "range" in change && change.range
        ? { ...spanOf(file, change.range), text: change.text }
        : editBetween(file.text, change.text);
    // A line past the end would corrupt the library's index, so it gets only positions that exist.
    const range = { start: lines.positionAt(edit.start), end: lines.positionAt(edit.end) };
    TextDocument.update(lines, [{ range, text: edit.text }], 0);
    file.edit(edit, lines.getText());
    shareDocument(file, lines);
    return edit;
  }

  /** Gives the file as it is now, even if it has been edited by the time of the call. */
  snapshot(): () => SourceFile {
    const { file } = this;
    const { version, text } = file;
    return () => {
      if (file.version === version) return file;
      return Object.assign(new SourceFile(file.path, text), { isOpen: true });
    };
  }
}

export class Documents implements Iterable<Document> {
  private readonly byPath = new Map<string, Document>();

  constructor(
    private readonly files: FileStore,
    private readonly uris: Uris,
  ) {}

  /** None for ZON, which editors often give the language of Zig. */
  open({ uri, languageId, version, text }: TextDocumentItem): Document | undefined {
    const path = this.uris.pathOf(uri);
    if (languageId === "zon" || /\.zon($|\?)/i.test(path)) return undefined;
    const document = new Document(uri, this.files.open(path, text), version);
    this.byPath.set(pathKey(path), document);
    return document;
  }

  close({ file }: Document): void {
    this.byPath.delete(pathKey(file.path));
    this.files.close(file.path);
  }

  get(uri: string): Document | undefined {
    return this.at(this.uris.pathOf(uri));
  }

  at(path: string): Document | undefined {
    return this.byPath.get(pathKey(path));
  }

  uriOf(path: string): string {
    return this.at(path)?.uri ?? this.uris.uriOf(path);
  }

  [Symbol.iterator](): Iterator<Document> {
    return this.byPath.values();
  }
}

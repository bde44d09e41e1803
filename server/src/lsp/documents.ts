import { join, relative } from "node:path";
import type { TextDocumentContentChangeEvent, TextDocumentItem } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { isPagePath, sourceFileOf } from "../comments/page/page-file";
import type { SourceFile } from "../syntax/source-file";
import { editBetween, type TextEdit } from "../syntax/span";
import type { FileStore } from "../workspace/files/file-store";
import { isBelow } from "../workspace/files/folders";
import { pathKey } from "../workspace/files/path-key";
import { shareDocument } from "../workspace/files/positions";
import { spanOf } from "./convert";
import { isMarkdownId } from "./pages";
import type { Folder } from "./settings";
import type { Uris } from "./uris";

/** A Zig file or a Markdown page that is open in the editor. */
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
      return Object.assign(sourceFileOf(file.path, text), { isOpen: true });
    };
  }
}

export class Documents implements Iterable<Document> {
  private readonly byPath = new Map<string, Document>();

  constructor(
    private readonly files: FileStore,
    private readonly uris: Uris,
    private readonly folders: () => readonly Folder[],
  ) {}

  /** None for ZON, which editors often give the language of Zig, or for Markdown in no file. */
  open({ uri, languageId, version, text }: TextDocumentItem): Document | undefined {
    const path = this.uris.pathOf(uri);
    if (languageId === "zon" || /\.zon($|\?)/i.test(path)) return undefined;
    if (isMarkdownId(languageId) && !isPagePath(path)) return undefined;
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

  /** As `at`, but it may be open under another path that leads to the same file. */
  holding(path: string): Document | undefined {
    return this.at(this.files.bufferAt(path)?.path ?? path);
  }

  /** The URI by which the editor knows a file: that of its buffer, or else one in its folders. */
  uriOf(path: string): string {
    return this.holding(path)?.uri ?? this.uris.uriOf(this.pathInFolders(path));
  }

  /** Gives a way to ask whether any has been edited since. */
  watchForEdits(): () => boolean {
    const versions = Array.from(this, ({ file }) => [file, file.version] as const);
    return () => versions.some(([file, version]) => file.version !== version);
  }

  [Symbol.iterator](): Iterator<Document> {
    return this.byPath.values();
  }

  private pathInFolders(path: string): string {
    const folders = this.folders();
    if (folders.some((folder) => isBelow(folder.path, path))) return path;
    const real = this.files.realPathOf(path);
    for (const folder of folders) {
      const realFolder = this.files.realPathOf(folder.path);
      if (isBelow(realFolder, real)) return join(folder.path, relative(realFolder, real));
    }
    return path;
  }
}

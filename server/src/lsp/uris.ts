import { isAbsolute } from "node:path";
import { URI } from "vscode-uri";

const DRIVE = /^file:\/\/\/([a-z])(?::|%3a)(?=\/)/i;

/** Between URIs and the core's paths. All spellings of a file's URI have one path. */
export class Uris {
  /** Clients differ in the drive letter's case and colon, and some compare URIs as text. */
  private readonly driveSpellings = new Map<string, string>();

  /** A document that is not on disk goes by its URI. */
  pathOf(uri: string): string {
    if (!/^file:/i.test(uri)) return uri;
    const drive = DRIVE.exec(uri);
    if (drive) this.driveSpellings.set(drive[1]!.toLowerCase(), drive[0]);
    // A file has no query or fragment: a client that leaves these bare means them literally.
    const local = uri
      .replace(/[#?]/g, encodeURIComponent)
      .replace(/^file:\/\/localhost\//i, "file:///");
    const { fsPath } = URI.parse(local);
    return isAbsolute(fsPath) ? fsPath : `/${fsPath}`;
  }

  uriOf(path: string): string {
    if (!isAbsolute(path)) return path;
    return URI.file(path)
      .toString()
      .replace(DRIVE, (drive, letter: string) => this.driveSpellings.get(letter) ?? drive);
  }
}

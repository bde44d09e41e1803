// The files that pages refer to besides each other: sources, guides and images.

import { basename, extname } from "node:path";
import type { SourceFile } from "../../../syntax/source-file";
import { positionAt } from "../../../workspace/files/positions";
import { isInside } from "../../paths";
import { hashedName, type FileNames } from "./file-names";
import { FRONT_PAGE } from "./frame";
import type { SiteFiles, SiteOptions } from "./options";
import { forgeHref } from "./outside";
import { portablePath } from "../../../workspace/files/folders";

/** An SVG file that is opened by itself runs its scripts, in the site's name. */
const MAY_RUN = /script|\son\w+\s*=|<!ENTITY|foreignObject|xml-stylesheet|xhtml|&#|\0/i;

export class Attachments {
  readonly images: SiteFiles = new Map();
  readonly sourceViews = new Map<SourceFile, string>();
  /** From the addresses that guides once had, without their letters, to those that they have. */
  readonly redirects = new Map<string, string>();
  /** By the path of a guide or a source. */
  private readonly pages = new Map<string, string>();
  private readonly imageAddresses = new Map<string, string | undefined>();

  constructor(
    private readonly options: SiteOptions,
    private readonly names: FileNames,
    sources: Iterable<SourceFile>,
  ) {
    if (options.readme) this.pages.set(options.readme.path, FRONT_PAGE);
    for (const { path } of options.guides) this.addGuide(path);
    for (const file of sources) this.addSource(file);
  }

  /** The file must be one of the project's. */
  sourceOf(file: SourceFile, offset: number | undefined): string | undefined {
    const { showsSource, sourceUrl } = this.options;
    const line = offset === undefined ? undefined : positionAt(file, offset).line + 1;
    if (sourceUrl) return this.onForge(file.path, line);
    if (!showsSource) return undefined;
    this.addSource(file);
    return this.sourceViews.get(file)! + (line === undefined ? "" : `#L${line}`);
  }

  fileHrefOf(path: string, suffix: string): string | undefined {
    const address = this.pages.get(path) ?? this.onForge(path, undefined);
    const fragment = suffix.replace(/^[^#]*/, "");
    // A source view has an anchor for each line, and none for a range.
    const isView = path.endsWith(".zig") && this.pages.has(path);
    return address && address + (isView ? (/^#L\d+/.exec(fragment)?.[0] ?? "") : fragment);
  }

  imageOf(path: string): string | undefined {
    if (!this.imageAddresses.has(path)) this.imageAddresses.set(path, this.copy(path));
    return this.imageAddresses.get(path);
  }

  shownPathOf(file: Pick<SourceFile, "path">): string {
    const { folder } = this.options;
    return isInside(folder, file.path) ? portablePath(folder, file.path) : basename(file.path);
  }

  private addGuide(path: string): void {
    const stem = basename(path, extname(path)).toLowerCase();
    const plain = this.names.claim(stem, "html");
    const hasLetters = /(?!\w)[\p{L}\p{M}\p{N}]/u.test(stem);
    const address = hasLetters ? this.names.claim(stem.normalize(), "html", true) : plain;
    if (hasLetters) this.redirects.set(plain, address);
    this.pages.set(path, address);
  }

  private addSource(file: SourceFile): void {
    if (this.sourceViews.has(file) || this.options.sourceUrl || !this.options.showsSource) return;
    const address = this.names.claim(this.shownPathOf(file).replaceAll("/", "."), "html");
    this.sourceViews.set(file, address);
    this.pages.set(file.path, address);
  }

  private onForge(path: string, line: number | undefined): string | undefined {
    const { sourceUrl, folder } = this.options;
    return sourceUrl && isInside(folder, path)
      ? forgeHref(sourceUrl, portablePath(folder, path), line)
      : undefined;
  }

  private copy(path: string): string | undefined {
    const bytes = this.options.readImage(path);
    if (bytes === undefined) return undefined;
    const buffer = Buffer.from(bytes);
    // As an image, and with no address of its own, it can run nothing.
    if (/\.svg$/i.test(path) && MAY_RUN.test(buffer.toString("latin1")))
      return `data:image/svg+xml;base64,${buffer.toString("base64")}`;
    const address = `assets/${hashedName(basename(path), bytes)}`;
    this.images.set(address, bytes);
    return address;
  }
}

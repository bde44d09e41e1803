// Where a guide's links to files and headings lead, and a note for each that leads nowhere.

import { dirname, join, resolve } from "node:path";
import type { PageFile } from "../../../comments/page/page-file";
import { percentDecoded } from "../../../mentions/address";
import type { FileSystem } from "../../../workspace/files/file-system";
import { isInside } from "../../paths";
import { anchorsOf } from "../text/guide";
import type { Atlas } from "./atlas";
import { FRONT_PAGE } from "./frame";
import type { SiteOptions } from "./options";
import { forgeHref, treeOfRepository } from "./outside";

export interface DeadLink {
  readonly path: string;
  /** From 1. */
  readonly line: number;
  readonly target: string;
  readonly cause: string;
}

/** Of one guide. */
const MAX_DEAD_LINKS = 100;
const IMAGE = /\.(?:png|jpe?g|gif|webp|avif|svg)$/i;
const OTHER_FILES = ["llms.txt", "api.md"];

export class LocalLinks {
  private readonly dead = new Map<string, Map<string, DeadLink>>();
  private readonly guides = new Map<string, PageFile>();
  private readonly anchors = new Map<PageFile, ReadonlySet<string>>();

  constructor(
    private readonly atlas: Atlas,
    private readonly options: SiteOptions,
    private readonly fileSystem: FileSystem,
  ) {
    for (const file of [options.readme ?? [], options.guides].flat())
      this.guides.set(file.path, file);
  }

  get deadLinks(): DeadLink[] {
    return [...this.dead.values()].flatMap((each) => [...each.values()]);
  }

  /** The file that a target names. As on GitHub, `/` is the top of the project. */
  locate({ path }: PageFile, target: string): string {
    const file = percentDecoded(target.replace(/[?#].*/s, ""));
    if (file === "") return path;
    return file.startsWith("/") ? join(this.options.folder, file) : resolve(dirname(path), file);
  }

  hrefOf(from: PageFile, target: string): string | undefined {
    const { attachments } = this.atlas;
    const fragment = target.replace(/^[^#]*/, "");
    const path = resolve(this.locate(from, target));
    const guide = this.guideAt(path);
    if (guide) {
      const page = target.startsWith("#") ? "" : attachments.fileHrefOf(guide.path, "")!;
      const anchor = this.anchorIn(guide, fragment);
      if (anchor === undefined) this.note(from, target, "the page has no such heading");
      return page + (anchor ?? "") || undefined;
    }
    if (path === this.options.folder) return FRONT_PAGE;
    const isFile = this.fileSystem.stamp(path) !== undefined;
    const image = isFile && IMAGE.test(path) ? attachments.imageOf(path) : undefined;
    if (image && !image.startsWith("data:")) return image;
    const exists = isFile || this.fileSystem.list(path).length > 0;
    const page = percentDecoded(target).replace(/^(?:\.{0,2}\/)*|[?#].*/gs, "");
    if (!exists && (this.atlas.fileNames.has(page) || OTHER_FILES.includes(page)))
      return page + fragment;
    const href =
      attachments.fileHrefOf(path, fragment) ??
      (exists ? this.inRepository(path, fragment) : undefined);
    if (!exists) this.note(from, target, "there is no such file");
    else if (href === undefined)
      this.note(
        from,
        target,
        `it is not in the site. Add ${/\.md$/i.test(path) ? "it with --guide" : "--source-url"}`,
      );
    return href;
  }

  /** Also by the name of its page, as Jekyll has it, and by its folder. */
  private guideAt(path: string): PageFile | undefined {
    const stem = path.replace(/\.html$/, "");
    const named =
      this.guides.get(path) ??
      (this.fileSystem.stamp(path) ? undefined : this.guides.get(`${stem}.md`));
    if (named || path === this.options.folder) return named;
    const inside = [...this.guides.values()].filter((each) => dirname(each.path) === path);
    return inside.find((each) => /[\\/](?:readme|index)\.\w+$/i.test(each.path)) ?? inside[0];
  }

  /** With its `#`; empty for the top of the page. */
  private anchorIn(guide: PageFile, fragment: string): string | undefined {
    const written = percentDecoded(fragment.slice(1)).replace(/^user-content-/, "");
    if (written === "") return fragment;
    if (!this.anchors.has(guide)) this.anchors.set(guide, anchorsOf(guide));
    const anchors = this.anchors.get(guide)!;
    const found = [written, written.toLowerCase()].find((each) => anchors.has(each));
    if (found !== undefined) return `#${found}`;
    return /^(?:top|readme|L\d+(?:-L\d+)?)$/i.test(written) ? "#" : undefined;
  }

  private inRepository(path: string, fragment: string): string | undefined {
    const { folder, package: own } = this.options;
    const tree =
      own?.repository && isInside(folder, path) ? treeOfRepository(own.repository) : undefined;
    return tree && forgeHref(tree, this.atlas.attachments.shownPathOf({ path })) + fragment;
  }

  private note({ path, text }: PageFile, target: string, cause: string): void {
    const known = this.dead.get(path) ?? new Map<string, DeadLink>();
    this.dead.set(path, known);
    if (known.has(target) || known.size >= MAX_DEAD_LINKS) return;
    known.set(target, { path, line: lineOf(text, target), target: percentDecoded(target), cause });
  }
}

/** The parser gives no place for what is inside a block, so the target is looked for as it is written. */
function lineOf(text: string, target: string): number {
  const spellings = [target, percentDecoded(target), target.replaceAll("&", "&amp;")].map((each) =>
    each.slice(0, 1000).replace(/[^\w]/g, "\\\\?\\$&"),
  );
  const at = text.search(
    new RegExp(`(?<=\\]\\(<?|\\]: ?<?|=["']?)(?:${spellings.join("|")})(?![^\\s)>"'])`),
  );
  const before = text.slice(0, at < 0 ? Math.max(0, text.indexOf(target)) : at);
  return before.length - before.replaceAll("\n", "").length + 1;
}

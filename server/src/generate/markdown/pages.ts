// Modules as Markdown pages that link to each other.

import GithubSlugger from "github-slugger";
import { allBlocks, renderMarkdown, textOf } from "../../comments/doc-comment";
import { parseDocs } from "../../comments/doc-text";
import { aliasChain } from "../../resolve/aliases";
import { identityOf, type Declaration } from "../../resolve/evaluate/declaration";
import { Environment } from "../../resolve/evaluate/environment";
import { referenceTarget } from "../../resolve/references";
import type { DocBlock } from "../../syntax/outline";
import type { Workspace } from "../../workspace/workspace";
import type { Module } from "../../api/api";
import { urlBetween } from "../paths";
import { partsOf, type PageOptions, type Part, type Writer } from "./parts";

export interface PageRequest {
  /** Below the output folder. */
  readonly path: string;
  readonly modules: readonly Module[];
}

export interface RenderOptions extends PageOptions {
  /** Sends references elsewhere than to the pages. */
  readonly linkTo?: (target: Declaration) => string | undefined;
  /** Hears of each page as its turn comes. */
  readonly onPage?: () => void;
}

interface Anchor {
  readonly page: string;
  readonly slug: string;
  /** The page's first heading. */
  readonly isTop: boolean;
}

/** The text of each page, in order. */
export function renderPages(
  workspace: Workspace,
  requests: readonly PageRequest[],
  options: RenderOptions,
): string[] {
  const pages = requests.map(({ path, modules }) => ({
    path,
    parts: modules.flatMap((module) => partsOf(module, options)),
  }));
  const anchors = new Anchors();
  for (const { path, parts } of pages) anchors.add(path, parts);
  const env = Environment.of(workspace);

  return pages.map(({ path, parts }) => {
    options.onPage?.();
    let here: Anchor | undefined;
    const urlOf = (anchor: Anchor | undefined): string | undefined => {
      if (anchor === undefined || anchor === here) return undefined;
      const fragment = `#${encodeURIComponent(anchor.slug)}`;
      if (anchor.page === path) return anchor.slug === "" ? undefined : fragment;
      return urlBetween(path, anchor.page) + (anchor.isTop || anchor.slug === "" ? "" : fragment);
    };
    const linkFor = (code: string, block: DocBlock): string | undefined => {
      const target = options.individualHeadings ? referenceTarget(block, code, env) : undefined;
      if (target === undefined) return undefined;
      return options.linkTo ? options.linkTo(target) : urlOf(anchors.nearest(target));
    };
    const writer: Writer = {
      docs: (block, level) =>
        renderMarkdown(parseDocs(block), {
          headingLevel: level + 1,
          showImages: options.linkTo === undefined,
          linkFor: (code) => linkFor(code, block),
        }),
      linkToTarget({ declaration, target, kind, bodies }) {
        if (target === declaration || bodies.length > 0) return undefined;
        if (kind === "function" || kind === "constant") return undefined;
        return options.linkTo ? options.linkTo(target) : urlOf(anchors.of(identityOf(target)));
      },
    };
    const texts = parts.map((part) => {
      if (part.kind === "text") return part.write(writer);
      here = anchors.of(part);
      return `${"#".repeat(part.level)} ${part.markdown}`;
    });
    return `${texts.filter((text) => text !== "").join("\n\n")}\n`;
  });
}

/** The headings of all pages, under the names that GitHub gives them. */
class Anchors {
  private readonly declared = new Map<object, Anchor>();
  private readonly reexported = new Map<object, Anchor>();

  add(page: string, parts: readonly Part[]): void {
    const slugger = new GithubSlugger();
    for (const part of parts) {
      if (part.kind === "text") {
        // A comment's own headings take names too.
        for (const title of part.docs?.flatMap(headingsIn) ?? []) slugger.slug(title);
        continue;
      }
      const anchor = { page, slug: slugger.slug(part.text), isTop: part === parts[0] };
      this.declared.set(part, anchor);
      for (const { identity, isReexport } of part.subjects) {
        const known = isReexport ? this.reexported : this.declared;
        if (!known.has(identity)) known.set(identity, anchor);
      }
    }
  }

  of(identity: object): Anchor | undefined {
    return this.declared.get(identity) ?? this.reexported.get(identity);
  }

  /** Of what a name finally stands for, or else of the last alias on the way that has one. */
  nearest(declaration: Declaration): Anchor | undefined {
    return aliasChain(declaration)
      .map((link) => this.of(identityOf(link)))
      .findLast((anchor) => anchor !== undefined);
  }
}

function headingsIn(block: DocBlock): string[] {
  if (!block.file.text.slice(block.start, block.end).includes("#")) return [];
  return allBlocks(parseDocs(block)).flatMap((each) =>
    each.kind === "heading" ? textOf(each.inlines).trim() : [],
  );
}

// The package's exports. Their types come only from files that import nothing: see scripts/declarations.mjs.

import { resolve } from "node:path";
import { lookUp as lookUpName } from "../api/look-up";
import { select } from "../api/selection";
import * as comments from "../comments/doc-comment";
import { diagnose } from "../lints/diagnose";
import { findingOf } from "../lints/finding";
import type { Finding } from "../lints/finding-type";
import { describeComment } from "../generate/json/comments";
import { Describer } from "../generate/json/describe";
import type {
  CommentDocs,
  DocSection,
  EntryDocs,
  ModuleDocs,
  SourceLocation,
} from "../generate/json/types";
import { showJson } from "../generate/look-up/show-json";
import { renderPages } from "../generate/markdown";
import { listModules } from "../generate/listing";
import { Environment } from "../resolve/evaluate/environment";
import { askAbout, jsonOptions, parsed, withoutMarkers, workspaceFor } from "./inputs";
import type { CheckOptions, DocsOptions, LookUpOptions, PageOptions, Source } from "./options";

export type { CommentDocs, DocSection, EntryDocs, Finding, ModuleDocs, SourceLocation };
export type { CheckOptions, DocsOptions, LookUpOptions, PageOptions, Source };

/** What `zig-doc-lsp check` finds in one Zig or Markdown file, in source order. */
export function check(source: Source, options: CheckOptions = {}): Promise<Finding[]> {
  return askAbout(source, options, (workspace, file, name) =>
    diagnose(workspace, file, { includeHints: options.hints === true }).map((found) =>
      findingOf(name, file, found),
    ),
  );
}

/** What `zig-doc-lsp doc --format json` gives. Rejects with a `SyntaxError` if the file does not parse. */
export function extractDocs(source: Source, options: DocsOptions = {}): Promise<ModuleDocs> {
  return askAbout(source, options, (workspace, file, name) => {
    const { includePrivate } = options;
    const listing = listModules(select([parsed(file, name)], Environment.of(workspace)), {
      includePrivate,
    });
    return new Describer(listing, jsonOptions()).module(listing.modules[0]!);
  });
}

/** The docs of a root file, and then of every file that its public declarations lead to. */
export function loadModuleGraph(root: Source, options: DocsOptions = {}): Promise<ModuleDocs[]> {
  return askAbout(root, options, (workspace, file) => {
    const selection = select([file], Environment.of(workspace), { follow: true, root: file });
    for (const each of selection.files) parsed(each, each.path);
    const listing = listModules(selection, { includePrivate: options.includePrivate });
    const describer = new Describer(listing, jsonOptions());
    return listing.modules.map((module) => describer.module(module));
  });
}

/** What `zig-doc-lsp show NAME --format json` gives; undefined if there is no such declaration. */
export async function lookUp(
  name: string,
  options: LookUpOptions = {},
): Promise<EntryDocs | undefined> {
  const workspace = workspaceFor(options);
  return workspace.answer(() => {
    const { meanings } = lookUpName(workspace, name, resolve(options.folder ?? "."));
    return meanings && showJson(meanings, jsonOptions());
  });
}

/** Reads one doc comment, with or without its `///` or `//!` markers. */
export function parseComment(comment: string): CommentDocs {
  return describeComment(withoutMarkers(comment));
}

/** One doc comment, with or without its markers, as GitHub-flavoured Markdown that looks as in Autodoc. */
export function renderMarkdown(comment: string): string {
  return comments.renderMarkdown(comments.parseDocComment(withoutMarkers(comment)));
}

/** The Markdown page that `zig-doc-lsp doc` gives. Rejects as `extractDocs` does. */
export function renderPage(source: Source, options: PageOptions = {}): Promise<string> {
  return askAbout(source, options, (workspace, file, name) => {
    const { includePrivate } = options;
    const listing = listModules(select([parsed(file, name)], Environment.of(workspace)), {
      includePrivate,
    });
    const layout = {
      source: true,
      headerLevel: 1,
      individualHeadings: options.individualHeadings === true,
    };
    return renderPages(listing, [{ path: "", modules: listing.modules }], layout)[0]!;
  });
}

import { select } from "../api/selection";
import { destinationOf } from "../features/definition";
import { locationOf, type Declaration } from "../resolve/evaluate/declaration";
import { Environment } from "../resolve/evaluate/environment";
import type { SourceFile } from "../syntax/source-file";
import { linkTo } from "../workspace/files/positions";
import type { Workspace } from "../workspace/workspace";
import { listModules } from "./listing";
import { renderPages } from "./markdown";

/** The file's page, with references that lead to the source. Broken code is shown as far as it goes. */
export function previewOf(workspace: Workspace, file: SourceFile): string {
  if (file.refusal) return `No preview: ${file.refusal.message}.`;
  // A program's files often export nothing but `main`.
  const includePrivate = file.root.members.every(
    ({ isPublic, name }) => !isPublic || name === "main",
  );
  const listing = listModules(select([file], Environment.of(workspace)), { includePrivate });
  const options = { individualHeadings: true, headerLevel: 1, source: true, linkTo: sourceLink };
  return renderPages(listing, [{ path: "", modules: listing.modules }], options)[0]!;
}

function sourceLink(declaration: Declaration): string | undefined {
  const destination = destinationOf(declaration);
  if (destination === undefined) return undefined;
  const { file, span } = locationOf(destination);
  return linkTo(file, span.start);
}

import { Environment } from "../resolve/evaluate/environment";
import { isInExample } from "../mentions/examples/code";
import { mentionsInDocs } from "../mentions";
import { readPackage } from "../mentions/wide/package-index";
import type { SourceFile } from "../syntax/source-file";
import type { Span } from "../syntax/span";
import type { Workspace } from "../workspace/workspace";

/** The names that lead somewhere in the comments that touch `span`, a comment at a step. */
export function* resolvedMentions(
  workspace: Workspace,
  file: SourceFile,
  span: Span,
): Generator<Span[]> {
  if (file.refusal) return;
  let isPackageRead = false;
  for (const block of file.docBlocks) {
    if (block.end < span.start || block.start > span.end) continue;
    let mentions = mentionsInDocs(block, Environment.of(workspace), "file");
    if (mentions.some(({ declaration }) => declaration === undefined)) {
      const { version } = file;
      if (!isPackageRead) yield* readPackage(file, workspace);
      if (file.version !== version) return;
      isPackageRead = true;
      mentions = mentionsInDocs(block, Environment.of(workspace), "package");
    }
    yield mentions
      .flatMap(({ parts }) => parts)
      .filter(({ links }) => links.some((each) => !isInExample(each)));
  }
}

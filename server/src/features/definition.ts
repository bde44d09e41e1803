import { isAbsolute } from "node:path";
import { aliasChain } from "../resolve/aliases";
import {
  locationOf,
  withoutRepeats,
  type Declaration,
  type Location,
} from "../resolve/evaluate/declaration";
import { resolveByCallers } from "../resolve/evaluate/callers";
import { Environment } from "../resolve/evaluate/environment";
import { docBlockAt } from "../syntax/outline/navigation";
import type { SourceFile } from "../syntax/source-file";
import type { Span } from "../syntax/span";
import type { Workspace } from "../workspace/workspace";
import { subjectAt } from "./subject";

export interface Definition {
  readonly origin: Span;
  readonly targets: Location[];
}

/** Beside ZLS, which answers for code, only references in doc comments have one. */
export function definitionAt(
  workspace: Workspace,
  file: SourceFile,
  offset: number,
  options: { readonly companion: boolean },
): Definition | undefined {
  if (options.companion && !docBlockAt(file, offset)) return undefined;
  const env = Environment.of(workspace);
  const subject = subjectAt(file, offset, env) ?? resolveByCallers(file, offset, env);
  if (subject === undefined) return undefined;
  const ends = subject.declarations.map(destinationOf).filter((end) => end !== undefined);
  const targets = withoutRepeats(ends).map(locationOf);
  return targets.length > 0
    ? { origin: { start: subject.start, end: subject.end }, targets }
    : undefined;
}

/** Where following a name ends: past its aliases, as far as an editor can go. */
export function destinationOf(declaration: Declaration): Declaration | undefined {
  return aliasChain(declaration).findLast((link) => {
    const { file } = locationOf(link);
    return file.isOpen || isAbsolute(file.path);
  });
}

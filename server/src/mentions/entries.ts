// The names that head the entries of a list of parameters or errors, which need no backticks.

import { DocOffsets, parseDocs } from "../comments/doc-text";
import type { DocBlock } from "../syntax/outline";
import { declarationOf } from "../resolve/evaluate/declaration";
import type { Environment } from "../resolve/evaluate/environment";
import { errorsNamed } from "../resolve/evaluate/errors";
import type { ResolvedName } from "../resolve/evaluate/names";
import { ownContainers, ownErrors } from "./surroundings";

/** Those that name one of the documented function's own, as in `- count: …` or `@param count`. */
export function bareEntriesIn(block: DocBlock, env: Environment): ResolvedName[] {
  const { text, sections } = parseDocs(block);
  const offsets = new DocOffsets(block);
  const parameters = ownContainers(block).find(({ kind }) => kind === "parameters");
  return sections
    .flatMap(({ entries }) => entries)
    .filter(({ range }) => text[range.end] !== "`")
    .flatMap((entry) => {
      const name = entry.name.replace(/^error\./, "");
      const parameter = parameters?.membersNamed(entry.name)[0];
      const declarations = parameter
        ? [declarationOf(parameter, env)]
        : errorsNamed(ownErrors(block, env), name);
      const { end } = entry.range;
      return declarations.length > 0
        ? { ...offsets.toFileSpan({ start: end - name.length, end }), declarations }
        : [];
    });
}

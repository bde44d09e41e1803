// `stale-reference`: a mention that once led to a declaration, and no longer does. It may wait for git,
// and so runs as a pass of its own after the other lints.

import { Ignores } from "../../../comments/ignores";
import { isPagePath } from "../../../comments/page/page-file";
import { verdictsOn, type Verdict } from "../../../history";
import type { Past } from "../../../history/past";
import { ask, type Present } from "../../../history/present";
import type { Member } from "../../../syntax/outline";
import type { SourceFile } from "../../../syntax/source-file";
import { spellingOfName } from "../../../syntax/tokens";
import type { Diagnostic, Severity } from "../../diagnostic";
import { respelling, type Rule } from "../../rule";
import { messageOf } from "./message";
import type { Superseding } from "./supersede";

export { withStale } from "./supersede";

export const STALE_REFERENCE = "stale-reference";

export const staleReference: Rule = {
  code: STALE_REFERENCE,
  defaultLevel: "warning",
  followsImports: true,
  description: "A name in backticks whose declaration has been renamed or removed.",
  needsPast: true,
};

export interface StaleMention extends Superseding {
  readonly name: string;
  /** Set where the sentence stays true with its name. */
  readonly successor?: Member;
}

export interface Staleness {
  readonly found: StaleMention[];
  /** Those that an ignore comment covers, each with the code that it names. */
  readonly silenced: { start: number; code: string }[];
  /** Set where broken code kept some mention from being judged. */
  readonly isUnsure: boolean;
}

/** The stale mentions of `file`, or only those of one name. */
export async function staleMentionsIn(
  present: Present,
  file: SourceFile,
  pasts: readonly Past[],
  name?: string,
): Promise<Staleness> {
  const { workspace } = present;
  const level = await ask(present, () => workspace.configFor(file.path).levelOf(staleReference));
  if (level === "off" || file.refusal) return { found: [], silenced: [], isUnsure: false };
  const { stale, isUnsure } = await verdictsOn(present, file, pasts, name);
  const ignores = new Ignores(file);
  // Of an example on a page, `broken-example` says what is wrong, and history only what it is called now.
  const onlyAdds = isPagePath(file.path);
  const staleness: Staleness = { found: [], silenced: [], isUnsure };
  for (const verdict of stale) {
    const {
      mention: { start },
      owners,
    } = verdict.suspect;
    const codes = owners ? [STALE_REFERENCE, "broken-reference"] : [STALE_REFERENCE];
    const code = codes.find((each) => ignores.covers(each, start));
    if (code) staleness.silenced.push({ start, code });
    else if (!onlyAdds || verdict.replacement)
      staleness.found.push({ ...diagnosticFor(verdict, level), onlyAdds });
  }
  return staleness;
}

export function isStaleMention(diagnostic: Diagnostic): diagnostic is StaleMention {
  return diagnostic.code === STALE_REFERENCE && "name" in diagnostic;
}

function diagnosticFor(verdict: Verdict, severity: Severity): StaleMention {
  const { start, end, name } = verdict.suspect.mention.parts[verdict.index]!;
  const successor = verdict.replacement;
  const replacement = successor && spellingOfName(successor.name);
  return {
    ...{ start, end, name, successor, severity, code: STALE_REFERENCE, replacement },
    message: messageOf(verdict),
    fixes: () => (successor ? [respelling({ start, end }, successor.name)] : []),
  };
}

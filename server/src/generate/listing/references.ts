import { accountOf, type Account } from "../../api/account";
import { mentionsInDocs } from "../../mentions";
import { CodeLinks } from "../../mentions/code-links";
import type { Declaration } from "../../resolve/evaluate/declaration";
import type { Environment } from "../../resolve/evaluate/environment";
import type { DocBlock } from "../../syntax/outline";

/** Each takes several kilobytes, and is mostly asked for again soon or never. */
export const MAX_KEPT_COMMENTS = 10_000;

/** What code spans name. A comment is shown again under each re-export and instance, and resolved once. */
export class References {
  private readonly known = new Map<DocBlock, CodeLinks>();

  constructor(private readonly env: Environment) {}

  of(block: DocBlock): CodeLinks {
    if (this.known.size > MAX_KEPT_COMMENTS) this.known.clear();
    if (!this.known.has(block))
      this.known.set(block, new CodeLinks(mentionsInDocs(block, this.env, "package")));
    return this.known.get(block)!;
  }
}

/** None for a parameter or a local, which have no entry. */
export function listedAccountOf(found: Declaration): Account | undefined {
  const isInner =
    found.kind === "local" || (found.kind === "member" && found.member.kind === "parameter");
  return isInner ? undefined : accountOf(found);
}

import { accountOf, type Account } from "../../api/account";
import type { Environment } from "../../resolve/evaluate/environment";
import { referenceTarget } from "../../mentions";
import type { DocBlock } from "../../syntax/outline";

/** What code spans name. A comment is shown again under each re-export and instance, and resolved once. */
export class References {
  private readonly known = new Map<DocBlock, Map<string, Account | undefined>>();

  constructor(private readonly env: Environment) {}

  /** None for a parameter or a local, which have no entry. */
  targetOf(block: DocBlock, code: string): Account | undefined {
    const inBlock = this.known.get(block) ?? new Map<string, Account | undefined>();
    if (!inBlock.has(code)) {
      const found = referenceTarget(block, code, this.env);
      const isInner =
        found?.kind === "local" || (found?.kind === "member" && found.member.kind === "parameter");
      this.known.set(block, inBlock.set(code, found && !isInner ? accountOf(found) : undefined));
    }
    return inBlock.get(code);
  }
}

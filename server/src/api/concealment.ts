// What goes with a hidden name: the types that lie in what it stands for.

import { directivesIn } from "../comments/directives";
import { declarationOf, identityOf } from "../resolve/evaluate/declaration";
import type { Environment } from "../resolve/evaluate/environment";
import type { SourceFile } from "../syntax/source-file";
import { accountOf, type Account } from "./account";

export class Concealment {
  private readonly files = new Set<SourceFile>();
  private readonly targets = new Set<object>();

  constructor(private readonly env: Environment) {}

  /** Takes note of the names that a file hides, private imports included. */
  read(file: SourceFile): void {
    if (this.files.has(file)) return;
    this.files.add(file);
    for (const { verb, member } of directivesIn(file))
      if (verb.text === "hide" && member)
        this.targets.add(identityOf(accountOf(declarationOf(member, this.env)).target.declaration));
  }

  /** Whether a hidden name stands for `type` or for what holds it, nearer than a published one does. */
  covers(type: Account, isPublished: (account: Account) => boolean): boolean {
    this.read(type.location.file);
    for (let each: Account | undefined = type; each && !isPublished(each); each = each.parent)
      if (this.targets.has(identityOf(each.declaration))) return true;
    return false;
  }
}

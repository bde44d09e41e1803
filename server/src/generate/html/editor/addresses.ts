// A declaration's address in the editor: its file and the names that lead down to it. Unlike a
// position it outlasts edits.

import { accountOf, type Account } from "../../../api/account";
import { declarationOf } from "../../../resolve/evaluate/declaration";
import type { Environment } from "../../../resolve/evaluate/environment";
import type { Member } from "../../../syntax/outline";
import { containersIn } from "../../../syntax/outline/navigation";
import type { SourceFile } from "../../../syntax/source-file";

/** The index tells namesakes apart, such as those of two branches. */
type Step = [name: string, index: number];

const SCHEME = "zig-docs:";

export function addressOf({ member, location: { file } }: Account): string {
  const steps: Step[] = [];
  for (let each = member; each; each = each.container.owner)
    steps.unshift([each.name, namesakes(each.container.owner ?? file, each.name).indexOf(each)]);
  return SCHEME + encodeURIComponent(JSON.stringify([file.path, ...steps]));
}

/** If the declaration is gone, the nearest one that was around it. */
export function accountAt(address: string, env: Environment): Account | undefined {
  const text = decodeURIComponent(address.slice(SCHEME.length));
  const [path, ...steps] = JSON.parse(text) as [string, ...Step[]];
  const file = env.workspace.files.get(path);
  if (file === undefined) return undefined;
  let member: Member | undefined;
  for (const [name, index] of steps) {
    const inner = namesakes(member ?? file, name)[index];
    if (inner === undefined) break;
    member = inner;
  }
  return accountOf(member ? declarationOf(member, env) : { kind: "file", file, env });
}

function namesakes(owner: Member | SourceFile, name: string): Member[] {
  const containers = "root" in owner ? [owner.root] : [...containersIn(owner.regions)];
  return containers.flatMap((container) => container.membersNamed(name));
}

import { parseDocComment } from "../comments/doc-comment";
import { textOfDocs } from "../comments/doc-text";
import { mentionsIn, scopeOf, type Certainty } from "../mentions";
import type { Nearness } from "../mentions/nearness";
import { proseOfComment } from "../mentions/prose";
import { Environment } from "../resolve/evaluate/environment";
import type { Member } from "../syntax/outline";
import { spellingOfName } from "../syntax/tokens";
import type { Workspace } from "../workspace/workspace";
import type { Suspect } from "./suspects";

export interface Respelt {
  readonly leadsTo: "it" | "another" | "nothing";
  readonly nearness: Nearness | undefined;
  readonly certainty?: Certainty;
  /** Whether the next part would lead anywhere. */
  readonly leadsOn?: boolean;
}

/** Where a part of the mention would lead today, if it said the name of `member`. */
export function respelt(
  suspect: Suspect,
  index: number,
  member: Member,
  workspace: Workspace,
): Respelt {
  const { block, mention, pivot, owners } = suspect;
  const { files } = workspace;
  const isIt = (other: Member): boolean =>
    other.start === member.start && files.keyOf(other.file.path) === files.keyOf(member.file.path);
  const part = mention.parts[index]!;
  const isOwned =
    part === pivot && owners?.some((owner) => owner.membersNamed(member.name).some(isIt));
  if (isOwned) return { leadsTo: "it", nearness: mention.nearness };

  const { start, end } = part.inProse;
  const text = textOfDocs(block);
  const comment = parseDocComment(
    text.slice(0, start) + spellingOfName(member.name) + text.slice(end),
  );
  const changed = mentionsIn(
    proseOfComment(comment),
    scopeOf(block, Environment.of(workspace)),
    "file",
  ).find(({ parts }) => parts[index]?.inProse.start === start);
  const declarations = changed?.parts[index]!.declarations ?? [];
  if (changed === undefined || declarations.length === 0)
    return { leadsTo: "nothing", nearness: undefined };
  const leadsThere = declarations.some((each) => each.kind === "member" && isIt(each.member));
  return {
    leadsTo: leadsThere ? "it" : "another",
    nearness: changed.nearness,
    leadsOn: (changed.parts[index + 1]?.declarations.length ?? 0) > 0,
    certainty: changed.parts[index]!.certainty(),
  };
}

// What has become of a declaration. All of `history/` and its users take that from here.

import { aliasChain } from "../resolve/aliases";
import { declarationOf } from "../resolve/evaluate/declaration";
import { Environment } from "../resolve/evaluate/environment";
import { isFieldLike, Member, type Container } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import type { Workspace } from "../workspace/workspace";
import type { Recalled } from "./address";
import { containerNow, containerOf, counterpartIn, counterpartOf, namesakeIn } from "./counterpart";
import { haveLikeBodies } from "./likeness";
import { fileNow } from "./moved-file";
import type { Loss, Past } from "./past";
import { ask, type Present } from "./present";
import { documentedBy, type Suspect } from "./suspects";
import { trailOf } from "./trail";

export interface Fate {
  /** The file that holds it today, or would. */
  readonly file: SourceFile | undefined;
  /** Likewise. */
  readonly container: Container | undefined;
  /** Set where it was clearly renamed. */
  readonly successor?: Member;
  /** The two sides of each rename on the way there. */
  readonly renames: readonly (readonly [Member, Member])[];
  /** The change that took its name, if that is known. */
  readonly loss?: Loss;
}

/** The mention in question, and where to ask about it. */
export interface Inquiry {
  readonly present: Present;
  readonly past: Past;
  readonly suspect: Suspect;
}

/** None if it is still there under its name. `known` is a loss that took the name. */
export async function fateOf(
  inquiry: Inquiry,
  recalled: Recalled,
  known?: Loss,
): Promise<Fate | undefined> {
  const { present, past, suspect } = inquiry;
  const { member, block } = recalled;
  const file =
    member.file === block?.file ? suspect.block.file : await fileNow(inquiry, member.file);
  const homeOf = (old: Member): Container | undefined =>
    (file && containerNow(old.container, file)) ?? containerBeside(suspect, recalled);
  const today = (old: Member): Member | undefined => {
    const home = homeOf(old);
    return (file && counterpartOf(old, file)) ?? (home && counterpartIn(old, home));
  };
  const isThere = (old: Member): Promise<boolean> =>
    ask(present, () => today(old)?.name === old.name);
  if (await isThere(member)) return undefined;

  const steps = await trailOf(past, member, isThere, known);
  return ask(present, () => {
    const end = steps.at(-1);
    const latest = end?.next ?? end?.last ?? member;
    const container = homeOf(latest) ?? homeOf(member);
    if (container && namesakeIn(container, member)) return undefined;
    const found = today(latest);
    if (found?.name === member.name) return undefined;
    // A successor may be written some commits before or after its forerunner goes. Its code must then tell.
    const wasRemoved = end?.loss.after !== undefined && end.next === undefined;
    const isClear = !wasRemoved || (found && !isFieldLike(found) && haveLikeBodies(latest, found));
    const renames = steps.flatMap(({ last, next }) => (next ? [[last, next] as const] : []));
    if (isClear && found && found.name !== latest.name) renames.push([latest, found]);
    const successor =
      (isClear ? found : undefined) ??
      siblingBehind(recalled, container) ??
      aliasAfter(recalled, container, present.workspace);
    return {
      ...{ successor, renames, loss: steps[0]?.loss },
      file: file ?? container?.file,
      container: successor?.container ?? container,
    };
  });
}

/** Where the old container cannot be told by its name or code, the mention itself may show it. */
function containerBeside({ block, pivot, owners }: Suspect, old: Recalled): Container | undefined {
  const { container, name } = old.member;
  const [before, after] = [old.block && documentedBy(old.block), documentedBy(block)];
  if (before && after && container.owner === before) return containerOf(after, container);
  if (before && after && container === before.container) return after.container;
  return old.block && pivot.name === name && owners?.length === 1 ? owners[0] : undefined;
}

/** `pub const old = new;` kept a name alive for a while. */
function siblingBehind({ member, original }: Recalled, container?: Container): Member | undefined {
  const isSibling = original instanceof Member && original.container === member.container;
  return isSibling && container ? namesakeIn(container, original) : undefined;
}

/** `pub const old = codec.old;` is renamed with what it stands for, which its own text does not show. */
function aliasAfter(
  { member, original }: Recalled,
  container: Container | undefined,
  workspace: Workspace,
): Member | undefined {
  if (!(original instanceof Member) || original.name !== member.name) return undefined;
  const file = workspace.files.get(original.file.path);
  const renamed = file && counterpartOf(original, file);
  if (renamed === undefined || member.container.membersNamed(renamed.name).length > 0)
    return undefined;
  return container?.membersNamed(renamed.name).find((each) => {
    const end = aliasChain(declarationOf(each, Environment.of(workspace))).at(-1)!;
    return end.kind === "member" && end.member === renamed;
  });
}

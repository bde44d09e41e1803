// What has become of the declaration that a mention once led to.

import { basename } from "node:path";
import { isFieldLike, Member, type Container, type DocBlock } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import { containerNow, containerOf, counterpartIn, namesakeIn } from "./counterpart";
import { haveLikeBodies } from "./likeness";
import { MIN_KEPT, shareKept } from "./moved-file";
import type { Era, Recalled } from "./past";
import { ask, type Present } from "./present";
import type { Suspect } from "./suspects";

export interface Fate {
  /** The file that holds it today, or would. */
  readonly file: SourceFile | undefined;
  /** Likewise. */
  readonly container: Container | undefined;
  /** Set where it was clearly renamed. */
  readonly successor?: Member;
  /** The commit that took its name, if that is known. */
  readonly commit?: string;
  readonly isUncommitted?: boolean;
}

/** None if it is still there under its name. */
export async function fateOf(
  present: Present,
  suspect: Suspect,
  era: Era,
  recalled: Recalled,
): Promise<Fate | undefined> {
  const { member } = recalled;
  const file = await fileNow(present, suspect, era, member.file);
  const homeOf = (old: Member): Container | undefined =>
    (file && containerNow(old.container, file)) ?? containerBeside(suspect, recalled);
  const direct = await ask(present, () => homeOf(member));
  if (direct && namesakeIn(direct, member)) return undefined;

  const trail = await era.follow?.(member, (file ?? direct?.file ?? member.file).path);
  return ask(present, () => {
    const latest = trail?.latest ?? member;
    const container = homeOf(latest) ?? direct;
    if (container && namesakeIn(container, member)) return undefined;
    const wasRemoved = trail?.isRemoved === true;
    const found = container && counterpartIn(wasRemoved ? member : latest, container);
    // A successor may be written some commits before its forerunner goes. Its code must then tell.
    const isClear = !wasRemoved || (found && !isFieldLike(found) && haveLikeBodies(member, found));
    return {
      file: file ?? container?.file,
      container,
      successor: (isClear ? found : undefined) ?? siblingBehind(recalled, container),
      commit: trail?.commit,
      isUncommitted: trail !== undefined && trail.commit === undefined,
    };
  });
}

export async function fileNow(
  present: Present,
  { block }: Suspect,
  era: Era,
  old: SourceFile,
): Promise<SourceFile | undefined> {
  const { path } = old;
  if (path === era.path) return block.file;
  const { files } = present.workspace;
  const found = await present.gather(function* () {
    const same = files.get(path);
    if (same) return yield [same];
    for (const each of present.projectOf(block.file.path))
      yield basename(each) === basename(path) ? [files.get(each)] : [];
  });
  if (found.length === 1) return found[0];
  // A file that is a struct is renamed with it, and so are the lines that name it.
  const unnamed = ({ path, text }: SourceFile): string =>
    text.replaceAll(basename(path, ".zig"), "");
  const keptIn = shareKept(unnamed(old));
  const moved = await present.gather(function* () {
    for (const each of present.projectOf(block.file.path)) {
      const file = files.get(each);
      yield file && keptIn(unnamed(file)) >= MIN_KEPT ? [file] : [];
    }
  });
  return moved.length === 1 ? moved[0] : undefined;
}

/** Where the old container cannot be told by its name or code, the mention itself may show it. */
function containerBeside({ block, mention }: Suspect, old: Recalled): Container | undefined {
  const { container } = old.member;
  const [before, after] = [documentedBy(old.block), documentedBy(block)];
  if (before && after && container.owner === before) return containerOf(after, container);
  if (before && after && container === before.container) return after.container;
  const { target } = mention.parts.find(({ name }) => name === old.member.name)!;
  if (target.kind !== "missing") return undefined;
  const homes = new Set(target.candidates().map(({ member }) => member.container));
  return homes.size === 1 ? [...homes][0] : undefined;
}

export function documentedBy({ owner }: DocBlock): Member | undefined {
  return owner instanceof Member ? owner : owner?.owner;
}

/** `pub const old = new;` kept a name alive for a while. */
function siblingBehind({ member, original }: Recalled, container?: Container): Member | undefined {
  const isSibling = original instanceof Member && original.container === member.container;
  return isSibling && container ? namesakeIn(container, original) : undefined;
}

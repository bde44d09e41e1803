// How much one run may document. All of it is held in memory at once, so the limits go by the heap.

import { getHeapStatistics } from "node:v8";
import { isDeclaration, isFieldLike, type Container } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";

/** These three are for each GiB. */
const MAX_ENTRIES = 80_000;
const MAX_TEXT_MIB = 24;
const MAX_COMMENT_MIB = 1;
/** What a field or a parameter costs, as a share of a declaration. */
const SMALL_ENTRY = 1 / 4;

export class TooLarge extends Error {
  constructor(
    readonly file: SourceFile,
    cause: string,
  ) {
    super(cause);
  }
}

/** Each method throws `TooLarge`, before the work that would not fit. */
export class Allowance {
  private readonly files = new Set<SourceFile>();
  private length = 0;
  private entries = 0;

  constructor(private readonly gibibytes = heapSize()) {}

  takeFile(file: SourceFile): void {
    if (this.files.has(file)) return;
    this.files.add(file);
    const [text, comment] = [MAX_TEXT_MIB * this.gibibytes, MAX_COMMENT_MIB * this.gibibytes];
    this.length += file.text.length;
    if (this.length > text * 2 ** 20)
      throw new TooLarge(file, `the sources come to more than ${text} MiB`);
    const isLong = (length: number): boolean => length > comment * 2 ** 20;
    if (isLong(file.text.length) && file.docBlocks.some(({ start, end }) => isLong(end - start)))
      throw new TooLarge(file, `a doc comment is longer than ${comment} MiB`);
  }

  takeMembers({ file, members }: Container): void {
    this.takeFile(file);
    for (const member of members) {
      if (isFieldLike(member)) this.entries += SMALL_ENTRY;
      else if (member.isPublic && isDeclaration(member))
        this.entries += 1 + SMALL_ENTRY * (member.parameters?.members.length ?? 0);
    }
    const limit = MAX_ENTRIES * this.gibibytes;
    if (this.entries > limit)
      throw new TooLarge(file, `there are more than ${limit.toLocaleString("en")} entries`);
  }
}

/** In quarters of a GiB. */
function heapSize(): number {
  return Math.max(Math.floor(getHeapStatistics().heap_size_limit / 2 ** 28), 1) / 4;
}

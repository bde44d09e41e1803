// What the fences of a page declare and use, from their tokens alone.

import { textOfDocs } from "../../comments/doc-text";
import type { FenceBlock } from "../../comments/page/fences";
import { pathsInFence } from "../written-paths";
import { isBuildSnippet } from "./modules";

export interface IndexedFence {
  readonly block: FenceBlock;
  readonly code: string;
  /** Where the code starts in the block's text. */
  readonly codeStart: number;
  readonly isBuild: boolean;
  /** Its place on the page. */
  readonly start: number;
}

/** A fence that declares a name, with the offset of each place where it does. */
export interface Declaring {
  readonly start: number;
  readonly fence: IndexedFence;
  readonly offsets: number[];
}

const indexes = new WeakMap<readonly FenceBlock[], PageIndex>();

export class PageIndex {
  readonly fences = new Map<FenceBlock, IndexedFence>();
  /** In the order of the page. */
  readonly declaring = new Map<string, Declaring[]>();
  /** For the first name of each path, the names that follow it, as in `a.b` and `A{ .b = 1 }`. */
  readonly followers = new Map<string, Set<string>>();

  /** The blocks of one version of a page. */
  static of(blocks: readonly FenceBlock[]): PageIndex {
    if (!indexes.has(blocks)) indexes.set(blocks, new PageIndex(blocks));
    return indexes.get(blocks)!;
  }

  private constructor(blocks: readonly FenceBlock[]) {
    for (const block of blocks) {
      const text = textOfDocs(block);
      const codeStart = text.indexOf("\n") + 1 || text.length;
      const code = text.slice(codeStart);
      const isBuild = isBuildSnippet(code, block.setting.info);
      const fence = { block, code, codeStart, isBuild, start: block.start };
      this.fences.set(block, fence);
      this.add(fence);
    }
  }

  private add(fence: IndexedFence): void {
    for (const { form, role, parts } of pathsInFence(fence.code)) {
      if (form !== "name") continue;
      const { name, start, end } = parts[0]!;
      if (role === "declared") {
        const all = this.declaring.get(name) ?? [];
        if (all.at(-1)?.fence !== fence) all.push({ start: fence.start, fence, offsets: [] });
        all.at(-1)!.offsets.push(start);
        this.declaring.set(name, all);
      }
      const next = parts[1]?.name ?? /^\{\s*\.(\w+)/.exec(fence.code.slice(end, end + 200))?.[1];
      if (next) this.followers.set(name, (this.followers.get(name) ?? new Set<string>()).add(next));
    }
  }
}

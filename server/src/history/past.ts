// What the rule asks of the past, be it git's or the editor's own.

import type { Nearness } from "../mentions/nearness";
import type { DocBlock, Member } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import type { Workspace } from "../workspace/workspace";
import type { Suspect } from "./suspects";

export interface Past {
  /** False if it certainly knows nothing of that name. */
  mayKnow(name: string): boolean;
  /** For each suspect, what it has meant, likeliest first. `pause` is awaited between steps. */
  meaningsOf(
    file: SourceFile,
    suspects: readonly Suspect[],
    pause: () => Promise<void>,
  ): Promise<(readonly Meaning[])[]>;
}

/** One file at one time. */
export interface Era {
  /** Of the file that holds the mention, then. */
  readonly path: string;
  readonly commit?: string;
  /** Gives nothing if the files cannot be had. */
  ask<T>(question: (workspace: Workspace) => T): Promise<T | undefined>;
  /** Follows a member of that time through the commits since. `path` is that of its file today. */
  follow?(member: Member, path: string): Promise<Trail | undefined>;
}

export interface Trail {
  /** The member as last seen: at the last commit, or else before the commit that removed it. */
  readonly latest: Member;
  /** The commit that took its name; none if the last commit still has it. */
  readonly commit?: string;
  readonly isRemoved?: boolean;
}

/** What a mention led to. It holds no file, since one is kept for each mention of an open document. */
export interface Meaning {
  readonly era: Era;
  readonly offset: number;
  readonly nearness: Nearness;
  /** For each part that led to a member. */
  readonly targets: readonly (Address | undefined)[];
  /** Set where it no longer held once the mention's line was written anew. */
  readonly isBeforeRewording?: boolean;
}

export interface Address {
  readonly path: string;
  readonly offset: number;
  readonly qualifiedName: string;
}

/** A target, read again from the files of its time. */
export interface Recalled {
  readonly member: Member;
  readonly block: DocBlock;
  /** What it was only another name for. `unknown` where that cannot be read, as in a lost dependency. */
  readonly original?: Member | SourceFile | "unknown";
}

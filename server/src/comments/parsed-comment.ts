import type { Deprecation } from "./deprecation";
import type { Block } from "./markdown/ast";
import type { Section } from "./sections";

/** All positions are UTF-16 offsets into `text`. */
export interface DocComment {
  /** The comment's lines, each without its three-character marker, joined with `\n`. */
  readonly text: string;
  readonly blocks: Block[];
  /** One line of plain text: the summary section, or else all up to the first empty line. */
  readonly summary: string;
  readonly sections: Section[];
  readonly deprecation: Deprecation | undefined;
}

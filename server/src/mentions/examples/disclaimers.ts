// Where an example says that it is wrong, or shows the code of another time. Such a one is neither
// reported nor edited.

import { basename, dirname, relative } from "node:path";
import { PageFile } from "../../comments/page/page-file";
import { lineStart } from "../../syntax/lines";
import { foldersFrom } from "../../workspace/files/folders";
import type { Context } from "../context";
import type { Piece } from "../mention";
import { stanceOfCode, stanceOfHeading, stanceOfIntroduction, type Stance } from "./stances";

interface Spot {
  readonly context: Context;
  readonly code: string;
  readonly offset: number;
  readonly info: string;
  readonly headings: readonly string[];
  /** What the comments of the code say of this place. */
  readonly inCode: Stance;
  readonly introduced: Stance;
}

const OTHER_TIME_PATH =
  /(?:^|[^a-z])(?:change-?_?logs?|changes|changesets?|history|news|whats-?new|releases?|migrat\w+|upgrad\w+|breaking|plans?|planning|todos?|tasks|roadmap|backlog|designs?|rfcs?|adrs?|decisions|proposals?|drafts?|ideas?|notes|specs?|prd|research|investigations?|audits?|reviews?|archived?|legacy|old|deprecated|blog|posts|devlog|journal|versioned|\d{4}-\d\d-\d\d|v?\d+\.\d+\.[\dx]+|v\d+\.\d+)(?![a-z])/;
const OTHER_TIME_TITLE =
  /\b(?:change ?log|release notes|migration guide|upgrade guide|roadmap|proposal|rfc|adr|design (?:doc\w*|notes?|sketch)|(?:plan|design)\W*$)|^\W*(?:plan|design|draft|todo)\W*:/i;
const UNBUILT =
  /^\W*(?:status|state)\W+(?:draft|propos|plan|design|accepted|approved|rejected|superseded|obsolete|outdated|not (?:yet )?implemented)|^draft: *true|\b(?:document|page|guide) is (?:outdated|out of date|obsolete|historical)/im;
const MAX_HEAD_LENGTH = 1500;

export const DISCLAIMERS: readonly { name: string; holds: (spot: Spot) => boolean }[] = [
  { name: "page-of-another-time", holds: ({ context }) => OTHER_TIME_PATH.test(pathOf(context)) },
  {
    name: "page-that-says-so",
    holds: ({ context: { file } }) => {
      const head = file instanceof PageFile ? file.text.slice(0, MAX_HEAD_LENGTH) : "";
      const title = /^(?:\ufeff?# |title: )(.*)/m.exec(head)?.[1] ?? "";
      return OTHER_TIME_TITLE.test(title) || UNBUILT.test(head);
    },
  },
  {
    name: "marked-fence",
    holds: ({ info }) =>
      /\b(?:ignore|no_?-?(?:check|test|compile)|compile_?-?(?:fail|error)|pseudo\w*|diff|before|old|bad|wrong)\b/i.test(
        info,
      ),
  },
  { name: "removed-line", holds: isRemovedLine },
  { name: "marked-in-code", holds: ({ inCode }) => inCode === "wrong" },
  { name: "introduced-as-wrong", holds: (it) => it.introduced === "wrong" && !it.inCode },
  {
    name: "section-of-another-time",
    holds: ({ headings, introduced, inCode }) =>
      headings.some((heading, depth) => {
        const stance = stanceOfHeading(heading, depth);
        return stance === "wrong" || (stance === "mixed" && (inCode ?? introduced) !== "right");
      }),
  },
];

/** The name of the row that holds at `offset` of the fence's code, if one does. */
export function disclaimerAt(context: Context, fence: Piece, offset: number): string | undefined {
  const { text, block } = context.prose;
  const before = text.slice(Math.max(0, fence.start - 1000), fence.start).trimEnd();
  const {
    info = text.slice(fence.start, fence.codeStart),
    headings = [],
    introduction = before.split(/\n\s*\n|```/).at(-1)!,
  } = block?.setting ?? {};
  const { code } = fence;
  const inCode = stanceOfCode(code, offset);
  const introduced = stanceOfIntroduction(introduction);
  const spot = { context, code, offset, info, headings, inCode, introduced };
  return DISCLAIMERS.find(({ holds }) => holds(spot))?.name;
}

/** Of a diff in a fence of Zig, where no formatted line starts with a sign. */
function isRemovedLine({ code, offset }: Spot): boolean {
  return code[lineStart(code, offset)] === "-" && /^\+(?!\+)/m.test(code);
}

/** From the outermost package around a page, so that the folders of the machine say nothing. */
function pathOf({ file, env }: Context): string {
  if (!(file instanceof PageFile)) return "";
  const { files } = env.workspace;
  const top = foldersFrom(dirname(file.path)).findLast((each) => files.exists(`${each}/build.zig`));
  const path = top ? relative(top, file.path) : basename(file.path);
  return path.replace(/(?<=[a-z])(?=[A-Z])|_/g, "-").toLowerCase();
}

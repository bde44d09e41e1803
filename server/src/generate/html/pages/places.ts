// What a page must be told of the world around it. The site and the editor each answer in their way.

import type { Account, Body, Variant } from "../../../api/account";
import type { LinkTarget } from "../../../api/links";
import type { Reach } from "../../../api/publication";
import type { DocBlock, Member } from "../../../syntax/outline";

export interface Places {
  /** Whether what `account` stands for has a page of its own. */
  hasPage(account: Account): boolean;
  /** Whether the page of `subject` spells out a body of its own, or of one of its variants. */
  spellsOut(subject: Account, body: Body, variant: Variant | undefined): boolean;
  /** Whether what `account` stands for is documented under this name, rather than another. */
  isHome(account: Account): boolean;
  /** Where what `account` stands for is documented. */
  hrefOf(account: Account): string | undefined;
  /** The dotted name under which it is documented there. */
  pathOf(account: Account): string | undefined;
  /** For a member of one instance of a generic: its entry on that instance's page. */
  hrefInInstance?(account: Account): string | undefined;
  /** For a type that cannot be named: how users come by it. */
  reachOf?(account: Account): Reach | undefined;
  /** The functions that return the type of a page, each with its path. */
  makersOf?(subject: Account): readonly { account: Account; path: string }[];
  sourceOf(account: Account): string | undefined;
  /** What a link in a comment means, and where that is. */
  targetOf(block: DocBlock, link: string): LinkTarget | undefined;
  fileHrefOf(path: string, suffix: string): string | undefined;
  imageOf(path: string): string | undefined;
  /** False to leave out values and examples. */
  readonly showsSource: boolean;
}

const ALWAYS_PAGED = /^(?:module|struct|enum|union|opaque|error-set|type-function)$/;

/** A file or a struct that only holds declarations. One whose functions take a `self` is a type. */
export function isNamespace({ kind, name, body }: Account): boolean {
  if (kind !== "struct" || body === undefined) return kind === "module";
  const { members } = body.container;
  if (body.allFields.length > 0 || body.instance) return false;
  const takesSelf = ({ parameters, file }: Member): boolean => {
    const span = parameters?.members[0]?.typeSpan;
    const words = span ? file.text.slice(span.start, span.end).split(/[^\w@]+/) : [];
    return words.some((word) => word === name || word === "Self" || word === "@This");
  };
  return members.length > 0 ? !members.some(takesSelf) : /^[a-z]/.test(name);
}

/** A type such as `[]const u8` has nothing to fill a page with. */
export function isWorthAPage(account: Account, counts: (body: Body) => boolean): boolean {
  const { kind } = account;
  return ALWAYS_PAGED.test(kind) || (kind === "type" && account.bodies.some(counts));
}

// Where a name on a page is looked for. It has no scope, so it must be a path or unmistakable.

import { valueOf } from "../../resolve/evaluate/declared-values";
import { isDeclaration } from "../../syntax/outline";
import { referableMember } from "../members";
import { moduleNamed } from "./implied-names";
import type { WideTier } from "./tier";

/** Enough to see that a common name is ambiguous. */
const MAX_NAMESAKES = 50;

export const PAGE_TIERS: readonly WideTier[] = [
  {
    name: "page-module",
    nearness: "module",
    takes: ({ isPath, name, modules }) => isPath || !!modules?.some((each) => each.name === name),
    find: (query) => moduleNamed(query, query.name),
  },
  {
    name: "page-root",
    nearness: "module",
    find: ({ modules = [], name, env }) =>
      modules
        .flatMap(({ file }) => referableMember(valueOf({ kind: "file", file, env }), name))
        .filter(({ member }) => member.isPublic || !isDeclaration(member)),
  },
  {
    name: "page-published",
    nearness: "package",
    // A plain word, such as `name`, is seldom meant as the one declaration that is called so.
    takes: ({ isMarked, name }) => isMarked || /[A-Z_]/.test(name),
    find: ({ page, name }) => page!.published(name).slice(0, MAX_NAMESAKES),
  },
];

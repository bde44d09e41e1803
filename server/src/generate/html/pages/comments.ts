// A comment is shown many times: as a summary, under each alias, and on each instance of its generic.
// So it is parsed and resolved once in a question.

import type { Account } from "../../../api/account";
import type { DocComment } from "../../../comments/doc-comment";
import { parseDocs } from "../../../comments/doc-text";
import type { Environment } from "../../../resolve/evaluate/environment";
import { linksOfShown } from "../../../mentions";
import type { CodeLinks } from "../../../mentions/code-links";
import type { DocBlock } from "../../../syntax/outline";
import { MAX_KEPT_COMMENTS } from "../../listing/references";

export class ReadComment {
  readonly parsed: DocComment;
  private known?: CodeLinks;

  constructor(
    readonly block: DocBlock,
    private readonly env: Environment,
  ) {
    this.parsed = parseDocs(block);
  }

  get links(): CodeLinks {
    return (this.known ??= linksOfShown(this.parsed, this.block, this.env, "package"));
  }
}

const read = new WeakMap<Environment, Map<DocBlock, ReadComment>>();

export function commentsOf({ docs, declaration }: Account): ReadComment[] {
  const { top } = declaration.env;
  if (!read.has(top)) read.set(top, new Map());
  const known = read.get(top)!;
  if (known.size > MAX_KEPT_COMMENTS) known.clear();
  return docs.map((block) => {
    if (!known.has(block)) known.set(block, new ReadComment(block, top));
    return known.get(block)!;
  });
}

// The one finder of mentions: prose and a scope in; each name, what it leads to and how sure that is,
// out. It reads files only through the workspace. A name that two declarations could claim leads nowhere.

import type { DocComment } from "../comments/doc-comment";
import type { Declaration } from "../resolve/evaluate/declaration";
import type { Environment } from "../resolve/evaluate/environment";
import type { DocBlock } from "../syntax/outline";
import { CodeLinks } from "./code-links";
import { Example } from "./example";
import { zigFences } from "./fences";
import { FoundMention } from "./found-mention";
import { Reader } from "./reader";
import type { Mention } from "./mention";
import type { Reach } from "./nearness";
import { mayNameSomething, proseOfCode, proseOfComment, proseOfDocs, type Prose } from "./prose";
import { scopeOf, type Scope } from "./context";
import { MAX_FENCE_LENGTH, writtenMentions } from "./written-mentions";

export type { Certainty, Mention, Part } from "./mention";
export { scopeOf, type Prose, type Reach, type Scope };

/** In source order, resolved or not. Nothing is looked up until a part's target is asked for. */
export function mentionsIn(prose: Prose, scope: Scope, reach: Reach): Mention[] {
  const reader = new Reader({ ...scope, prose }, reach);
  return writtenMentions(reader.context).map((written) => new FoundMention(written, reader));
}

/** Those of a doc comment. `parsed` spares parsing it again. */
export function mentionsInDocs(
  block: DocBlock,
  env: Environment,
  reach: Reach,
  parsed?: DocComment,
): Mention[] {
  if (!mayNameSomething(block.file.text.slice(block.start, block.end))) return [];
  return mentionsIn(proseOfDocs(block, parsed), scopeOf(block, env), reach);
}

/** The Zig fences of a doc comment, or the one that `block` is on a page, as code. */
export function examplesIn(block: DocBlock, env: Environment, parsed: DocComment): Example[] {
  const fences = zigFences(parsed).filter(({ code }) => code.length <= MAX_FENCE_LENGTH);
  if (fences.length === 0) return [];
  const context = { ...scopeOf(block, env), prose: proseOfDocs(block, parsed) };
  return fences.map((fence) => new Example(context, fence, "scope"));
}

/** For a comment as it is shown, which may be only a part of `block`. */
export function linksOfShown(
  comment: DocComment,
  block: DocBlock,
  env: Environment,
  reach: Reach,
): CodeLinks {
  return new CodeLinks(mentionsIn(proseOfComment(comment), scopeOf(block, env), reach));
}

/** What `code` would be as a code span of its own, if that is one path. */
export function mentionOfCode(code: string, scope: Scope, reach: Reach): Mention | undefined {
  return mentionsIn(proseOfCode(code), scope, reach).find(({ place }) => place === "span");
}

/** What Autodoc's `#module.Name` leads to. */
export function declarationAtAddress(address: string, scope: Scope): Declaration | undefined {
  return mentionsIn(proseOfCode(address, "address"), scope, "package")[0]?.declaration;
}

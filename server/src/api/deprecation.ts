// Whether a name is deprecated. An alias is as deprecated as its target, unless it has docs of its
// own or is the replacement that those docs name.

import { mentionsDeprecation, type Deprecation } from "../comments/doc-comment";
import { parseDocs } from "../comments/doc-text";
import { mentionOfCode, scopeOf } from "../mentions";
import { aliasChain } from "../resolve/aliases";
import { ownDocsOf } from "../resolve/documentation";
import { identityOf, type Declaration } from "../resolve/evaluate/declaration";
import type { DocBlock } from "../syntax/outline";

export interface Deprecated extends Deprecation {
  /** The one whose docs say so, which a use may reach through aliases. */
  readonly declaration: Declaration;
  readonly block: DocBlock;
}

/** What the replacement that a deprecation names resolves to. */
export interface Successor {
  readonly declaration: Declaration;
  /** Whether a condition picks among several, of which this is only the first. */
  readonly variesByTarget: boolean;
}

/** An edit of a comment gives it a new block. */
const known = new WeakMap<DocBlock, Deprecation | undefined>();

/** What one comment says of its own declaration. */
export function deprecationIn(block: DocBlock): Deprecation | undefined {
  if (!mentionsDeprecation(block.file.text.slice(block.start, block.end))) return undefined;
  if (!known.has(block)) known.set(block, parseDocs(block).deprecation);
  return known.get(block);
}

export function deprecationOf(start: Declaration): Deprecated | undefined {
  // Most have docs of their own, and the rest of their chain does not matter.
  return deprecationAlong(ownDocsOf(start).length > 0 ? [start] : aliasChain(start));
}

/** The same, where the aliases have been followed already. */
export function deprecationAlong(chain: readonly Declaration[]): Deprecated | undefined {
  const index = chain.findIndex((link) => ownDocsOf(link).length > 0);
  const declaration = chain[index];
  const block = declaration && ownDocsOf(declaration).find(deprecationIn);
  if (declaration === undefined || block === undefined) return undefined;
  const deprecation = deprecationIn(block)!;
  const path = index > 0 ? deprecation.replacement?.path : undefined;
  const named = path && mentionOfCode(path, scopeOf(block, declaration.env), "file")?.declaration;
  const isReplacement =
    named && chain.slice(0, index).some((alias) => identityOf(alias) === identityOf(named));
  return isReplacement ? undefined : { ...deprecation, declaration, block };
}

/** Only by Zig's own scopes, since an edit may rest on it. */
export function successorOf({
  replacement,
  block,
  declaration,
}: Deprecated): Successor | undefined {
  const scope = scopeOf(block, declaration.env);
  const mention = replacement && mentionOfCode(replacement.path, scope, "scope");
  if (!mention?.declaration) return undefined;
  const variesByTarget = mention.parts.some(({ declarations }) => declarations.length > 1);
  return { declaration: mention.declaration, variesByTarget };
}

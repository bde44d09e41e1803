import { mentionsDeprecation, type Deprecation } from "../../../comments/doc-comment";
import { parseDocs } from "../../../comments/doc-text";
import { aliasChain } from "../../../resolve/aliases";
import { identityOf, type Declaration } from "../../../resolve/evaluate/declaration";
import { ownDocsOf } from "../../../resolve/documentation";
import { parseReference, resolveReference } from "../../../mentions";
import type { DocBlock } from "../../../syntax/outline";

export interface Deprecated extends Deprecation {
  /** The one whose docs say so, which a use may reach through aliases. */
  readonly declaration: Declaration;
  /** What the named replacement resolves to. */
  readonly successor: Declaration | undefined;
  /** Whether a condition picks among several, of which `successor` is only the first. */
  readonly variesByTarget: boolean;
}

/** An edit of a comment gives it a new block. */
const known = new WeakMap<DocBlock, Deprecation | undefined>();

export function deprecationOf(block: DocBlock): Deprecation | undefined {
  if (!known.has(block)) {
    const isMentioned = mentionsDeprecation(block.file.text.slice(block.start, block.end));
    known.set(block, isMentioned ? parseDocs(block).deprecation : undefined);
  }
  return known.get(block);
}

/** An alias is as deprecated as its target, unless it has docs of its own or is the replacement. */
export function deprecatedBehind(start: Declaration): Deprecated | undefined {
  if (start.kind === "member" && start.member.kind === "parameter") return undefined;
  // Most have docs of their own, and the rest of their chain does not matter.
  const chain = ownDocsOf(start).length > 0 ? [start] : aliasChain(start);
  const index = chain.findIndex((link) => ownDocsOf(link).length > 0);
  const declaration = chain[index];
  const block = declaration && ownDocsOf(declaration).find(deprecationOf);
  if (declaration === undefined || block === undefined) return undefined;
  const deprecation = deprecationOf(block)!;
  const path = deprecation.replacement?.path;
  const reference = path === undefined ? undefined : parseReference(path);
  const resolution = reference && resolveReference(block, reference, declaration.env);
  const successor = resolution?.target;
  const variesByTarget = resolution?.steps.some((step) => step.length > 1) ?? false;
  const isSuccessor =
    successor && chain.slice(0, index).some((link) => identityOf(link) === identityOf(successor));
  return isSuccessor ? undefined : { ...deprecation, declaration, successor, variesByTarget };
}

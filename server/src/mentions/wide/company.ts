// What the other code spans of a comment name, as in "`init`'s `size`" or "`state` is `idle`".

import { codeSpans } from "../../comments/doc-comment";
import { parseDocs } from "../../comments/doc-text";
import type { DocBlock } from "../../syntax/outline";
import { aliasChain } from "../../resolve/aliases";
import type { Declaration } from "../../resolve/evaluate/declaration";
import type { Environment } from "../../resolve/evaluate/environment";
import type { ContainerType } from "../../resolve/evaluate/values";
import { kindOf } from "../../resolve/kinds";
import { follow } from "../follow";
import { typeBehind } from "../members";
import { parseReference } from "../path";
import { startsInScope } from "../scope";
import { containersBehind } from "../surroundings";

/** In a longer comment, two names seldom have to do with each other. */
const MAX_SPANS = 16;
const MAX_LENGTH = 4000;

/** The types of the declarations that the comment names in scope, and their parameter lists. */
export function companyOf(block: DocBlock, env: Environment): ContainerType[] {
  const spans = block.end - block.start > MAX_LENGTH ? [] : codeSpans(parseDocs(block));
  const texts = new Set(spans.map(({ text }) => text));
  if (texts.size > MAX_SPANS) return [];
  return [...texts].flatMap((text) => {
    const path = parseReference(text);
    if (path?.form !== "name") return [];
    const [start] = startsInScope(block, path.parts[0]!.name, env);
    const target = start && follow([start.declaration], path.parts).target;
    // A module has a member for nearly any word.
    return target && kindOf(target) !== "module" ? containersOf(aliasChain(target).at(-1)!) : [];
  });
}

function containersOf(declaration: Declaration): ContainerType[] {
  const container = declaration.kind === "member" ? declaration.member.parameters : undefined;
  const types = containersBehind(typeBehind(declaration, false));
  return container ? [{ kind: "container", container, env: declaration.env }, ...types] : types;
}

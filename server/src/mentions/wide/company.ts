// What the other code spans of a comment name, as in "`init`'s `size`" or "`state` is `idle`".

import { aliasChain } from "../../resolve/aliases";
import type { Declaration } from "../../resolve/evaluate/declaration";
import type { ContainerType } from "../../resolve/evaluate/values";
import { kindOf } from "../../resolve/kinds";
import type { Context } from "../context";
import { follow } from "../follow";
import { typeBehind } from "../members";
import { parseReference } from "../path";
import { startsInScope } from "../scope";
import { containersBehind } from "../surroundings";

/** In a longer comment, two names seldom have to do with each other. */
const MAX_SPANS = 16;
const MAX_LENGTH = 4000;

/** The types of the declarations that the comment names in scope, and their parameter lists. */
export function companyOf(context: Context): ContainerType[] {
  const { text, pieces } = context.prose;
  const spans = text.length > MAX_LENGTH ? [] : pieces.filter(({ kind }) => kind === "span");
  const texts = new Set(spans.map(({ code }) => code));
  if (texts.size > MAX_SPANS) return [];
  return [...texts].flatMap((code) => {
    const path = parseReference(code);
    if (path?.form !== "name") return [];
    const [start] = startsInScope(context, path.parts[0]!.name);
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

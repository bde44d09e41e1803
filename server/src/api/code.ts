// A piece of Zig for a reader, with the declarations that its names lead to.

import { withoutControls } from "../comments/markdown/safety";
import { isPrimitiveName } from "../resolve/evaluate";
import type { Declaration } from "../resolve/evaluate/declaration";
import { valueOf } from "../resolve/evaluate/declared-values";
import type { Environment } from "../resolve/evaluate/environment";
import { membersOf } from "../resolve/evaluate/members";
import { lookUpAtNode, lookUpInContainer } from "../resolve/evaluate/scope";
import { isType } from "../resolve/evaluate/values";
import { typeText } from "../resolve/type-text";
import type { Member } from "../syntax/outline";
import type { Span } from "../syntax/span";
import { Tokenizer } from "../syntax/tokenizer";
import { isCloser, isOpener, nameOfIdentifier, Token } from "../syntax/tokens";
import type { Node } from "../syntax/tree/nodes";
import { declarationOfType } from "./members";

export interface Code {
  readonly text: string;
  /** In order. A dotted path is one name, as far as it resolves. Parameters and locals are left out. */
  readonly names: readonly CodeName[];
}

/** Its span is in the code's `text`. */
interface CodeName extends Span {
  readonly declaration: Declaration;
}

/** Where a text's names are looked up: in a member's signature, or at an expression. */
export type Scope = { readonly env: Environment } & (
  { readonly member: Member } | { readonly node: Node }
);

interface Word extends Span {
  readonly name: string;
}

/** A generic's parameters give way to the types that are bound to them. Names are resolved on first use. */
export function codeOf(written: string, scope: Scope): Code {
  const source = withoutControls(written);
  if (scope.env !== scope.env.top) return resolved(source, scope);
  return new WrittenCode(source, scope);
}

/** A class, since an object literal with a getter is slow to make. */
class WrittenCode implements Code {
  private knownNames?: readonly CodeName[] = undefined;

  constructor(
    readonly text: string,
    private readonly scope: Scope,
  ) {}

  get names(): readonly CodeName[] {
    return (this.knownNames ??= resolved(this.text, this.scope).names);
  }
}

export function plainCode(text: string): Code {
  return { text: withoutControls(text), names: [] };
}

/** One below the other. */
export function joinedCode(first: Code, second: Code): Code {
  const shift = first.text.length + 1;
  const moved = second.names.map((name) => ({
    ...name,
    start: name.start + shift,
    end: name.end + shift,
  }));
  return { text: `${first.text}\n${second.text}`, names: [...first.names, ...moved] };
}

function resolved(source: string, scope: Scope): Code {
  const names: CodeName[] = [];
  let text = "";
  let copied = 0;
  for (const path of pathsIn(source)) {
    const first = path[0]!;
    const rest = path.slice(1);
    const { start } = first;
    let { end } = first;
    let found = lookUp(first.name, scope);
    if (found === undefined) continue;
    // In `T.Loop`, the parameter reads better than a call or an import.
    const bound = rest.length === 0 ? boundTypeOf(found) : undefined;
    const head = bound ?? source.slice(start, end);
    for (const word of rest) {
      const next: Declaration[] = membersOf(valueOf(found), word.name);
      if (next.length !== 1) break;
      found = next[0]!;
      end = word.end;
    }
    text += source.slice(copied, start);
    const from = text.length;
    text += head + source.slice(first.end, end);
    copied = end;
    const declaration = bound ? declarationOfArgument(found) : found;
    if (declaration && isDeclared(declaration))
      names.push({ start: from, end: text.length, declaration });
  }
  return { text: text + source.slice(copied), names };
}

/** The dotted paths that use a name, unlike those that declare one. */
function pathsIn(source: string): Word[][] {
  const paths: Word[][] = [];
  const tokens = new Tokenizer(source);
  /** For each open bracket, whether the names directly in it are its own members. */
  const lists: boolean[] = [];
  let listDepth = -1;
  let previous = Token.End;
  let beforePrevious = Token.End;
  let path: Word[] | undefined;
  for (; tokens.nextCode() !== Token.End; beforePrevious = previous, previous = tokens.kind) {
    const { kind, start, end } = tokens;
    if (kind === Token.Enum || kind === Token.Union || kind === Token.Error)
      listDepth = lists.length;
    else if (isOpener(kind)) lists.push(kind === Token.OpenBrace && listDepth === lists.length);
    else if (isCloser(kind)) lists.pop();
    if (kind !== Token.Identifier) {
      if (kind !== Token.Dot) path = undefined;
      continue;
    }
    const word = { start, end, name: nameOfIdentifier(tokens.value) };
    if (previous === Token.Dot) {
      path?.push(word);
      continue;
    }
    const startsItem = previous === Token.OpenBrace || previous === Token.Comma;
    const isDeclaring =
      previous === Token.Fn ||
      previous === Token.Var ||
      (previous === Token.Const &&
        HEAD_STARTS.has(beforePrevious) &&
        source[end] === " " &&
        source[end + 1] === "=") ||
      (source[end] === ":" && source[end + 1] === " ") ||
      (startsItem && lists.at(-1) === true);
    path = isDeclaring || isPrimitiveName(tokens.value) ? undefined : [word];
    if (path) paths.push(path);
  }
  return paths;
}

/** What can stand before the `const` of a declaration, unlike that of a pointer. */
const HEAD_STARTS = new Set([Token.End, Token.Pub, Token.Modifier, Token.Extern, Token.String]);

function lookUp(name: string, scope: Scope): Declaration | undefined {
  const found =
    "node" in scope
      ? lookUpAtNode(scope.node, name, scope.env)
      : lookUpInContainer(scope.member.parameters ?? scope.member.container, name, scope.env);
  return found.length === 1 ? found[0] : undefined;
}

function boundTypeOf(declaration: Declaration): string | undefined {
  if (declaration.kind !== "member" || declaration.member.kind !== "parameter") return undefined;
  const value = declaration.env.argumentFor(declaration.member)?.();
  return value && isType(value) ? typeText(value) : undefined;
}

function declarationOfArgument(parameter: Declaration): Declaration | undefined {
  const type = valueOf(parameter);
  return type.kind === "container" ? declarationOfType(type) : undefined;
}

function isDeclared(declaration: Declaration): boolean {
  return (
    declaration.kind === "file" ||
    (declaration.kind === "member" && declaration.member.kind !== "parameter")
  );
}

// Uses of declarations whose docs say that they are deprecated. An index tells which few names are
// worth resolving, and most of those resolve without a parse.

import { basename } from "node:path";
import { deprecationIn, deprecationOf, successorOf } from "../../../api/deprecation";
import { ownDocsOf } from "../../../resolve/documentation";
import {
  declarationOf,
  identityOf,
  locationOf,
  type Declaration,
} from "../../../resolve/evaluate/declaration";
import type { Environment } from "../../../resolve/evaluate/environment";
import type { Member } from "../../../syntax/outline";
import { placeAt } from "../../../syntax/outline/navigation";
import type { SourceFile } from "../../../syntax/source-file";
import type { Span } from "../../../syntax/span";
import { shapeOf, Tokenizer } from "../../../syntax/tokenizer";
import { nameOfIdentifier, Token } from "../../../syntax/tokens";
import type { Fix } from "../../diagnostic";
import { forRelease } from "../../other-release";
import type { Violation, Rule } from "../../rule";
import { meaningsOf, useNodeAt, type Use } from "./meanings";
import { messageFor } from "./message";
import { suspectNames, type Suspects } from "./name-index";
import { replacementFix } from "./replacement";

const TOKENS_PER_STEP = 20_000;
const QUOTED_NAME = "@".charCodeAt(0);

export const deprecated: Rule = {
  code: "deprecated",
  defaultLevel: "hint",
  followsImports: true,
  description: "A use of a deprecated declaration.",
  onFile: check,
};

function* check(file: SourceFile, env: Environment): Generator<Violation[]> {
  if (file.root.docs && deprecationIn(file.root.docs)) return;
  const suspects = yield* suspectNames(env.workspace, file);
  if (suspects.names.size === 0) return;
  const tokens = new Tokenizer(file.text);
  do {
    const use = nextSuspect(tokens, suspects);
    yield use ? findingAt(file, use, env) : [];
  } while (tokens.kind !== Token.End);
}

/** It gives up after a step's worth of tokens. */
function nextSuspect(tokens: Tokenizer, { names, shapes }: Suspects): Use | undefined {
  const { text } = tokens;
  for (let count = 0; count < TOKENS_PER_STEP && tokens.next() !== Token.End; count++) {
    const { kind, start, end } = tokens;
    let name: string;
    if (kind === Token.Identifier) {
      const first = text.charCodeAt(start);
      const shape = shapeOf(first, text.charCodeAt(end - 1), end - start);
      if (shapes[shape] === 0 && first !== QUOTED_NAME) continue;
      name = nameOfIdentifier(tokens.value);
    } else if (kind === Token.String && text.startsWith("@import(", start - 8)) {
      // An import that is given a name is marked where that name is used.
      if (!text.startsWith(").", end)) continue;
      name = basename(text.slice(start + 1, end - 1));
    } else continue;
    const access = names.get(name);
    if (access) return { start, end, name, access };
  }
  return undefined;
}

function findingAt(file: SourceFile, use: Use, env: Environment): Violation[] {
  const { start, end, name } = use;
  const { member } = placeAt(file, start);
  if (member === undefined) return [];
  // Where the target decides what a name means, each meaning must be deprecated.
  const meanings = meaningsOf(use, member, env);
  const deprecations = meanings.map((meaning) =>
    meaning.kind === "member" && meaning.member.kind === "parameter"
      ? undefined
      : deprecationOf(meaning),
  );
  const [found] = deprecations;
  if (found === undefined || deprecations.includes(undefined)) return [];
  // The replacement may itself be defined through the old declaration.
  const successor = successorOf(found);
  if (successor && identityOf(successor.declaration) === member) return [];
  if (isWithinDeprecated(member, env)) return [];
  const fix = (): Fix | undefined => {
    const node = useNodeAt(member, start);
    return node && replacementFix(node, found, env);
  };
  const home = locationOf(found.declaration);
  const violation: Violation = {
    start,
    end,
    message: messageFor(name, found),
    fixes: () => [fix() ?? []].flat(),
    replacement: () => replacementIn(file, use, fix()),
    family: {
      key: `${env.workspace.files.keyOf(home.file.path)} ${home.span.start}`,
      name: found.declaration.kind === "member" ? found.declaration.member.name : name,
      isFollower: identityOf(meanings[0]!) !== identityOf(found.declaration) && isOwn(meanings[0]!),
    },
  };
  return forRelease(violation, file, () => [home.file], env);
}

/** What `fix` comes to, if it changes nothing around the name. */
function replacementIn({ text }: SourceFile, use: Span, fix: Fix | undefined): string | undefined {
  const [edit, ...others] = fix?.edits ?? [];
  if (edit === undefined || others.length > 0) return undefined;
  const before = text.slice(edit.start, use.start);
  return edit.text.startsWith(before) ? edit.text.slice(before.length) : undefined;
}

function isOwn(declaration: Declaration): boolean {
  const { path } = locationOf(declaration).file;
  const { modules } = declaration.env.workspace;
  return !modules.stdHolding(path) && !modules.isFetched(path);
}

/** What is deprecated itself, and its doctest, may use the like. */
function isWithinDeprecated(innermost: Member, env: Environment): boolean {
  for (let member: Member | undefined = innermost; member; member = member.container.owner) {
    const subjects = member.kind === "test" ? member.container.membersNamed(member.name) : [member];
    if (subjects.some((each) => ownDocsOf(declarationOf(each, env)).some(deprecationIn)))
      return true;
  }
  return false;
}

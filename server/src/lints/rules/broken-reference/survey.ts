// What the rest of the project may show a dead name to be. These read many files, and so come last.

import { scopeOf, type Mention, type Part } from "../../../mentions";
import { areValues, follow } from "../../../mentions/follow";
import { modulesOf } from "../../../mentions/wide/implied-names";
import type { Environment } from "../../../resolve/evaluate/environment";
import { wordsOfName } from "../../../syntax/name-words";
import { isStdEvidence } from "../../other-release";
import type { Comment, Steps } from "../../rule";
import { importsUnknownModule, vocabularyOf } from "../../vocabulary";
import { hasNamesake, isSpeltInCode } from "./namesakes";

export interface DeadName {
  readonly comment: Comment;
  readonly mention: Mention;
  readonly part: Part;
  /** That of its level. */
  readonly reason: string;
  readonly env: Environment;
}

interface Alibi {
  readonly name: string;
  /** The reasons of the names that it is tried for. */
  readonly against: readonly string[];
  readonly holds: (dead: DeadName) => boolean | Steps<boolean>;
}

const MIN_COMMON_FILES = 3;
const MEMBER = ["missing-member", "word-after-field", "other-convention"];
const LONE = ["slip", "camel-case"];
const UNROOTED = [...LONE, "path-from-type", "error-name"];

export const ALIBIS: readonly Alibi[] = [
  {
    name: "namesake",
    against: MEMBER,
    holds: (dead) => !isOfStd(dead) && hasNamesake(dead.comment, dead.mention, dead.part, dead.env),
  },
  { name: "as-users-write-it", against: MEMBER, holds: isPathOfUsers },
  {
    name: "spelt-in-code",
    against: MEMBER,
    holds: (dead) =>
      !isOfStd(dead) && isSpeltInCode(dead.comment, dead.mention, dead.part, dead.env),
  },
  { name: "common-word", against: MEMBER, holds: isCommonAfterValue },
  { name: "other-case-style", against: LONE, holds: isInOtherStyle },
  { name: "somewhere", against: UNROOTED, holds: isSomewhere },
  {
    name: "strange-type",
    against: ["path-from-type"],
    *holds({ comment, mention, env }) {
      return !(yield* vocabularyOf(comment, env).isInProject(mention.parts[0]!.name));
    },
  },
  {
    // In a dependency, say, which the survey does not read.
    name: "found-farther",
    against: [...MEMBER, ...UNROOTED],
    holds: ({ mention }) => mention.within("file").declaration !== undefined,
  },
  {
    name: "unread-module",
    against: ["path-from-type", "error-name"],
    holds: ({ comment, mention, env }) =>
      (mention.form === "error" || !isTypeKnown(mention)) && importsUnknownModule(comment, env),
  },
  {
    // That its name is nowhere is all that speaks against these, and their own std may have it.
    name: "other-release",
    against: ["camel-case", "path-from-type"],
    *holds({ comment, mention, env }) {
      return !isTypeKnown(mention) && !(yield* isStdEvidence(comment.block.file, env));
    },
  },
];

export function* survives(dead: DeadName): Steps<boolean> {
  for (const { against, holds } of ALIBIS) {
    const verdict = against.includes(dead.reason) && holds(dead);
    if (typeof verdict === "boolean" ? verdict : yield* verdict) return false;
  }
  return true;
}

function isOfStd({ mention }: DeadName): boolean {
  return mention.parts[0]!.name === "std";
}

/** From the root of a module, where its first name means something else than here. */
function isPathOfUsers({ comment, mention: { parts }, env }: DeadName): boolean {
  const path = [{ name: "", start: 0, end: 0, isCalled: false }, ...parts];
  return modulesOf(scopeOf(comment.block, env)).some(
    ({ file }) => follow([{ kind: "file", file, env }], path).target,
  );
}

/** A variable's name is given to many things, so `opts.is_async` may be said of another `opts`. */
function* isCommonAfterValue({ comment, mention, part, env }: DeadName): Steps<boolean> {
  const [start, second] = mention.parts;
  if (second !== part || !areValues(start!.declarations) || part.replacements().length > 0)
    return false;
  const files = yield* vocabularyOf(comment, env).filesWith(part.name, start!.name);
  return files.length >= MIN_COMMON_FILES;
}

function isTypeKnown(mention: Mention): boolean {
  return mention.within("file").nearness !== undefined;
}

/** The file has `maxSize` as `max_size`, `MaxSize` or `MAX_SIZE`. */
function* isInOtherStyle({ comment, part, env }: DeadName): Steps<boolean> {
  const words = wordsOfName(part.name);
  const pascal = words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join("");
  const snake = words.join("_");
  const camel = pascal.replace(/^./, words[0]?.[0] ?? "");
  for (const spelling of [snake, snake.toUpperCase(), pascal, camel])
    if (yield* vocabularyOf(comment, env).isInFile(spelling)) return true;
  return false;
}

function* isSomewhere({ comment, mention, part: { name }, env }: DeadName): Steps<boolean> {
  // Outside backticks, "error.Timeouts" may be an English plural.
  const singular = mention.place === "bare" ? name.replace(/s$/, "") : name;
  for (const word of new Set([name, singular]))
    if (!(yield* vocabularyOf(comment, env).isNowhere(word))) return true;
  return false;
}

import { declarationOf, identityOf } from "../../../../resolve/evaluate/declaration";
import { ownDocsOf } from "../../../../resolve/documentation";
import type { Environment } from "../../../../resolve/evaluate/environment";
import { declarationsOfNode } from "../../../../resolve/evaluate/names";
import { placeAt } from "../../../../syntax/outline/navigation";
import type { Member } from "../../../../syntax/outline";
import type { SourceFile } from "../../../../syntax/source-file";
import { nodeInMember } from "../../../../syntax/tree/syntax-tree";
import { Tokenizer } from "../../../../syntax/tokenizer";
import { nameOfIdentifier, Token } from "../../../../syntax/tokens";
import type { Finding } from "../rule";
import { deprecatedBehind, deprecationOf } from "./deprecation";
import { suspectNames } from "./name-index";
import { replacementFixes } from "./replacement";

const TOKENS_PER_STEP = 20_000;
const MAX_MESSAGE_LENGTH = 300;

export function* deprecated(file: SourceFile, env: Environment): Generator<Finding[]> {
  if (file.root.docs && deprecationOf(file.root.docs)) return;
  const names = yield* suspectNames(env.workspace, file);
  if (names.size === 0) return;
  const tokens = new Tokenizer(file.text);
  for (let count = 1; tokens.next() !== Token.End; count++) {
    if (tokens.kind === Token.Identifier && names.has(nameOfIdentifier(tokens.value))) {
      yield useAt(file, tokens.start, env);
    } else if (count % TOKENS_PER_STEP === 0) yield [];
  }
}

function useAt(file: SourceFile, offset: number, env: Environment): Finding[] {
  const { member } = placeAt(file, offset);
  if (member === undefined || isWithinDeprecated(member, env)) return [];
  const node = nodeInMember(member, offset);
  if (!node || !("nameStart" in node) || node.nameStart !== offset) return [];
  if (node.kind === "local" || node.kind === "capture") return [];
  // Where the target decides what a name means, each meaning must be deprecated.
  const meanings = declarationsOfNode(node, env).map(deprecatedBehind);
  const [found] = meanings;
  if (found === undefined || meanings.includes(undefined)) return [];
  // The replacement may itself be defined through the old declaration.
  if (found.successor && identityOf(found.successor) === member) return [];
  return [
    {
      start: offset,
      end: node.nameEnd,
      message: messageFor(node.name, found.message),
      fixes: () => replacementFixes(node, found, env),
    },
  ];
}

/** What is deprecated itself, and its doctest, may use the like. */
function isWithinDeprecated(innermost: Member, env: Environment): boolean {
  for (let member: Member | undefined = innermost; member; member = member.container.owner) {
    const subjects = member.kind === "test" ? member.container.membersNamed(member.name) : [member];
    if (subjects.some((each) => ownDocsOf(declarationOf(each, env)).some(deprecationOf)))
      return true;
  }
  return false;
}

function messageFor(name: string, docs: string): string {
  const words = docs.length > MAX_MESSAGE_LENGTH ? `${docs.slice(0, MAX_MESSAGE_LENGTH)}…` : docs;
  const rest = /^(?:this (?:\w+ )?is )?deprecated\b(.*)/i.exec(words)?.[1] ?? `: ${words}`;
  return `\`${name}\` is deprecated${rest.replace(/\.$/, "")}`;
}

// Whether a whole file parses. Editing needs no such verdict, but a generated page does.

import { blockFragment, typeFragment, valueFragment, type Fragment } from "./fragment";
import { MAX_FRAGMENT_LENGTH } from "../limits";
import { allMembers, placeAt, tokenAt } from "../outline/navigation";
import { isDeclaration, type Block, type Member, type Region } from "../outline";
import { accepts } from "./parser";
import type { SourceFile } from "../source-file";
import { spanAt, type Span } from "../span";
import { interiorOf } from "../outline/statement-spans";
import { suspectTokens, type SuspectToken } from "./suspect-tokens";

/** Each costs a parse, and valid code has next to none. */
const MAX_SUSPECTS = 1000;

/**
 * A place where the code is not Zig; doc comments are not looked at. The grammar refuses some valid
 * code, so it only confirms what the tokens suggest. The parser must be loaded.
 */
export function syntaxErrorIn(file: SourceFile): SuspectToken | undefined {
  const broken = file.segments.find(({ brokenAt }) => brokenAt !== undefined);
  if (broken) return unexpected(file, broken.start + broken.brokenAt!);
  let count = 0;
  for (const suspect of suspectTokens(file.text)) {
    const input = fragmentAt(file, suspect.offset)?.input;
    if (input && input.length <= MAX_FRAGMENT_LENGTH && !accepts(input)) return suspect;
    if (++count > MAX_SUSPECTS) break;
  }
  for (const member of allMembers(file.root)) {
    const missing = missingPartOf(member);
    if (missing) return { offset: member.start, message: `this declaration has no ${missing}` };
  }
  return undefined;
}

function unexpected(file: SourceFile, offset: number): SuspectToken {
  const token = tokenAt(file, offset);
  if (token === undefined || offset >= file.text.length) {
    const message = "the file ends before a bracket or a declaration does";
    return { offset: Math.min(offset, file.text.trimEnd().length), message };
  }
  const text = file.text.slice(offset, Math.min(Math.max(token.end, offset + 1), offset + 40));
  return {
    offset,
    message: `a bracket, quote, \`;\` or \`,\` is missing or astray at \`${text}\``,
  };
}

function missingPartOf(member: Member): string | undefined {
  if (isDeclaration(member) && member.nameOffset < 0) return "name";
  if (member.kind === "function" && member.parameters === undefined) return "parameter list";
  const type = member.typeSpan;
  return type && type.start >= type.end ? "type" : undefined;
}

function fragmentAt(file: SourceFile, offset: number): Fragment | undefined {
  const member = placeAt(file, offset).member ?? placeAt(file, offset - 1).member;
  if (member === undefined) return undefined;
  const block = blockAt(member.regions, offset);
  if (block) return blockFragment(block, interiorOf(block));
  const { typeSpan, valueSpan } = member;
  const reaches = (span: Span): boolean => span.start <= offset && offset <= span.end;
  if (valueSpan && reaches(valueSpan)) return valueFragment(member, valueSpan, member.regions);
  return typeSpan && reaches(typeSpan) ? typeFragment(member, typeSpan) : undefined;
}

function blockAt(regions: readonly Region[], offset: number): Block | undefined {
  const region = spanAt(regions, offset);
  if (region?.kind !== "block" || region.start === offset) return undefined;
  return blockAt(region.regions, offset) ?? region;
}

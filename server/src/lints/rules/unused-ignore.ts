import { directivesIn, VERBS, type Directive, type Word } from "../../comments/directives";
import { isIgnore } from "../../comments/ignores";
import { isPagePath } from "../../comments/page/page-file";
import type { Environment } from "../../resolve/evaluate/environment";
import type { SourceFile } from "../../syntax/source-file";
import type { Span } from "../../syntax/span";
import { nearestName } from "../../workspace/config/nearest-name";
import { importsIn } from "../../workspace/imports/import-graph";
import type { Fix } from "../diagnostic";
import { removeComment } from "../edits/comment-edits";
import { suggestion, type Outcome, type Rule, type Violation } from "../rule";

export const unusedIgnore: Rule = {
  code: "unused-ignore",
  defaultLevel: "hint",
  description: "An ignore comment that is misspelt, or silences nothing.",
  readsPages: true,
  afterOthers: check,
};

function check(file: SourceFile, outcome: Outcome, env: Environment): Violation[] {
  let isBlind: boolean | undefined;
  const isIdle = ({ text: code }: Word, { reach }: Directive): boolean => {
    const rule = outcome.rules.get(code)!;
    if (reach === undefined) return true;
    if (!outcome.hasRun.get(code) || outcome.ignores.hasSilenced(code, reach)) return false;
    const hasPath =
      rule.followsImports && /[\w)"]\.[\w@]/.test(file.text.slice(reach.start, reach.end));
    return !(hasPath && (isBlind ??= lacksAnImport(file, env)));
  };
  // Broken code may have cut a comment from its declaration.
  const isWhole = file.segments.every(({ brokenAt }) => brokenAt === undefined);

  return directivesIn(file).flatMap((directive): Violation[] => {
    const { verb, codes } = directive;
    if (!isIgnore(directive)) return misspeltVerb(directive, outcome);
    if (codes.some(({ text }) => text === unusedIgnore.code)) return [];
    if (codes.length === 0)
      return [{ ...spanOf(verb), message: "this comment names no lint, so it silences nothing" }];
    return codes.flatMap((code, index) => {
      if (!outcome.rules.has(code.text)) return misspeltCode(file, directive, index, outcome);
      if (!isWhole || !isIdle(code, directive)) return [];
      const message = directive.reach
        ? `there is no \`${code.text}\` here for this comment to silence`
        : "nothing follows this comment, so it silences nothing";
      return { ...spanOf(code), message, fixes: () => removal(file, directive, index) };
    });
  });
}

/** A remark may start with our name too. */
function misspeltVerb({ verb, codes }: Directive, { rules }: Outcome): Violation[] {
  if (VERBS.includes(verb.text)) return [];
  const hasCode = codes.some(({ text }) => rules.has(text));
  const meant = nearestName(verb.text, VERBS) ?? (hasCode ? "ignore" : undefined);
  return meant === undefined ? [] : [misspelling(verb, "directive", meant)];
}

function misspeltCode(
  { text }: SourceFile,
  { codes }: Directive,
  index: number,
  { rules }: Outcome,
): Violation[] {
  const code = codes[index]!;
  const meant = nearestName(code.text, rules.keys());
  // A word after a mere space may be the start of a reason.
  const isListed = codes
    .slice(1, index + 1)
    .every(({ start }, before) => text.slice(codes[before]!.end, start).includes(","));
  return meant !== undefined || isListed ? [misspelling(code, "lint", meant)] : [];
}

function misspelling(word: Word, noun: string, meant: string | undefined): Violation {
  const message = `no ${noun} is called \`${word.text}\``;
  if (meant === undefined) return { ...spanOf(word), message };
  const fixes = (): Fix[] => [suggestion(`Change to \`${meant}\``, [{ ...word, text: meant }])];
  return { ...spanOf(word), message: `${message}: is \`${meant}\` meant?`, fixes };
}

/** On a machine that has the import, the comment may well be needed. */
function lacksAnImport(file: SourceFile, { workspace }: Environment): boolean {
  const { releases } = workspace.modules;
  const isStdUsable =
    workspace.importOf(file, "std") && !releases.namedMismatch(file.path) && !releases.shownByCode;
  if (!isStdUsable && /\bstd[."]/.test(file.text)) return true;
  return importsIn(file.text).some(
    (name) => !name.endsWith(".zon") && workspace.importOf(file, name) === undefined,
  );
}

function removal({ path, text }: SourceFile, directive: Directive, index: number): Fix[] {
  const { codes } = directive;
  const [before, code, after] = [codes[index - 1], codes[index]!, codes[index + 1]];
  const isAlone = before === undefined && !text.slice(code.end, after?.start ?? 0).includes(",");
  if (isAlone && after === undefined) {
    // A page's comment may go on over more lines.
    const isOpen = isPagePath(path) && !/[>})"']$/.test(text.slice(code.end, directive.end));
    return isOpen ? [] : [suggestion("Remove the comment", [removeComment(text, directive)])];
  }
  if (isAlone) return [];
  const span = before
    ? { start: before.end, end: code.end }
    : { start: code.start, end: after!.start };
  return [suggestion(`Remove \`${code.text}\` from the comment`, [{ ...span, text: "" }])];
}

function spanOf({ start, end }: Span): Span {
  return { start, end };
}

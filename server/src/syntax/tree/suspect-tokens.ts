// Neighbouring tokens that valid Zig hardly ever has. It is a witness, and no parser.

import { Tokenizer } from "../tokenizer";
import { isCloser, isOpener, Token } from "../tokens";

export interface SuspectToken {
  readonly offset: number;
  readonly message: string;
}

/** What the code so far calls for. */
type Need = "operand" | "operator" | "either";

const words = (list: string): Set<string> => new Set(list.split(" "));
const STARTS_OPERAND = words("return try if defer errdefer unreachable resume");
const TAKES_OPERAND = words("try and or orelse catch else defer errdefer if");
const IS_INFIX = words("and or orelse catch else <= >= == != + / < > ^ = =>");
const SPLIT_OPERATORS = words("<< >> <<= >>= ++ ->");

const FORMER_KEYWORDS = ["async", "await", "usingnamespace"];
/** Of the names that matter. */
const INITIALS = new Uint8Array(128);
for (const name of ["void", ...FORMER_KEYWORDS]) INITIALS[name.charCodeAt(0)] = 1;

export function* suspectTokens(text: string): Generator<SuspectToken> {
  const tokens = new Tokenizer(text);
  /** What each open bracket leaves the code needing, and whether it may hold statements. */
  const open: { after: Need; isBlock: boolean }[] = [];
  let need: Need = "either";
  const previous = { kind: Token.End, value: "", start: 0, end: 0 };
  let isLabel = false;
  while (tokens.nextCode() !== Token.End) {
    const { kind, start, end } = tokens;
    const value = spellingThatMatters(tokens);
    const bracket = open.length > 0 ? open[open.length - 1] : undefined;
    if (kind === Token.MultilineString && previous.kind === kind) continue;
    // The tokenizer splits `<<`, `>>`, `++` and `->`; and `else =>` starts a prong.
    const isSecondHalf =
      (need === "operand" &&
        value !== "" &&
        start === previous.end &&
        SPLIT_OPERATORS.has(previous.value + value)) ||
      (previous.value === "else" && value === "=>");
    if (isSecondHalf) need = "either";
    if (need === "operator" && startsOperand(kind, value)) {
      yield { offset: previous.end, message: "expected `;`, `,` or an operator" };
    } else if (
      need === "operand" &&
      (endsExpression(kind) || (value !== "" && IS_INFIX.has(value)))
    ) {
      yield { offset: start, message: `expected an expression, found \`${tokens.value}\`` };
    } else if (startsItem(previous.kind) && needsLeftSide(kind, value)) {
      yield { offset: start, message: `expected an expression, found \`${tokens.value}\`` };
    } else if (
      previous.kind === Token.Dot &&
      kind !== Token.Identifier &&
      kind !== Token.OpenBrace
    ) {
      yield { offset: start, message: "expected a name after `.`" };
    } else if (takesParentheses(previous.kind, previous.value) && kind !== Token.OpenParen) {
      const keyword = text.slice(previous.start, previous.end);
      yield { offset: start, message: `expected \`(\` after \`${keyword}\`` };
    } else if (isDeclarator(previous.kind) && kind === Token.Equals) {
      yield { offset: start, message: "expected a name" };
    } else if (kind === Token.CloseBrace && bracket?.isBlock && need === "operator") {
      yield { offset: previous.end, message: "expected `;`" };
    }

    if (isOpener(kind)) {
      const isBlock = previous.value === "void" || previous.kind === Token.CloseParen;
      open.push({ after: needAfterBracket(kind, previous.kind, need), isBlock });
      need = "either";
    } else if (isCloser(kind)) need = open.pop()?.after ?? "either";
    else need = isLabel ? "either" : needAfter(kind, value);
    if (bracket && (kind === Token.Semicolon || value === "return")) bracket.isBlock = true;
    if (bracket && (kind === Token.Comma || value === "=>")) bracket.isBlock = false;
    // What follows `break :`, `fn` and `extern` only looks like an operand.
    isLabel =
      kind === Token.Colon
        ? previous.kind === Token.Jump
        : kind === Token.Fn || kind === Token.Extern;
    previous.kind = kind;
    previous.value = value;
    previous.start = start;
    previous.end = end;
  }
}

/** Empty for the many tokens whose kind says all. */
function spellingThatMatters(tokens: Tokenizer): string {
  const { kind, text, start } = tokens;
  if (kind === Token.Operator || kind === Token.OtherKeyword) return tokens.value;
  if (kind === Token.Equals) return "=";
  return kind === Token.Identifier && INITIALS[text.charCodeAt(start)] ? tokens.value : "";
}

function needAfter(kind: Token, value: string): Need {
  if (kind >= Token.Identifier && kind <= Token.MultilineString)
    return value !== "" && FORMER_KEYWORDS.includes(value) ? "either" : "operator";
  if (value === ".*" || value === ".?" || value === "unreachable") return "operator";
  if (kind === Token.Operator) return value.startsWith("..") ? "either" : "operand";
  return kind === Token.Equals ||
    kind === Token.Dot ||
    (kind === Token.OtherKeyword && TAKES_OPERAND.has(value))
    ? "operand"
    : "either";
}

/** A call, an index and `.{ … }` end an operand; other brackets may stand before one. */
function needAfterBracket(opener: Token, previous: Token, need: Need): Need {
  if (opener === Token.OpenBrace) return previous === Token.Dot ? "operator" : "either";
  return need === "operator" || previous === Token.Builtin ? "operator" : "either";
}

function startsOperand(kind: Token, value: string): boolean {
  if (kind >= Token.Identifier && kind <= Token.Builtin) return true;
  const startsStatement = isDeclarator(kind) || (kind >= Token.Switch && kind <= Token.Jump);
  return startsStatement || (kind === Token.OtherKeyword && STARTS_OPERAND.has(value));
}

function takesParentheses(kind: Token, value: string): boolean {
  return (kind >= Token.Switch && kind <= Token.While) || kind === Token.Builtin || value === "if";
}

function startsItem(previous: Token): boolean {
  return isOpener(previous) || previous === Token.Comma || previous === Token.Semicolon;
}

/** `else` may start a prong. */
function needsLeftSide(kind: Token, value: string): boolean {
  if (kind === Token.Comma || value === ".*" || value === ".?") return true;
  return value !== "" && value !== "else" && IS_INFIX.has(value);
}

function endsExpression(kind: Token): boolean {
  return isCloser(kind) || kind === Token.Semicolon || kind === Token.Comma;
}

function isDeclarator(kind: Token): boolean {
  return kind === Token.Const || kind === Token.Var;
}

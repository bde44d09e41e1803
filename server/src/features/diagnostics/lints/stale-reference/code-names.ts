import type { SourceFile } from "../../../../syntax/source-file";
import type { Span } from "../../../../syntax/span";
import { Tokenizer } from "../../../../syntax/tokenizer";
import { nameOfIdentifier, Token } from "../../../../syntax/tokens";

/** The names and the whole strings in the code of `span`, or those after a token that passes. */
export function namesInCode(
  { text }: SourceFile,
  span: Span,
  follows: (previous: Token) => boolean = () => true,
): Set<string> {
  const names = new Set<string>();
  const tokens = new Tokenizer(text, span.start);
  let previous = Token.End;
  for (; tokens.nextCode() !== Token.End && tokens.start < span.end; previous = tokens.kind) {
    if (!follows(previous)) continue;
    if (tokens.kind === Token.Identifier) names.add(nameOfIdentifier(tokens.value));
    else if (tokens.kind === Token.String) names.add(tokens.value.slice(1, -1));
  }
  return names;
}

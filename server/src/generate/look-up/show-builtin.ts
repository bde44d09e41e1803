// A builtin function, which has no source to show.

import { parseDocComment } from "../../comments/doc-comment";
import type { BuiltinFunction } from "../../syntax/builtins";
import { describeComment } from "../json/comments";
import type { EntryDocs } from "../json/types";
import type { ShowStyle } from "./style";
import { paragraphs } from "../../features/hover/page";

export function builtinText(
  { signature, summary, url }: BuiltinFunction,
  style: ShowStyle,
): string {
  return paragraphs(style.codeBlock(signature), style.docs(parseDocComment(summary)), url ?? "");
}

/** Its location is its section of the language reference. */
export function builtinJson({ name, signature, summary, url }: BuiltinFunction): EntryDocs {
  return {
    name,
    kind: "function",
    public: true,
    publicPath: name,
    signature,
    type: null,
    location: { path: url ?? "", line: 1, column: 1 },
    ...describeComment(summary),
  };
}

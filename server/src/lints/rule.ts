import { codeSpans, type Code, type DocComment } from "../comments/doc-comment";
import { DocOffsets, parseDocs } from "../comments/doc-text";
import type { Environment } from "../resolve/evaluate/environment";
import type { DocBlock } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import type { Span, TextEdit } from "../syntax/span";
import { spellingOfName } from "../syntax/tokens";
import type { Fix } from "./diagnostic";

/** What a rule reports, at offsets in the file. */
export interface Finding extends Span {
  readonly message: string;
  readonly fixes?: () => Fix[];
  /** Less sure than the rule's other findings, and so a hint whatever the rule's level. */
  readonly isHint?: boolean;
  /** A last, costly test. It runs only for a finding that would be shown, which stands if it holds. */
  readonly confirm?: () => Steps<boolean>;
}

/** Work that yields often, so that its caller can pause. */
export type Steps<Result> = Generator<[], Result>;

export type CommentRule = (comment: Comment, env: Environment) => Finding[];

/** It yields often, findings or not, so that its caller can pause. */
export type FileRule = (file: SourceFile, env: Environment) => Iterable<Finding[]>;

/** One doc comment, parsed once for all rules. */
export class Comment {
  readonly parsed: DocComment;
  private spans: Code[] | undefined;
  private offsets: DocOffsets | undefined;

  constructor(readonly block: DocBlock) {
    this.parsed = parseDocs(block);
  }

  get codeSpans(): readonly Code[] {
    return (this.spans ??= this.parsed.text.includes("`") ? codeSpans(this.parsed) : []);
  }

  /** From a span of `parsed.text`. */
  inFile(span: Span): Span {
    return (this.offsets ??= new DocOffsets(this.block)).toFileSpan(span);
  }

  /** A fix from edits of `parsed.text`, each within one line. */
  fix(title: string, ...edits: (TextEdit | TextEdit[])[]): Fix {
    return suggestion(
      title,
      edits.flat().map((edit) => ({ ...this.inFile(edit), text: edit.text })),
    );
  }
}

/** A lint's fix guesses what the writer meant, so it is never applied unasked. */
export function suggestion(title: string, edits: readonly TextEdit[]): Fix {
  return { title, edits, isSafe: false };
}

/** Writes `name` over a span of the file. */
export function respelling({ start, end }: Span, name: string): Fix {
  const text = spellingOfName(name);
  return suggestion(`Change to \`${text}\``, [{ start, end, text }]);
}

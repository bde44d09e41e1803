import { codeSpans, type Code, type DocComment } from "../comments/doc-comment";
import { DocOffsets, parseDocs } from "../comments/doc-text";
import type { Ignores } from "../comments/ignores";
import { mentionsInDocs, type Mention, type Part } from "../mentions";
import type { Environment } from "../resolve/evaluate/environment";
import type { DocBlock } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import type { Span, TextEdit } from "../syntax/span";
import { spellingOfName } from "../syntax/tokens";
import type { RuleDefault } from "../workspace/config/rule-levels";
import type { Diagnostic, Fix } from "./diagnostic";

/** All that there is to a rule. It has a check for each kind of thing that it reads. */
export interface Rule extends RuleDefault {
  /** One sentence on what it finds, which editors show beside its setting. */
  readonly description: string;
  readonly onComment?: (comment: Comment, env: Environment) => Violation[];
  /** Whether it runs on Markdown pages too, where each Zig fence counts as a comment. */
  readonly readsPages?: boolean;
  /** It yields often, violations or not, so that its caller can pause. */
  readonly onFile?: (file: SourceFile, env: Environment) => Iterable<Violation[]>;
  /** Runs when the checks above are done, for a rule that judges what silenced them. */
  readonly afterOthers?: (file: SourceFile, outcome: Outcome, env: Environment) => Violation[];
  /** It finds less where an import leads nowhere, as std does on a machine without Zig. */
  readonly followsImports?: boolean;
  /** Its check may wait for git, and so is called apart from the others, by whoever has a past. */
  readonly needsPast?: boolean;
}

/** What became of the rules in one pass over a file. */
export interface Outcome {
  readonly ignores: Ignores;
  readonly rules: ReadonlyMap<string, Rule>;
  /** For the code of each rule, whether it read the whole file. */
  readonly hasRun: ReadonlyMap<string, boolean>;
}

/** What a rule reports, at offsets in the file. With a code and a level it becomes a `Diagnostic`. */
export interface Violation extends Span, Pick<Diagnostic, "replacement" | "family"> {
  readonly message: string;
  readonly fixes?: () => Fix[];
  /** Less sure than the rule's other violations, and so a hint whatever the rule's level. */
  readonly isHint?: boolean;
  /** A last, costly test. It runs only for a violation that would be shown, which stands if it holds. */
  readonly confirm?: () => Steps<boolean>;
}

/** Work that yields often, so that its caller can pause. */
export type Steps<Result> = Generator<[], Result>;

/** One doc comment, parsed once for all rules. */
export class Comment {
  readonly parsed: DocComment;
  private spans: Code[] | undefined;
  private found: Mention[] | undefined;
  private offsets: DocOffsets | undefined;

  constructor(readonly block: DocBlock) {
    this.parsed = parseDocs(block);
  }

  get codeSpans(): readonly Code[] {
    return (this.spans ??= this.parsed.text.includes("`") ? codeSpans(this.parsed) : []);
  }

  /** Looked for in scope alone, which reads few other files. `Mention.within` looks farther. */
  mentions(env: Environment): readonly Mention[] {
    return (this.found ??= mentionsInDocs(this.block, env, "scope", this.parsed));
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

export function respellings(part: Part): Fix[] {
  return part.replacements().map((name) => respelling(part, name));
}

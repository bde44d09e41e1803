/** UTF-16 offsets into a comment's text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export type Block = Paragraph | Heading | CodeBlock | Quote | List | Table | ThematicBreak;

export type Inline = Text | Code | Emphasis | Link | LineBreak;

export interface Paragraph extends Span {
  kind: "paragraph";
  /** Each line's content, without indentation or the markers of enclosing blocks. */
  lines: Span[];
  inlines: Inline[];
}

export interface Heading extends Span {
  kind: "heading";
  level: number;
  inlines: Inline[];
}

export interface CodeBlock extends Span {
  kind: "code-block";
  /** The opening run of backticks. */
  fence: Span;
  /** Empty where the fence has none. */
  tag: string;
  lines: string[];
  closed: boolean;
}

export interface Quote extends Span {
  kind: "quote";
  /** The first `>`. */
  marker: Span;
  blocks: Block[];
}

export interface List extends Span {
  kind: "list";
  /** Absent for a list with bullets. */
  firstNumber?: number;
  tight: boolean;
  items: ListItem[];
}

export interface ListItem extends Span {
  /** The bullet, or the number with its `.` or `)`. */
  marker: Span;
  blocks: Block[];
}

export type Alignment = "left" | "center" | "right" | undefined;

export interface Table extends Span {
  kind: "table";
  /** Whether the first of `rows` is a header. */
  hasHeader: boolean;
  alignments: Alignment[];
  rows: TableCell[][];
}

export interface TableCell extends Span {
  inlines: Inline[];
}

export interface ThematicBreak extends Span {
  kind: "thematic-break";
}

export interface Text extends Span {
  kind: "text";
  /** With escapes resolved; a line end inside a paragraph is `\n`. */
  text: string;
}

/** A code span; its range includes the backticks. */
export interface Code extends Span {
  kind: "code";
  text: string;
  /** Where `text` stands. The two are equally long unless the span crosses a line. */
  content: Span;
  closed: boolean;
}

export interface Emphasis extends Span {
  kind: "emphasis" | "strong";
  inlines: Inline[];
}

/** `[text](target)`, `![text](target)`, or an autolink: `<target>` or a bare URL. */
export interface Link extends Span {
  kind: "link" | "image" | "autolink";
  target: string;
  targetRange: Span;
  inlines: Inline[];
}

/** A `\` at the end of a line. */
export interface LineBreak extends Span {
  kind: "line-break";
}

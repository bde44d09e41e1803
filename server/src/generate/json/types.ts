// The JSON of `doc` and `show`, and what the library returns. schemas/docs.schema.json says the same.

/** Lines and columns count from 1, columns in UTF-16 units. */
export interface SourceLocation {
  path: string;
  line: number;
  column: number;
}

export interface DocSection {
  kind:
    | "summary"
    | "type"
    | "parameters"
    | "returns"
    | "errors"
    | "examples"
    | "notes"
    | "warnings"
    | "see-also"
    | "deprecated";
  /** In Zig's Markdown. */
  text: string;
  /** What a section about parameters or errors names. */
  entries: { name: string; text: string }[];
}

export interface CommentDocs {
  /** In Zig's Markdown, without markers. Null where there are no docs. */
  doc: string | null;
  /** One line of plain text; empty where there are no docs. */
  summary: string;
  sections: DocSection[];
  deprecation: { message: string; replacement: string | null } | null;
}

/** A declaration, a field, an error or a parameter. */
export interface EntryDocs extends CommentDocs {
  /** Empty for a tuple's field and an unnamed parameter. */
  name: string;
  kind:
    | "module"
    | "struct"
    | "enum"
    | "union"
    | "opaque"
    | "error-set"
    | "type"
    | "type-function"
    | "function"
    | "constant"
    | "variable"
    | "field"
    | "tag"
    | "error"
    | "parameter";
  public: boolean;
  signature: string;
  /** The type as it is written; for a function, the return type. */
  type: string | null;
  /** For a re-export, that of its target. */
  location: SourceLocation;
  /** The statements of its doctest. */
  example?: string;
  /** Of a function. */
  parameters?: EntryDocs[];
  /** These three are set for a container, and for a function that returns one. */
  fields?: EntryDocs[];
  methods?: EntryDocs[];
  /** Those that are not functions. */
  declarations?: EntryDocs[];
}

export interface ModuleDocs extends CommentDocs {
  generator: "zig-doc-lsp";
  path: string;
  module: string;
  fields: EntryDocs[];
  imports: EntryDocs[];
  types: EntryDocs[];
  errors: EntryDocs[];
  enums: EntryDocs[];
  structs: EntryDocs[];
  unions: EntryDocs[];
  constants: EntryDocs[];
  variables: EntryDocs[];
  functions: EntryDocs[];
}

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

/** Where a name leads. */
export interface DeclarationLink {
  /** From the top of its file, as in `Parser.init`; for a file, its name less `.zig`. */
  name: string;
  publicPath: string | null;
  /** Null in std and in dependencies. */
  location: SourceLocation | null;
}

/** A code span in docs, or a name inside one, that names a declaration. */
export interface DocReference extends DeclarationLink {
  text: string;
}

export interface ErrorDocs {
  name: string;
  doc: string | null;
  summary: string;
}

/** What a declaration is under one condition. */
export interface VariantDocs {
  /** For a reader, as in `builtin.os.tag is .linux or .macos`. Null where the cause is out of sight. */
  condition: string | null;
  /** The expression that is chosen, or the signature of `target`. */
  signature: string;
  target?: DeclarationLink;
  errors?: ErrorDocs[];
  errorsAreComplete?: boolean;
  /** Set where the errors are inferred: the target that they hold for, such as `x86_64-linux`. */
  errorsInferredFor?: string;
  /** These three are set for a container that is not spelled out elsewhere. */
  fields?: EntryDocs[];
  methods?: EntryDocs[];
  declarations?: EntryDocs[];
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
  /** The shortest path by which users name it, such as `std.mem.eql`. Null where none is known. */
  publicPath: string | null;
  signature: string;
  /** The type as it is written; for a function, the return type. */
  type: string | null;
  /** For a re-export, that of its target. */
  location: SourceLocation;
  /** What an alias finally stands for. */
  target?: DeclarationLink;
  /** The generic whose result it is or returns. */
  generic?: DeclarationLink;
  /** For a type that cannot be named: how users come by it. */
  reach?: { how: "returned by" | "taken by" | "held by" | "part of"; path: string };
  /** The plain comment that trails a field, a tag or an error. */
  remark?: string;
  references?: DocReference[];
  /** Of an error set, through `||` and names; or those that a function can return. */
  errors?: ErrorDocs[];
  /** Set with `errors`. False if a part of the set cannot be known. */
  errorsAreComplete?: boolean;
  /** Set where the errors are inferred: the target that they hold for, such as `x86_64-linux`. */
  errorsInferredFor?: string;
  /** Set where a condition chooses what it is. Its own members are then those that all have. */
  variants?: VariantDocs[];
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
  publicPath: string | null;
  references?: DocReference[];
  /** The statements of the doctest that is named after its `@This()`. */
  example?: string;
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
  /** The types that public declarations use, and that no public name leads to. */
  unnameable: EntryDocs[];
}

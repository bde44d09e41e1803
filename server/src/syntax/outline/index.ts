// The outline: every declaration of a file, found from tokens alone.
//
// Parts store offsets relative to their anchor and give them out as absolute ones. An edit
// therefore moves a later declaration, and all inside it, by changing one number.

import { detachedSlice, type Span, type TextEdit } from "../span";
import { nameOfIdentifier } from "../tokens";

/** A file's text with its outline, which is scanned on first use and kept up to date by `edit`. */
export interface SourceFile {
  /** An absolute path, or the URI of a document that is not on disk. */
  readonly path: string;
  readonly text: string;
  /** Grows with each edit. Whatever was derived from another version is out of date. */
  readonly version: number;
  /** Set for files that are being edited, whose syntax trees are worth keeping. */
  isOpen: boolean;
  /** The file as the struct that it is. */
  readonly root: Container;
  readonly segments: readonly Segment[];
  /** Every doc comment that documents something, in source order. */
  readonly docBlocks: DocBlock[];
  readonly refusal: Refusal | undefined;
  /** Applies an edit, and scans only the top-level members that it can have changed. */
  edit(edit: TextEdit, editedText?: string): void;
}

/** Why a file is not analysed. */
export interface Refusal extends Span {
  readonly code: "too-large" | "too-deep";
  readonly message: string;
}

/** A segment, or a stretch of a long container in it. */
export interface Anchor {
  readonly file: SourceFile;
  readonly start: number;
}

/** One top-level member with the comments above it: the unit that an edit scans again. */
export class Segment implements Anchor {
  length = 0;
  /** How far past `start` the scan looked. An edit before that point invalidates the segment. */
  reach = 0;
  /** The last segment holds what follows all members. */
  isLast = false;
  member: Member | undefined = undefined;
  /** The file's `//!` comments; only the first segment has them. */
  fileDocs: DocBlock | undefined = undefined;
  /** Doc comments that document something, in source order. */
  readonly docBlocks: DocBlock[] = [];
  /** Doc comments that the compiler refuses for their place. */
  readonly strays: StrayComment[] = [];
  /** Doc comment lines that hold a control character. */
  readonly invalidLines: DocBlock[] = [];
  /** Where the brackets first fail to add up, from `start`. */
  brokenAt: number | undefined = undefined;
  /** Where nesting passes the limit, from `start`. Such a segment takes the rest of the file. */
  tooDeepAt: number | undefined = undefined;

  constructor(
    readonly file: SourceFile,
    public start: number,
  ) {}

  get end(): number {
    return this.start + this.length;
  }
}

abstract class Part implements Span {
  private readonly offset: number;
  private length = 0;

  constructor(
    private readonly anchor: Anchor,
    start: number,
  ) {
    this.offset = start - anchor.start;
  }

  get file(): SourceFile {
    return this.anchor.file;
  }
  get start(): number {
    return this.anchor.start + this.offset;
  }
  get end(): number {
    return this.start + this.length;
  }
  set end(end: number) {
    this.length = end - this.start;
  }
}

export type MemberKind =
  | "function"
  | "const"
  | "var"
  | "field"
  | "parameter"
  | "error"
  | "test"
  | "comptime"
  | "usingnamespace";

/** Something that a container lists. It spans its modifiers and `;`, but no comment or comma. */
export class Member extends Part {
  kind: MemberKind = "field";
  /** Whether it is marked `pub`. Fields never are. */
  isPublic = false;
  docs: DocBlock | undefined = undefined;
  /** The containers and blocks directly inside, in source order. */
  regions: readonly Region[] = NONE;
  /** The block of a function, test or `comptime`. */
  body: Block | undefined = undefined;
  // From `start`; -1 where the member has no such part.
  nameOffset = -1;
  nameLength = 0;
  typeOffset = -1;
  equalsOffset = -1;
  valueOffset = -1;
  private cachedName: string | undefined = undefined;

  constructor(
    anchor: Anchor,
    start: number,
    public container: Container,
  ) {
    super(anchor, start);
  }

  /**
   * Without `@""`. Empty for tuple fields, unnamed parameters and tests named by a string.
   * A `usingnamespace` goes by its keyword.
   */
  get name(): string {
    if (this.nameOffset < 0) return "";
    const { start, end } = this.nameSpan;
    return (this.cachedName ??= nameOfIdentifier(detachedSlice(this.file.text, start, end)));
  }

  /** Empty, at the member's start, where it has no name. */
  get nameSpan(): Span {
    const start = this.start + Math.max(this.nameOffset, 0);
    return { start, end: start + this.nameLength };
  }

  /** The declared type or return type, with `align`, `callconv` and the like. */
  get typeSpan(): Span | undefined {
    if (this.typeOffset < 0) return undefined;
    const end = this.equalsOffset < 0 ? this.body?.start : this.start + this.equalsOffset;
    return { start: this.start + this.typeOffset, end: end ?? this.endBeforeSemicolon };
  }

  /** The initializer, default value or operand of `usingnamespace`. */
  get valueSpan(): Span | undefined {
    if (this.valueOffset < 0) return undefined;
    return { start: this.start + this.valueOffset, end: this.endBeforeSemicolon };
  }

  /** A function's parameter list. */
  get parameters(): Container | undefined {
    const [first] = this.regions;
    return this.kind === "function" && first?.kind === "parameters" ? first : undefined;
  }

  /** The container that is the whole value, as in `const Point = struct { … };`. */
  get definedContainer(): Container | undefined {
    const last = this.regions.at(-1);
    if (last === undefined || last.kind === "block" || this.kind !== "const") return undefined;
    const value = this.valueSpan;
    return last.start === value?.start && last.end === value.end ? last : undefined;
  }

  private get endBeforeSemicolon(): number {
    return this.file.text[this.end - 1] === ";" ? this.end - 1 : this.end;
  }
}

export type ContainerKind =
  "file" | "struct" | "enum" | "union" | "opaque" | "error-set" | "parameters";

/** Anything whose members can carry docs. It spans its keywords and brackets. */
export class Container extends Part {
  members: Member[] = [];
  /** Its `//!` comments. */
  docs: DocBlock | undefined = undefined;
  /** The containers and blocks inside its argument. */
  regions: readonly Region[] = NONE;
  // From `start`.
  argumentOffset = -1;
  argumentLength = 0;
  interiorOffset = 0;
  private byName: Map<string, Member[]> | undefined = undefined;
  private knownFields: Member[] | undefined = undefined;

  constructor(
    anchor: Anchor,
    start: number,
    readonly kind: ContainerKind,
    /** The member that it is written in. Only a file has none. */
    readonly owner: Member | undefined,
  ) {
    super(anchor, start);
  }

  /** Whether it can hold declarations and `//!`, unlike an error set or a parameter list. */
  get isNamespace(): boolean {
    return this.kind !== "error-set" && this.kind !== "parameters";
  }

  /** Just past the opening bracket. */
  get interiorStart(): number {
    return this.start + this.interiorOffset;
  }

  /** What stands in parentheses, as in `enum(u8)` and `union(Tag)`. */
  get argumentSpan(): Span | undefined {
    const start = this.start + this.argumentOffset;
    return this.argumentOffset < 0 ? undefined : { start, end: start + this.argumentLength };
  }

  /** Its fields, tags, errors or parameters. Each comment of a long container may ask. */
  get fields(): readonly Member[] {
    return (this.knownFields ??= this.members.filter(isFieldLike));
  }

  /** In source order: a field, a declaration and a doctest may share a name. */
  membersNamed(name: string): readonly Member[] {
    if (this.byName === undefined) {
      this.byName = new Map();
      for (const member of this.members) this.index(member);
    }
    return this.byName.get(name) ?? [];
  }

  /** Swaps a run of members for their rescanned successors, at a cost that the rest does not add to. */
  replaceMembers(index: number, count: number, added: readonly Member[]): void {
    const removed = this.members.slice(index, index + count);
    this.members = replaceRun(this.members, index, count, added);
    this.knownFields = undefined;
    // Past a few members, building the index anew is cheaper than mending it.
    if (count + added.length > 16) this.byName = undefined;
    if (this.byName === undefined) return;
    for (const member of removed) {
      const rest = this.membersNamed(member.name).filter((other) => other !== member);
      if (rest.length > 0) this.byName.set(member.name, rest);
      else this.byName.delete(member.name);
    }
    for (const member of added) this.index(member)?.sort((a, b) => a.start - b.start);
  }

  private index(member: Member): Member[] | undefined {
    const namesakes = this.byName?.get(member.name);
    if (namesakes) namesakes.push(member);
    else if (member.name !== "") this.byName?.set(member.name, [member]);
    return namesakes;
  }
}

/** Braces around statements. Blocks with no `;` of their own are not listed, bodies aside. */
export class Block extends Part {
  readonly kind = "block";
  regions: readonly Region[] = NONE;
  /** False where its closing brace is missing, and indentation ended it. */
  isClosed = true;
}

export type Region = Container | Block;

/** Lines of `///` or of `//!` that belong together. Blank lines and `//` may lie between them. */
export class DocBlock extends Part {
  /** The member for `///`, the container for `//!`; none where the comment is misplaced. */
  owner: Member | Container | undefined = undefined;
  /** The start and end of each line, from `start`. */
  private readonly bounds: number[];

  /** `bounds` holds the absolute start and end of each line. */
  constructor(anchor: Anchor, bounds: readonly number[]) {
    const start = bounds[0]!;
    super(anchor, start);
    this.bounds = bounds.map((bound) => bound - start);
    this.end = bounds.at(-1)!;
  }

  get marker(): "///" | "//!" {
    return this.file.text[this.start + 2] === "!" ? "//!" : "///";
  }

  get markerLength(): number {
    return 3;
  }

  /** From each marker to the end of its line. */
  get lines(): Span[] {
    const { start, bounds } = this;
    const lines: Span[] = [];
    for (let index = 0; index < bounds.length; index += 2) {
      lines.push({ start: start + bounds[index]!, end: start + bounds[index + 1]! });
    }
    return lines;
  }
}

export interface StrayComment {
  readonly block: DocBlock;
  /** What the comment stands before; `inside` is anywhere that no member can start. */
  readonly place: "same-line" | "member" | "test" | "comptime" | "end" | "inside";
  /** The innermost container around it. */
  readonly container: Container;
}

export function isFieldLike(member: Member): boolean {
  return member.kind === "field" || member.kind === "error" || member.kind === "parameter";
}

/** Whether the member is a name in scope: a function, a constant or a variable. */
export function isDeclaration(member: Member): boolean {
  return member.kind === "function" || member.kind === "const" || member.kind === "var";
}

export function canCarryDocs(member: Member): boolean {
  return member.kind !== "test" && member.kind !== "comptime";
}

/** Like `splice`, which takes only as many items as fit on the stack. */
export function replaceRun<T>(items: T[], index: number, count: number, added: readonly T[]): T[] {
  if (added.length > 1000) return items.slice(0, index).concat(added, items.slice(index + count));
  items.splice(index, count, ...added);
  return items;
}

const NONE: readonly never[] = [];

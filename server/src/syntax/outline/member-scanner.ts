import { UNDAMAGED, type BracketReader } from "./bracket-reader";
import { isCutOff, scanFieldHead, scanHead, startsAnotherMember } from "./member-head";
import { Block, Container, isFieldLike, Member, type ContainerKind, type Region } from "./index";
import { STRETCH_LENGTH, type StretchScanner } from "./stretches";
import { isCloser, Token } from "../tokens";

const CONTAINER_KINDS: Partial<Record<Token, ContainerKind>> = {
  [Token.Struct]: "struct",
  [Token.Enum]: "enum",
  [Token.Union]: "union",
  [Token.Opaque]: "opaque",
  [Token.Error]: "error-set",
};

/** Finds where members start and end. It reads no expression: it only follows their brackets. */
export class MemberScanner {
  /** Regions whose parent is still being read. */
  private readonly regions: Region[] = [];
  private member: Member | undefined = undefined;

  constructor(
    private readonly reader: BracketReader,
    private readonly stretches: StretchScanner,
  ) {}

  /** Reads one member with its comments and comma, or steps over a token that can start none. */
  scanMember(container: Container): Member | undefined {
    const { reader } = this;
    const { comments } = reader;
    const run = comments.take();
    if (reader.at(Token.Semicolon) || reader.at(Token.Comma) || isCloser(reader.kind)) {
      reader.damage();
      reader.advance();
      return undefined;
    }
    const outerMember = this.member;
    const outerDamage = reader.damagedFrom;
    const firstRegion = this.regions.length;
    const firstPassed = reader.passedComments.length;
    const indent = reader.indent;
    const member = new Member(reader.anchor, reader.tokens.start, container);
    this.member = member;
    reader.damagedFrom = UNDAMAGED;

    if (container.isNamespace) scanHead(reader, member, indent);
    else scanFieldHead(reader, member, container.kind === "parameters" ? "parameter" : "error");
    if (run) comments.placeBefore(run, member, container);
    if (member.kind === "function" && this.scanParameters()) {
      member.typeOffset = reader.tokens.start - member.start;
    }
    this.scanTail(member, indent);
    member.end = reader.previousEnd;
    if (this.regions.length > firstRegion) member.regions = this.regions.splice(firstRegion);
    if (isFieldLike(member)) reader.accept(Token.Comma);

    if (reader.passedComments.length > firstPassed) {
      for (const passed of reader.passedComments.splice(firstPassed)) {
        const start = passed.docLines[0] ?? passed.topGroups[0]?.[0] ?? Infinity;
        if (start < reader.damagedFrom) comments.placeInside(passed, container);
      }
    }
    this.member = outerMember;
    reader.damagedFrom = outerDamage;
    return member;
  }

  /** Reads on to the member's `;` or body, or up to its comma. */
  private scanTail(member: Member, indent: number): void {
    const { reader } = this;
    const { tokens } = reader;
    const isField = isFieldLike(member);
    const takesBody = ["function", "test", "comptime"].includes(member.kind);
    for (;;) {
      const { kind } = reader;
      if (kind === Token.End || kind === Token.Comma || isCloser(kind)) {
        if (!isField) reader.damage();
        return;
      }
      if (isCutOff(reader, member, indent)) return reader.damage();
      if (kind === Token.Semicolon) {
        if (isField) reader.damage();
        return reader.advance();
      }
      if (kind === Token.OpenBrace && takesBody && !this.followsLabelOrDot()) {
        member.body = this.scanGroup(true);
        return;
      }
      if (kind === Token.Equals && member.equalsOffset < 0 && !takesBody) {
        member.equalsOffset = tokens.start - member.start;
        reader.advance();
        member.valueOffset = tokens.start - member.start;
      } else {
        if (startsAnotherMember(reader)) reader.damage();
        this.scanOutermostTerm();
      }
    }
  }

  /** Outside all brackets, some commas, colons and braces must not be taken for the member's own. */
  private scanOutermostTerm(): void {
    const { reader } = this;
    const { kind } = reader;
    this.scanTerm();
    if (kind === Token.Jump && reader.accept(Token.Colon) && reader.accept(Token.Identifier)) {
      reader.previous = Token.Jump;
    } else if (kind === Token.Colon) {
      const labelled = [Token.OpenBrace, Token.For, Token.While, Token.Switch, Token.Modifier];
      if (!labelled.includes(reader.kind) && !reader.at(Token.OpenParen)) reader.damage(0);
    } else if ((kind === Token.Switch || kind === Token.For) && reader.at(Token.OpenParen)) {
      this.scanGroup(false);
      if (reader.at(Token.OpenBrace)) this.scanGroup(false);
      else if (reader.accept(Token.Pipe)) {
        while ([Token.Identifier, Token.Star, Token.Comma].includes(reader.kind)) reader.advance();
      }
    }
  }

  /** Reads one token, or one whole bracket or container. */
  private scanTerm(): void {
    const { reader } = this;
    const { kind } = reader;
    switch (kind) {
      case Token.OpenParen:
      case Token.OpenBracket:
      case Token.OpenBrace:
        this.scanGroup(false);
        return;
      case Token.Extern:
      case Token.Packed:
      case Token.Struct:
      case Token.Enum:
      case Token.Union:
      case Token.Opaque:
      case Token.Error:
        return this.scanContainer();
      case Token.Fn:
        reader.advance();
        reader.accept(Token.Identifier);
        this.scanParameters();
        return;
      case Token.Unterminated:
        reader.damage();
    }
    reader.advance();
  }

  /** Reads a bracket that holds no members. Braces with a `;` of their own are a block. */
  private scanGroup(isBody: boolean): Block | undefined {
    const { reader } = this;
    const { start } = reader.tokens;
    const isBrace = reader.at(Token.OpenBrace);
    const firstRegion = this.regions.length;
    let isBlock = isBody;
    reader.enter();
    for (;;) {
      reader.skipPlainCode(isBlock);
      const { kind } = reader;
      if (kind === Token.Semicolon) {
        if (isBrace) isBlock = true;
        else reader.damage();
      } else if (isCloser(kind) || kind === Token.End || reader.isRecovering) {
        if (reader.atBracketEnd()) break;
      }
      if (kind >= Token.Pub && reader.atMemberKeyword()) {
        reader.damage();
        if (reader.tokens.startsLine) break;
      }
      this.scanTerm();
    }
    const isClosed = reader.leave();
    if (!isBlock) return undefined;
    const block = new Block(reader.anchor, start);
    block.end = reader.previousEnd;
    block.isClosed = isClosed;
    if (this.regions.length > firstRegion) block.regions = this.regions.splice(firstRegion);
    this.regions.push(block);
    return block;
  }

  private scanContainer(): void {
    const { reader } = this;
    const { tokens } = reader;
    const { start } = tokens;
    if (!reader.accept(Token.Extern)) reader.accept(Token.Packed);
    const kind = CONTAINER_KINDS[reader.kind];
    if (kind === undefined) return;
    reader.advance();
    const firstRegion = this.regions.length;
    const argumentStart = reader.at(Token.OpenParen) ? tokens.end : undefined;
    if (argumentStart !== undefined) this.scanGroup(false);
    if (!reader.at(Token.OpenBrace)) return;

    const container = new Container(reader.anchor, start, kind, this.member);
    if (argumentStart !== undefined) {
      container.argumentOffset = argumentStart - start;
      container.argumentLength = Math.max(reader.previousEnd - 1 - argumentStart, 0);
      container.regions = this.regions.splice(firstRegion);
    }
    this.scanMembers(container);
  }

  private scanParameters(): boolean {
    const { reader } = this;
    if (!reader.at(Token.OpenParen)) return false;
    this.scanMembers(new Container(reader.anchor, reader.tokens.start, "parameters", this.member));
    return true;
  }

  private scanMembers(container: Container): void {
    const { reader } = this;
    const { comments } = reader;
    container.interiorOffset = reader.tokens.end - container.start;
    reader.enter();
    container.docs = comments.takeContainerDocs(container);
    const stretchesFrom = container.interiorStart + STRETCH_LENGTH;
    while (!reader.atBracketEnd()) {
      if (reader.previousEnd < stretchesFrom) this.addMember(container);
      else this.stretches.scan(container, () => this.addMember(container));
    }
    if (comments.pending && reader.atMatchingCloser()) {
      comments.placeBefore(comments.take()!, undefined, container);
    }
    // An array that was pushed to has spare room, which adds up in a file of a million functions.
    container.members = container.members.slice();
    reader.leave();
    container.end = reader.previousEnd;
    this.regions.push(container);
  }

  private addMember(container: Container): void {
    const member = this.scanMember(container);
    if (member) container.members.push(member);
  }

  private followsLabelOrDot(): boolean {
    return this.reader.previous === Token.Colon || this.reader.previous === Token.Dot;
  }
}

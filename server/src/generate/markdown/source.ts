// Declarations as Zig source, with `///` lines and with every container spelled out.

import type { Account } from "../../api/account";
import { codeOf, plainCode, type Code } from "../../api/code";
import { publishedErrorsOf } from "../../api/inferred-errors";
import { withRemark } from "../../api/remark";
import { claimsSymbol, headSpanOf, renamed } from "../../api/signature";
import { isHidden } from "../../comments/directives";
import { textOfDocs } from "../../comments/doc-text";
import { withoutControls } from "../../comments/markdown/safety";
import { errorLines, remarkOnInference } from "../../features/inferred-errors";
import { isFieldLike, type Container, type DocBlock, type Member } from "../../syntax/outline";
import { flatten, shortValue } from "../../syntax/outline/signature";
import type { Span } from "../../syntax/span";
import { spellingOfName } from "../../syntax/tokens";
import { insidesOf, remarkOf, shownCode, showsValue } from "../listing/listed";
import type { Inside, Listed, SourceOptions } from "../listing/listed";

const MAX_PIECE_LENGTH = 2000;
const INDENT = "    ";
const ERRORS_IN_A_REMARK = { groups: 3, names: 12, isFlat: true };

export function declarationLines(entries: readonly Listed[], options: SourceOptions): string[] {
  const writer = new SourceWriter(options);
  writer.addEntries(entries, "");
  return writer.lines.map((line) => withoutControls(line).trimEnd());
}

/** Lines are added to one list with their margin, so that deep nesting copies nothing. */
class SourceWriter {
  readonly lines: string[] = [];

  constructor(private readonly options: SourceOptions) {}

  addEntries(entries: readonly Listed[], margin: string): void {
    const { lines } = this;
    let wasTall = false;
    for (const [index, entry] of entries.entries()) {
      const { member } = entry.shown;
      const { docs } = entry;
      const isField = member !== undefined && isFieldLike(member);
      const isTall =
        !isField &&
        (docs.length + insidesOf(entry).length + entry.variants.length > 0 ||
          entry.parameters.some(isRich));
      const startsGroup = !isField && entry.category !== entries[index - 1]?.category;
      if (index > 0 && (isTall || wasTall || startsGroup)) lines.push("");
      wasTall = isTall;
      this.addDocs(docs, margin);
      if (member) this.addDeclaration(entry, member, margin);
      else this.addAgain(entry, entry.inside!, margin);
    }
  }

  private addDocs(docs: readonly DocBlock[], margin: string): void {
    for (const [at, block] of docs.entries()) {
      if (at > 0) this.lines.push(`${margin}///`);
      for (const line of textOfDocs(block).split("\n"))
        this.lines.push(`${margin}///${line.startsWith("/") ? " " : ""}${line}`);
    }
  }

  private addDeclaration(entry: Listed, member: Member, margin: string): void {
    const { lines } = this;
    const alias = entry.account.member!;
    const keepsName = alias === member || claimsSymbol(member, alias);
    if (keepsName && alias !== member)
      lines.push(`${margin}${entry.account.signature({ asWritten: true }).text};`);
    if (entry.account.kind === "function" && member.kind === "function")
      for (const { variant } of entry.variants) lines.push(margin + whenComment(variant.label));
    const first = lines.push(margin) - 1;
    if (member.kind === "function") this.addFunction(entry, member, margin);
    else this.addValue(entry, member, margin);
    if (!keepsName) lines[first] = margin + renamed(lines[first]!.slice(margin.length), alias);
    if (member.kind === "function") return this.append(errorsRemark(entry.account, this.options));
    this.append(withRemark(isFieldLike(member) ? "," : ";", remarkOf(entry, this.options)));
    this.addMeanings(entry, member, margin);
  }

  private addFunction(entry: Listed, member: Member, margin: string): void {
    const { lines } = this;
    const { parameters, written, account } = entry;
    const variants = account.kind === "type-function" ? entry.variants : [];
    const inner = margin + INDENT;
    const bodyStart = member.body?.start ?? Infinity;
    const inHead = written.filter(({ body }) => body.container.start < bodyStart);
    if (parameters.some(isRich) || inHead.some(isFull)) {
      this.append(`${piece(member, { start: member.start, end: member.parameters!.start })}(`);
      this.addEntries(parameters, inner);
      if (parameters.length > 0) lines.push(margin);
      this.append(") ");
      this.addSpan(entry, member.typeSpan!, margin);
    } else this.append(this.textOf(entry.shown.signature({ asWritten: true })), margin);

    const returned = insidesOf(entry).filter((inside) => !inHead.includes(inside));
    if (returned.length + variants.length === 0) return;
    this.append(" {");
    const addReturn = (inside: Inside | undefined, text = ""): void => {
      lines.push(`${inner}return ${inside ? "" : text}`);
      if (inside) this.addInside(inside, inner);
      this.append(";");
    };
    for (const { variant, inside } of variants) {
      lines.push(inner + whenComment(variant.label));
      addReturn(inside, this.textOf(variant.expression));
    }
    const others = returned.filter((each) => !variants.some(({ inside }) => inside === each));
    for (const [index, inside] of others.entries()) {
      if (index + variants.length > 0) lines.push(`${inner}// or`);
      addReturn(inside);
    }
    lines.push(`${margin}}`);
  }

  private addValue(entry: Listed, member: Member, margin: string): void {
    const { shown, written } = entry;
    const { valueSpan } = member;
    const withValue = showsValue(entry, this.options);
    if (written.length === 0 || (isFieldLike(member) && !written.some(isFull)))
      return this.append(
        this.textOf(shown.signature({ asWritten: true, withoutValue: !withValue })),
      );
    const inValue = writtenInValue(entry, member);
    this.addSpan(entry, headSpanOf(member), margin);
    if (valueSpan === undefined || (inValue.length === 0 && !withValue)) return;
    this.append(" = ");
    if (isWrittenOut(entry, member)) return this.addSpan(entry, valueSpan, margin);
    // Some lie in a block, whose statements are not shown.
    if (inValue.length === 0 || entry.variants.length > 0)
      return this.append(this.textOf(plainCode(shortValue(member, valueSpan, isHidden))));
    for (const [index, inside] of inValue.entries()) {
      if (index > 0) this.lines.push(`${margin}// or`, margin);
      this.addInside(inside, margin);
    }
  }

  /** What the declaration's own text does not tell: its variants, an instance's members, merged errors. */
  private addMeanings(entry: Listed, member: Member, margin: string): void {
    const { lines } = this;
    const { inside, written, account, shown } = entry;
    const isPlain = isWrittenOut(entry, member);
    for (const { variant, inside } of showsValue(entry, this.options) ? entry.variants : []) {
      if (isPlain && (inside === undefined || written.includes(inside))) continue;
      lines.push(margin + whenComment(variant.label));
      if (inside) this.addAgain(entry, inside, margin);
      else if (variant.target?.kind === "function") {
        lines.push(margin);
        this.append(variant.code.text, margin);
      } else lines.push(`${margin}${headFor(entry)}${this.textOf(variant.expression)};`);
    }
    if (inside && !written.includes(inside)) {
      lines.push(`${margin}// That is:`);
      this.addAgain(entry, inside, margin);
    }
    const isMerged = account.kind === "error-set" && shown === account.target && !account.body;
    const errors = isMerged ? account.errors : undefined;
    const isSaid = (error: Account): boolean => error.member!.container.owner === member;
    if (errors === undefined || errors.list.every(isSaid)) return;
    lines.push(`${margin}// That is:`, `${margin}${headFor(entry)}error{`);
    for (const error of errors.list) {
      this.addDocs(error.docs, margin + INDENT);
      lines.push(`${margin}${INDENT}${spellingOfName(error.name)},`);
    }
    if (!errors.isComplete) lines.push(`${margin}${INDENT}// and others`);
    lines.push(`${margin}};`);
  }

  private addAgain(entry: Listed, inside: Inside, margin: string): void {
    this.lines.push(margin + headFor(entry));
    this.addInside(inside, margin);
    this.append(";");
  }

  private addSpan({ shown, written }: Listed, span: Span, margin: string): void {
    const member = shown.member!;
    const gapAt = (offset: number): string => (/\s/.test(member.file.text[offset]!) ? " " : "");
    let { start } = span;
    const addUpTo = (end: number, gapAfter: string): void => {
      const { text } = codeOf(piece(member, { start, end }), {
        member,
        env: shown.declaration.env,
      });
      if (text !== "") this.append((start > span.start ? gapAt(start) : "") + text + gapAfter);
    };
    for (const inside of written) {
      const { container } = inside.body;
      if (container.start < start || container.end > span.end) continue;
      addUpTo(container.start, container.start > 0 ? gapAt(container.start - 1) : "");
      this.addInside(inside, margin);
      start = container.end;
    }
    addUpTo(span.end, "");
  }

  private addInside({ body: { container }, fields, members }: Inside, margin: string): void {
    this.append(openingOf(container));
    this.addEntries([...fields, ...members], margin + INDENT);
    if (fields.length + members.length > 0) this.lines.push(margin);
    this.append(container.kind === "parameters" ? ")" : "}");
  }

  private textOf(code: Code): string {
    return shownCode(code, this.options).text;
  }

  /** `margin` goes before each further line of `text`. */
  private append(text: string, margin = ""): void {
    const [first, ...rest] = text.split("\n");
    this.lines[this.lines.length - 1] += first!;
    for (const line of rest) this.lines.push(margin + line);
  }
}

function whenComment(label: string): string {
  return label === "" ? "// It may be:" : `// When ${label}:`;
}

function headFor({ account }: Listed): string {
  return `${account.member?.isPublic ? "pub " : ""}const ${spellingOfName(account.name)} = `;
}

function writtenInValue({ written }: Listed, { valueSpan }: Member): Inside[] {
  return written.filter(({ body }) => valueSpan && body.container.start >= valueSpan.start);
}

/** Whether its value can be copied whole, with the containers in it spelled out in their places. */
function isWrittenOut(entry: Listed, member: Member): boolean {
  const inValue = writtenInValue(entry, member);
  return inValue.length > 0 && inValue.every(({ body }) => member.regions.includes(body.container));
}

function openingOf({ kind, owner, file, start, argumentSpan }: Container): string {
  if (kind === "parameters") return "(";
  if (kind === "error-set") return "error{";
  if (kind === "file") return "struct {";
  const layout = /^(?:extern|packed)/.exec(file.text.slice(start, start + 6))?.[0];
  const argument = argumentSpan ? `(${piece(owner!, argumentSpan)})` : "";
  return `${layout ? `${layout} ` : ""}${kind}${argument} {`;
}

function isRich(entry: Listed): boolean {
  return entry.docs.length > 0 || entry.account.remark !== undefined || entry.written.some(isFull);
}

/** Whether one line would lose some of it. */
function isFull({ body: { container }, fields, members }: Inside): boolean {
  return (
    members.length > 0 || fields.some(isRich) || piece(container.owner!, container).includes("...")
  );
}

function piece(member: Member, span: Span): string {
  return flatten(member, span, MAX_PIECE_LENGTH, isHidden);
}

/** What a bare `!` stands for, where any of it is known. */
function errorsRemark(account: Account, { source }: SourceOptions): string {
  const errors = publishedErrorsOf(account, source);
  if (!errors?.list.length) return "";
  const lines = errorLines<string>(
    errors,
    { error: ({ name }) => spellingOfName(name), origin: ({ text }) => text },
    ERRORS_IN_A_REMARK,
  );
  return ` // errors: ${lines.map(({ pieces }) => pieces.join("")).join(", ")} (${remarkOnInference(errors)})`;
}

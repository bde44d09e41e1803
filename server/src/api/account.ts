// The one account of a declaration, which hovers, pages, JSON and search only lay out. Each part is
// worked out when it is first asked for. An account must not outlive its question.

import { basename } from "node:path";
import { isHidden } from "../comments/directives";
import type { Deprecation } from "../comments/doc-comment";
import { parseDocs, textOfDocs } from "../comments/doc-text";
import { aliasChain } from "../resolve/aliases";
import { doctestAlong, exampleOf, ownDocsOf } from "../resolve/documentation";
import {
  declarationOf,
  identityOf,
  locationOf,
  type Declaration,
  type Location,
} from "../resolve/evaluate/declaration";
import type { Environment } from "../resolve/evaluate/environment";
import type { ErrorList } from "../resolve/evaluate/errors";
import { declarationsOf, fieldsOf } from "../resolve/evaluate/members";
import type { ContainerType } from "../resolve/evaluate/values";
import { hasOwnType, isLiteral, kindOfTarget, type DeclarationKind } from "../resolve/kinds";
import { isFieldLike, type Container, type DocBlock, type Member } from "../syntax/outline";
import { typeTextOf } from "../syntax/outline/signature";
import { contains } from "../syntax/span";
import { choicesOf, importOf, sourceOf, type Choice } from "./choices";
import { codeOf, plainCode, type Code } from "./code";
import { labelOf, textOf, type Condition } from "./conditions";
import { offeredContainers } from "./containers";
import { deprecationAlong } from "./deprecation";
import { docsAlong, withoutDeprecation } from "./docs";
import {
  declarationsIn,
  declaredErrors,
  errorsOfValue,
  handledType,
  mayBranch,
  ownerOf,
} from "./members";
import { remarkOf } from "./remark";
import { signatureCode, type SignatureOptions } from "./signature";

/** What a declaration is where some conditions hold. */
export interface Variant {
  /** Such as `native_os is .linux or .macos`. Empty where the cause is out of sight. */
  readonly label: string;
  /** What `label` words: any one list leads here, if all its conditions hold. */
  readonly alternatives: readonly (readonly Condition[])[];
  /** The expression that is chosen, or the signature of `target`. */
  readonly code: Code;
  /** The same as an expression: for `target`, a path to it. */
  readonly expression: Code;
  /** The declaration or file that is chosen, unless the branch is written in place. */
  readonly target: Account | undefined;
  readonly body: Body | undefined;
  readonly errors: Errors | undefined;
}

export interface Errors {
  readonly list: readonly Account[];
  /** False if some part of the set is inferred or cannot be known. */
  readonly isComplete: boolean;
}

interface Forms {
  readonly body: Body | undefined;
  readonly variants: readonly Variant[];
}

const NO_DOCS: readonly DocBlock[] = [];
const NO_FORMS: Forms = { body: undefined, variants: [] };
const accounts = new WeakMap<Environment, Map<object, Account>>();

/** The same object for one declaration under the same arguments. */
export function accountOf(declaration: Declaration): Account {
  let known = accounts.get(declaration.env);
  if (known === undefined) accounts.set(declaration.env, (known = new Map<object, Account>()));
  let account = known.get(identityOf(declaration));
  if (account === undefined)
    known.set(identityOf(declaration), (account = new Account(declaration)));
  return account;
}

export class Account {
  /** None for a file and a local. */
  readonly member: Member | undefined;
  private knownChain?: Declaration[] = undefined;
  private knownTarget?: Account = undefined;
  private knownKind?: DeclarationKind = undefined;
  private knownSignature?: Code = undefined;
  private knownWrittenDocs?: DocBlock[] = undefined;
  private knownErrors?: Errors | null = undefined;
  private knownForms?: Forms = undefined;
  private knownWrittenBodies?: Body[] = undefined;

  /** Use `accountOf`. */
  constructor(readonly declaration: Declaration) {
    this.member = declaration.kind === "member" ? declaration.member : undefined;
  }

  /** Without `@""`. A file goes by its name less `.zig`. */
  get name(): string {
    const { declaration } = this;
    if (declaration.kind === "file") return basename(declaration.file.path, ".zig");
    return declaration.kind === "member" ? declaration.member.name : declaration.node.name;
  }

  get isPublic(): boolean {
    const { member } = this;
    return member ? member.isPublic || isFieldLike(member) : this.declaration.kind === "file";
  }

  /**
   * Whether its author keeps it out of the publication. A re-export is as hidden as its target,
   * unless it has another name or docs of its own.
   */
  get isHidden(): boolean {
    const { member } = this;
    if (member === undefined || isHidden(member)) return member !== undefined;
    const real = member.docs ? undefined : this.target.member;
    return real !== undefined && real !== member && isHidden(real) && real.name === member.name;
  }

  get location(): Location {
    return locationOf(this.declaration);
  }

  /** The declaration or file that it is written in. */
  get parent(): Account | undefined {
    return this.declaration.kind === "member"
      ? accountOf(
          ownerOf({ container: this.declaration.member.container, env: this.declaration.env }),
        )
      : undefined;
  }

  /** Itself, then what it is another name for, and so on. A constant with a type of its own ends it. */
  get chain(): readonly Declaration[] {
    if (this.knownChain) return this.knownChain;
    const { declaration, member } = this;
    if (member && (member.kind !== "const" || hasOwnType(declaration) || isLiteral(member)))
      return (this.knownChain = [declaration]);
    const chain = aliasChain(declaration);
    const end = chain.findIndex(hasOwnType);
    return (this.knownChain = end < 0 ? chain : chain.slice(0, end + 1));
  }

  /** What it finally stands for: itself, unless it is an alias. */
  get target(): Account {
    if (this.member && this.member.kind !== "const") return this;
    return (this.knownTarget ??= this.chain.length > 1 ? accountOf(this.chain.at(-1)!) : this);
  }

  get kind(): DeclarationKind {
    return (this.knownKind ??= kindOfTarget(this.target.declaration));
  }

  /** Under its own name, with a generic's arguments in place. */
  signature(options: SignatureOptions = {}): Code {
    const target = options.asWritten ? this : this.target;
    const { member } = target;
    const isUsual =
      target === this &&
      (member?.kind === "function"
        ? options.width === undefined
        : !options.withoutValue || !member?.valueSpan);
    if (!isUsual) return signatureCode(this.declaration, target.declaration, options);
    return (this.knownSignature ??= signatureCode(this.declaration, this.declaration, {}));
  }

  /** Its written type, or a function's return type, with a generic's arguments in place. */
  get typeText(): string | undefined {
    const { member, declaration } = this;
    const text = member && typeTextOf(member, isHidden);
    return text && codeOf(text, { member, env: declaration.env }).text;
  }

  /** The comments that are written at the declaration itself. */
  get ownDocs(): readonly DocBlock[] {
    return ownDocsOf(this.declaration);
  }

  /** Its own comments and those of its targets. */
  get writtenDocs(): readonly DocBlock[] {
    const { member } = this;
    if (member && isFieldLike(member) && !member.docs) return NO_DOCS;
    return (this.knownWrittenDocs ??= docsAlong(this.wholeChain));
  }

  /** `writtenDocs`, or where there are none, those of the generic that makes it, or those that all its variants have. */
  get docs(): readonly DocBlock[] {
    if (this.writtenDocs.length > 0 || this.forms === NO_FORMS) return this.writtenDocs;
    const generic = this.body?.generics.find(({ writtenDocs }) => writtenDocs.length > 0);
    if (generic) return generic.writtenDocs.flatMap(withoutDeprecation);
    const [first, ...others] = this.variants.map(({ target }) => target?.writtenDocs[0]);
    const isShared =
      first && others.every((block) => block && textOfDocs(block) === textOfDocs(first));
    return isShared ? withoutDeprecation(first) : [];
  }

  /** The plain comment that trails a field, a tag or an error. */
  get remark(): string | undefined {
    return this.member && remarkOf(this.member)?.text;
  }

  /** One line of plain text. */
  get summary(): string {
    const [first] = this.docs;
    return first ? parseDocs(first).summary : "";
  }

  get deprecation(): Deprecation | undefined {
    return this.writtenDocs.length > 0 ? deprecationAlong(this.wholeChain) : undefined;
  }

  /** Its `test name {}`, and that test's statements. */
  get doctest(): { readonly test: Member; readonly text: string } | undefined {
    const test = doctestAlong(this.wholeChain);
    return test && { test, text: exampleOf(test) };
  }

  /** Of a function, or of the function type that a field or a constant is written with. */
  get parameters(): Account[] {
    const { member, declaration } = this.target;
    const first = member?.regions[0];
    return first?.kind === "parameters" ? accountsIn(first.members, declaration.env) : [];
  }

  /** Of an error set, or those that a function is declared to return. None for anything else. */
  get errors(): Errors | undefined {
    if (this.knownErrors === undefined) {
      const found =
        this.variants.length === 0 ? declaredErrors(this.target.declaration) : undefined;
      this.knownErrors = errorsFrom(found) ?? null;
    }
    return this.knownErrors ?? undefined;
  }

  /** The inside of the container that it is, or that a generic returns. None if it has variants. */
  get body(): Body | undefined {
    return this.forms.body;
  }

  /** In source order; none unless a condition chooses what it is. */
  get variants(): readonly Variant[] {
    return this.forms.variants;
  }

  /** The containers that are written in it and that its users can name or fill in, in source order. */
  get writtenBodies(): readonly Body[] {
    const { declaration } = this;
    if (declaration.kind !== "member" || declaration.member.regions.length === 0) return [];
    return (this.knownWrittenBodies ??= offeredContainers(declaration, this.kind).map(
      (container) =>
        this.bodies.find((body) => body.container === container) ??
        new Body({ kind: "container", container, env: declaration.env }),
    ));
  }

  /** Those of `writtenBodies` that it is not itself, as in `options: struct { … }` and `[]struct { … }`. */
  get inlineBodies(): Body[] {
    const { member, writtenBodies } = this.target;
    if (writtenBodies.length === 0) return [];
    const { bodies, variants } = this.target;
    const span = member?.typeSpan;
    return writtenBodies.filter((body) => {
      const { kind, start } = body.container;
      if (kind === "parameters") return false;
      if (span && contains(span, start)) return true;
      return kind !== "error-set" && variants.length === 0 && !bodies.includes(body);
    });
  }

  /** `body`, or those of its variants. */
  get bodies(): Body[] {
    if (this.forms === NO_FORMS) return [];
    return this.body ? [this.body] : this.variants.flatMap(({ body }) => body ?? []);
  }

  /** `chain`, and on through constants with a type of their own. */
  private get wholeChain(): readonly Declaration[] {
    return hasOwnType(this.chain.at(-1)!) ? aliasChain(this.declaration) : this.chain;
  }

  private get forms(): Forms {
    return (this.knownForms ??= formsOf(this.declaration));
  }
}

/** The inside of a container, under the arguments that made it. */
export class Body {
  readonly container: Container;
  /** The generics that were called to make it, outermost first. */
  readonly generics: readonly Account[];
  /** The constant that makes the outermost call, as `Bytes` does in `const Bytes = Queue(u8)`. */
  readonly instance: Member | undefined;
  private declared?: Account[];
  private knownFields?: Account[];

  constructor(
    private readonly type: ContainerType,
    way?: Pick<Choice, "generics" | "instance">,
  ) {
    this.container = type.container;
    this.generics = way?.generics.map(accountOf) ?? [];
    this.instance = way?.instance;
  }

  /** The declaration or file that it is written in. */
  get owner(): Account {
    return accountOf(ownerOf(this.type));
  }

  /** Fields, tags, errors or parameters, in source order, which is part of their meaning. */
  get allFields(): readonly Account[] {
    return (this.knownFields ??= accountsIn(this.container.fields, this.type.env));
  }

  /** Those that are not hidden. */
  get fields(): readonly Account[] {
    return this.allFields.filter((field) => !field.isHidden);
  }

  /** The public declarations that are not hidden, by name. */
  get members(): Account[] {
    return this.allMembers.filter((member) => member.isPublic && !member.isHidden);
  }

  /** A field, or else a declaration, public or not. */
  memberNamed(name: string): Account | undefined {
    const [found] = [...fieldsOf(this.type, name), ...declarationsOf(this.type, name)];
    return found && accountOf(found);
  }

  /** The public declarations that pass a test, hidden or not, at no cost for the others. */
  membersWhere(test: (member: Member) => boolean): Account[] {
    const isWanted = (member: Member): boolean => member.isPublic && test(member);
    return accountsIn(this.container.members.filter(isWanted), this.type.env);
  }

  /** Public before private, then by name. */
  get allMembers(): readonly Account[] {
    return (this.declared ??= declarationsIn(this.type).map(accountOf));
  }
}

function accountsIn(members: readonly Member[], env: Environment): Account[] {
  return members.map((member) => accountOf(declarationOf(member, env)));
}

function errorsFrom(found: ErrorList | undefined): Errors | undefined {
  if (found === undefined) return undefined;
  const list = found.errors.map(accountOf).filter((error) => !error.isHidden);
  return { list, isComplete: found.isComplete && list.length === found.errors.length };
}

function formsOf(declaration: Declaration): Forms {
  if (!mayBranch(declaration)) return NO_FORMS;
  const choices = choicesOf(declaration);
  const [first] = choices;
  if (choices.length === 1 && first!.alternatives.length === 0)
    return { body: bodyOf(first!), variants: [] };
  const isKnown = ({ alternatives, value }: Choice): boolean =>
    alternatives.length > 0 || value.kind === "container" || value.kind === "function";
  return choices.some(isKnown) ? { body: undefined, variants: choices.map(variantOf) } : NO_FORMS;
}

function bodyOf(choice: Choice): Body | undefined {
  const value = handledType(choice.value) ?? choice.value;
  return value.kind === "container" && !value.isTagEnum && !value.eachField
    ? new Body(value, choice)
    : undefined;
}

function variantOf(choice: Choice): Variant {
  const { alternatives, value } = choice;
  const { named, site } = sourceOf(choice);
  const target = named && accountOf(named);
  let label: string | undefined;
  return {
    get label() {
      return (label ??= labelOf(alternatives));
    },
    alternatives,
    target,
    body: bodyOf(choice),
    get errors() {
      return errorsFrom(errorsOfValue(value));
    },
    get expression() {
      return site ? codeOf(textOf(site.node), site) : plainCode(named ? importOf(named) : "...");
    },
    get code() {
      const isPath = site?.node.kind === "identifier" || site?.node.kind === "field";
      return target?.member && (isPath || !site) ? target.signature() : this.expression;
    },
  };
}

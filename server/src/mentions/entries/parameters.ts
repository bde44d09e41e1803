import { aliasChain } from "../../resolve/aliases";
import { returnsType } from "../../resolve/evaluate/calls";
import { declarationOf, type MemberDeclaration } from "../../resolve/evaluate/declaration";
import type { Environment } from "../../resolve/evaluate/environment";
import { referableMember, typeBehind } from "../members";
import type { Container, Member } from "../../syntax/outline";
import { typeTextOf } from "../../syntax/outline/signature";

/** How many parameters are searched for a field of some name. */
const MAX_SEARCHED = 32;

/** The parameters that a comment may speak of. */
export class Parameters {
  private constructor(
    readonly owner: Member,
    readonly list: Container,
    private readonly env: Environment,
  ) {}

  /** Those of a function, of the function that it is an alias of, or of a function type. */
  static of(owner: Member, env: Environment): Parameters | undefined {
    if (owner.parameters) return new Parameters(owner, owner.parameters, env);
    const target = aliasChain(declarationOf(owner, env)).at(-1)!;
    if (target.kind !== "member") return undefined;
    const { parameters, regions } = target.member;
    const [only] = regions;
    const list = parameters ?? (regions.length === 1 ? only : undefined);
    return list?.kind === "parameters" ? new Parameters(owner, list, env) : undefined;
  }

  get names(): string[] {
    return this.list.members.map(({ name }) => name);
  }

  get hasUnnamed(): boolean {
    return this.list.members.some(({ name }) => name === "" || name === "_");
  }

  has(name: string): boolean {
    return this.list.membersNamed(name).length > 0;
  }

  /** A parameter of the function type that the function makes, or a field of a parameter other than `self`. */
  innerNamed(name: string): MemberDeclaration | undefined {
    const { owner, env } = this;
    const made = returnsType(owner) ? (owner.body?.regions ?? []) : owner.regions;
    const [inner] = made.flatMap((each) =>
      each.kind === "parameters" ? each.membersNamed(name) : [],
    );
    if (inner) return declarationOf(inner, env);
    return this.list.members
      .slice(0, MAX_SEARCHED)
      .filter((parameter) => parameter.name !== "self")
      .flatMap((each) => referableMember(typeBehind(declarationOf(each, this.env), false), name))
      .find(({ member }) => member.kind === "field");
  }

  /** Empty where there is no such parameter. */
  typeOf(name: string): string {
    const [parameter] = this.list.membersNamed(name);
    return (parameter && typeTextOf(parameter)) ?? "";
  }

  isReceiver(name: string): boolean {
    if (this.list.members[0]?.name !== name) return false;
    const type = this.typeOf(name).replace(/^\*(?:const )?/, "");
    if (name === "self" || type === "@This()" || type === "Self") return true;
    const { container, file } = this.owner;
    const [declaration] = container.membersNamed(type);
    const value = declaration?.valueSpan;
    if (value) return file.text.slice(value.start, value.start + 8).startsWith("@This()");
    return container.owner?.name === type;
  }
}

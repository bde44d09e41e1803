import type { Member } from "../../syntax/outline";
import type {
  Call,
  DotLiteral,
  FieldAccess,
  FieldInitializer,
  Initializer,
} from "../../syntax/tree/nodes";
import type { ContainerType } from "../evaluate/values";

/** What Zig would refuse, whichever of its `types` or `signatures` the build's target picks. */
export type Fault = MemberFault | PrivateFault | CountFault | FieldFault | LiteralFault;

export interface MemberFault {
  readonly kind: "missing-member";
  readonly node: FieldAccess | DotLiteral;
  readonly types: readonly ContainerType[];
}

export interface PrivateFault {
  readonly kind: "private-member";
  readonly node: FieldAccess | DotLiteral;
  readonly types: readonly ContainerType[];
  readonly member: Member;
}

export interface CountFault {
  readonly kind: "argument-count";
  readonly node: Call;
  readonly signatures: readonly Signature[];
}

export interface Signature {
  /** The function, or the member in which a function type is written. */
  readonly member: Member;
  /** How many arguments stand between the parentheses. The `a` of `a.method()` is not one. */
  readonly count: number;
  readonly isVariadic: boolean;
  /** Whether it is a method, and is called through its type. */
  readonly awaitsSelf: boolean;
}

export interface FieldFault {
  readonly kind: "unknown-field";
  readonly node: FieldInitializer;
  readonly types: readonly ContainerType[];
  /** The fields that the literal does not set, of which one may be meant. */
  readonly unset: readonly Member[];
}

export interface LiteralFault {
  readonly kind: "missing-fields";
  readonly node: Initializer;
  readonly types: readonly ContainerType[];
  readonly fields: readonly Member[];
}

// What may follow a dot in a reference. Prose is looser than code: `Type.field` and `value.Decl` both do.

import { isDeclaration, isFieldLike } from "../syntax/outline";
import { resultOf } from "../resolve/evaluate/calls";
import {
  declarationOf,
  withoutRepeats,
  type Declaration,
  type MemberDeclaration,
} from "../resolve/evaluate/declaration";
import { valueOf } from "../resolve/evaluate/declared-values";
import { denotedValue } from "../resolve/documentation";
import { errorsNamed, errorsOf, isErrorSet } from "../resolve/evaluate/errors";
import { declarationsOf, fieldsOf, mixinsOf } from "../resolve/evaluate/members";
import {
  mapOptions,
  optionsOf,
  peel,
  type ContainerType,
  type Value,
} from "../resolve/evaluate/values";
import { isWrittenOut } from "../resolve/written-types";

const MAX_WRAPPER_MEMBERS = 200;

/** The type whose members follow `declaration` in a path. */
export function typeBehind(declaration: Declaration, isCalled: boolean): Value {
  const value = mapOptions(valueOf(declaration), (option) => {
    if (option.kind !== "function") return option;
    return isCalled ? resultOf(option, []) : denotedValue(declarationOf(option.member, option.env));
  });
  return mapOptions(value, (option) => peel(option.kind === "instance" ? option.type : option));
}

export function referableMember(type: Value, name: string): MemberDeclaration[] {
  return withoutRepeats(
    optionsOf(type).flatMap((option) => {
      if (isErrorSet(option)) return errorsNamed(option, name);
      return option.kind === "container"
        ? [...fieldsOf(option, name), ...declarationsOf(option, name)].slice(0, 1)
        : [];
    }),
  );
}

export function referableMembers(type: Value): MemberDeclaration[] {
  return withoutRepeats(
    optionsOf(type).flatMap((option) => {
      if (isErrorSet(option)) return errorsOf(option).errors;
      if (option.kind !== "container") return [];
      const mixins = mixinsOf(option)
        .flatMap(optionsOf)
        .filter((mixin) => mixin.kind === "container");
      return [
        ...namedMembers(option),
        ...mixins.flatMap(namedMembers).filter(({ member }) => member.isPublic),
      ];
    }),
  );
}

/** Whether `referableMembers` lists all that the type has. */
export function isFullyKnown(type: Value): boolean {
  const options = optionsOf(type);
  return (
    options.length > 0 &&
    options.every((option) => {
      if (isErrorSet(option)) return errorsOf(option).isComplete;
      return option.kind === "container" && isWrittenOut(option);
    })
  );
}

/** The field of each of the type's options that has just one. */
export function soleFields(type: Value): MemberDeclaration[] {
  return optionsOf(type).flatMap((option) => {
    if (option.kind !== "container" || option.container.members.length > MAX_WRAPPER_MEMBERS)
      return [];
    const fields = option.container.fields;
    return fields.length === 1 ? declarationOf(fields[0]!, option.env) : [];
  });
}

function namedMembers({ container, env }: ContainerType): MemberDeclaration[] {
  return container.members
    .filter((member) => member.name !== "" && (isDeclaration(member) || isFieldLike(member)))
    .map((member) => declarationOf(member, env));
}

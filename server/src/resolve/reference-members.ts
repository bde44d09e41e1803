// What may follow a dot in a reference. Prose is looser than code: `Type.field` and `value.Decl` both do.

import { isAbsolute } from "node:path";
import { isDeclaration, isFieldLike, type Container } from "../syntax/outline";
import { resultOf } from "./calls";
import {
  declarationOf,
  withoutRepeats,
  type Declaration,
  type MemberDeclaration,
} from "./declaration";
import { valueOf } from "./declared-values";
import { denotedValue } from "./documentation";
import { errorsNamed, errorsOf, isErrorSet } from "./errors";
import { declarationsOf, fieldsOf, mixinsOf } from "./members";
import { mapOptions, optionsOf, peel, type ContainerType, type Value } from "./values";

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
      return option.kind === "container" && isWrittenOut(option.container);
    })
  );
}

function namedMembers({ container, env }: ContainerType): MemberDeclaration[] {
  return container.members
    .filter((member) => member.name !== "" && (isDeclaration(member) || isFieldLike(member)))
    .map((member) => declarationOf(member, env));
}

function isWrittenOut(container: Container): boolean {
  const { file } = container;
  // Our stand-in for `builtin` has no path on disk, and only what every build has.
  if (!isAbsolute(file.path) && !file.isOpen) return false;
  if (container.membersNamed("usingnamespace").length > 0 || file.refusal) return false;
  return file.segments.every((segment) => segment.brokenAt === undefined);
}

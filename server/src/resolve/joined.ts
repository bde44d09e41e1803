import type { Member } from "../syntax/outline";
import type { Environment } from "./evaluate/environment";
import { either, UNKNOWN, type ContainerType } from "./evaluate/values";

/** One container under several sets of arguments, as one in which each parameter is any of them. */
export function joined(types: readonly ContainerType[]): ContainerType {
  const first = types[0]!;
  if (types.every(({ env }) => env === first.env)) return first;
  const generics: Member[] = [];
  for (let { owner } = first.container; owner; owner = owner.container.owner)
    if (owner.parameters) generics.unshift(owner);
  const enter = (outer: Environment, generic: Member): Environment =>
    outer.enter(
      generic,
      new Map(
        generic.parameters!.members.map((parameter) => [
          parameter,
          () => either(types.map(({ env }) => env.argumentFor(parameter)?.() ?? UNKNOWN)),
        ]),
      ),
    );
  return { ...first, env: generics.reduce(enter, first.env.top) };
}

import { isDeclaration, type Container } from "../../syntax/outline";

/** From `container` itself outwards. */
export function containersAround(container: Container): Container[] {
  return container.owner
    ? [container, ...containersAround(container.owner.container)]
    : [container];
}

/** Zig refuses the use of a name that two of the containers around declare. */
export function isAmbiguous(name: string, container: Container): boolean {
  return (
    containersAround(container).filter((each) => each.membersNamed(name).some(isDeclaration))
      .length > 1
  );
}

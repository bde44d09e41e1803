import { dirname, join, resolve } from "node:path";
import { namespaceOf } from "../../../syntax/outline/navigation";
import { isDeclaration, type Container, type Member } from "../../../syntax/outline";
import { SourceFile } from "../../../syntax/source-file";
import { typeSyntax, valueSyntax } from "../../../syntax/tree/syntax-tree";
import { buildField } from "./build-api";
import { withType } from "./calls";
import { evaluate } from "./evaluate";
import type { Reading } from "./reading";
import { Scope } from "./scope";
import {
  either,
  mapOptions,
  stringsOf,
  textValue,
  UNKNOWN,
  type Aggregate,
  type Value,
} from "./values";

export function nameValue(name: string, scope: Scope, reading: Reading): Value {
  const local = scope.local(name);
  if (local) return local;
  for (let at: Container | undefined = scope.container; at; at = at.owner?.container) {
    const member = declarationIn(at, name);
    if (member) return declaredValue(member, reading);
  }
  return UNKNOWN;
}

export function memberOf(object: Value, name: string, reading: Reading): Value {
  return mapOptions(object, (option) => {
    if (option.kind === "std") return textValue("std", [`${option.text}.${name}`]);
    if (option.kind === "aggregate") return fieldOf(option, name, reading);
    if (option.kind !== "namespace") return buildField(option, name, reading);
    const member = declarationIn(option.container, name);
    if (member) return declaredValue(member, reading);
    return option.container.kind === "enum"
      ? [{ kind: "tag", text: name, type: option.container }]
      : UNKNOWN;
  });
}

export function declarationIn(container: Container, name: string): Member | undefined {
  return container.membersNamed(name).find(isDeclaration);
}

/** The value of a declaration, or the default of a field. */
export function declaredValue(member: Member, reading: Reading): Value {
  if (member.kind === "function") return [{ kind: "function", member }];
  let value = reading.constants.get(member);
  if (value === undefined) {
    reading.constants.set(member, UNKNOWN);
    const written = evaluate(valueSyntax(member), scopeAround(member), reading);
    value = withType(written, declaredType(member, reading), reading);
    if (member.kind === "var") value = either([value, UNKNOWN]);
    reading.constants.set(member, value);
  }
  return value;
}

export function declaredType(member: Member, reading: Reading): Value {
  const type =
    reading.types.get(member) ?? evaluate(typeSyntax(member), scopeAround(member), reading);
  reading.types.set(member, type);
  return type;
}

export function scopeAround(member: Member): Scope {
  return new Scope(namespaceOf(member.container));
}

/** In a build script, a name is a dependency, and stands for that one's `build.zig`. */
export function importValue(names: Value, importer: SourceFile, reading: Reading): Value {
  const [name] = stringsOf(names);
  if (name === undefined) return UNKNOWN;
  if (name === "std") return textValue("std", [name]);
  if (name.endsWith(".zon")) return zonValue(resolve(dirname(importer.path), name), reading);
  let file: SourceFile | undefined;
  if (name.endsWith(".zig")) {
    file = reading.script(resolve(dirname(importer.path), name));
  } else {
    const folder = reading.dependenciesOf(reading.folder).get(name);
    file = folder === undefined ? undefined : reading.script(join(folder, "build.zig"));
  }
  return file ? [{ kind: "namespace", container: file.root }] : UNKNOWN;
}

/** A ZON file is one Zig expression, which imports nothing. */
export function zonValue(path: string, reading: Reading): Value {
  const text = reading.script(path)?.text.replace(/^\ufeff/, "");
  if (text === undefined || !reading.spend(text.length >> 4)) return UNKNOWN;
  const source = `const zon =\n${text.replaceAll("@import", "@absent")}\n;`;
  const [member] = new SourceFile(path, source).root.members;
  return member ? declaredValue(member, reading) : UNKNOWN;
}

function fieldOf(object: Aggregate, name: string, reading: Reading): Value {
  const written = object.fields.get(name);
  const field = object.type?.membersNamed(name).find(({ kind }) => kind === "field");
  if (field === undefined) return written ?? (name === "items" ? [object] : UNKNOWN);
  // A default decides nothing, since the field may have been set in a way that we cannot see.
  const value = written ?? either([declaredValue(field, reading), UNKNOWN]);
  return withType(value, declaredType(field, reading), reading);
}

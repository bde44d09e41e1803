// The options of `doc` and `coverage` in the project file. They go by the names of their flags.

import { isAbsolute, resolve } from "node:path";
import { isBelow } from "../files/folders";
import { readExclusions, type Exclusions } from "./exclusions";
import { entriesOf, listOf, mustBe, readOptions } from "./option-readers";
import type { OptionReaders, Report } from "./option-readers";

/** Paths are absolute. */
interface InputOptions {
  readonly paths?: readonly string[];
  readonly follow?: boolean;
  readonly exclude?: Exclusions;
  readonly format?: string;
}

export interface DocOptions extends InputOptions {
  readonly output?: string;
  readonly name?: string;
  readonly recursive?: boolean;
  readonly includePrivate?: boolean;
  readonly source?: boolean;
  readonly individualHeadings?: boolean;
  readonly headerLevel?: number;
  readonly guides?: readonly string[];
  readonly head?: readonly string[];
  readonly sourceUrl?: string;
  readonly dependencyUrls?: readonly [name: string, url: string][];
}

export interface CoverageOptions extends InputOptions {
  readonly missing?: boolean;
  readonly failUnder?: number;
}

type Reader<T> = (value: unknown, report: Report) => T | undefined;

export const WEB_ADDRESS = /^https?:\/\/[^\s/]+\S*$/;

export function readDocOptions(raw: unknown, folder: string, report: Report): DocOptions {
  const readers: OptionReaders<DocOptions> = {
    ...inputReaders(folder, ["markdown", "json", "html"]),
    output: pathReader('"output"', folder),
    name: reader('"name"', "a name", (value) => typeof value === "string" && value.trim() !== ""),
    recursive: switchReader("recursive"),
    includePrivate: switchReader("includePrivate"),
    source: switchReader("source"),
    individualHeadings: switchReader("individualHeadings"),
    headerLevel: reader('"headerLevel"', "a number from 1 to 6", (value) =>
      [1, 2, 3, 4, 5, 6].includes(value as number),
    ),
    guides: pathsReader("guides", folder),
    head: pathsReader("head", folder),
    sourceUrl: urlReader('"sourceUrl"'),
    dependencyUrls: (urls, report) =>
      entriesOf(urls, '"dependencyUrls"', report).flatMap<[string, string]>(([name, value]) => {
        const url = urlReader("a dependency's docs")(value, (cause) => report(cause, name));
        return url === undefined ? [] : [[name, url]];
      }),
  };
  return readSection("doc", raw, readers, report);
}

export function readCoverageOptions(raw: unknown, folder: string, report: Report): CoverageOptions {
  const readers: OptionReaders<CoverageOptions> = {
    ...inputReaders(folder, ["text", "json"]),
    missing: switchReader("missing"),
    failUnder: reader(
      '"failUnder"',
      "a number from 0 to 100",
      (value) => typeof value === "number" && value >= 0 && value <= 100,
    ),
  };
  return readSection("coverage", raw, readers, report);
}

function readSection<T>(
  name: string,
  raw: unknown,
  readers: OptionReaders<T>,
  report: Report,
): Partial<T> {
  return readOptions(
    Object.fromEntries(entriesOf(raw, `"${name}"`, report)),
    readers,
    "key",
    report,
  );
}

function inputReaders(folder: string, formats: readonly string[]): OptionReaders<InputOptions> {
  return {
    paths: pathsReader("paths", folder),
    follow: switchReader("follow"),
    exclude: (value, report) => readExclusions(value, folder, report),
    format: reader('"format"', listOf(formats), (value) => formats.includes(value as string)),
  };
}

function reader<T>(
  subject: string,
  expected: string,
  isValid: (value: unknown) => boolean,
): Reader<T> {
  return (value, report) =>
    isValid(value) ? (value as T) : void report(mustBe(subject, expected, value));
}

function switchReader(key: string): Reader<boolean> {
  return reader(`"${key}"`, "true or false", (value) => typeof value === "boolean");
}

function urlReader(subject: string): Reader<string> {
  const expected = "an address that starts with https:// or http://";
  return reader(subject, expected, (value) => typeof value === "string" && WEB_ADDRESS.test(value));
}

/** Whoever can change a project must not be able to make a build read or write outside it. */
function pathReader(subject: string, folder: string): Reader<string> {
  return (value, report) => {
    if (typeof value !== "string" || value.trim() === "")
      return void report(mustBe(subject, "a path", value));
    const portable = value.trim().replaceAll("\\", "/");
    const path = resolve(folder, portable);
    const isInside = !isAbsolute(portable) && (path === folder || isBelow(folder, path));
    return isInside
      ? path
      : void report(mustBe(subject, "a relative path in the folder of this file", value));
  };
}

function pathsReader(key: string, folder: string): Reader<string[]> {
  const read = pathReader(`each of "${key}"`, folder);
  return (value, report) =>
    Array.isArray(value)
      ? value.flatMap((each, index) => read(each, (cause) => report(cause, index)) ?? [])
      : void report(mustBe(`"${key}"`, "a list of paths", value));
}

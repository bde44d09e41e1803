import type * as Jsonc from "jsonc-parser";
import { dirname } from "node:path";
import { SourceFile } from "../../syntax/source-file";
import { decodeUtf8 } from "../files/encoding";
import { readCoverageOptions, readDocOptions } from "./command-options";
import type { CoverageOptions, DocOptions } from "./command-options";
import { readExclusions, type Exclusions } from "./exclusions";
import { causeOf } from "../files/failures";
import type { FileSystem } from "../files/file-system";
import {
  readModules,
  readOptions,
  readReflowWidth,
  readRules,
  type OptionReaders,
} from "./option-readers";
import { positionAt } from "../files/positions";
import type { RuleLevels, RuleTable } from "./rule-levels";

export const CONFIG_FILE_NAME = "zig-doc-lsp.json";
const MAX_PROBLEMS = 50;

export interface ConfigProblem {
  readonly file: string;
  /** From 1, as is the column. */
  readonly line: number;
  readonly column: number;
  readonly cause: string;
  /** Whether it keeps the whole file from applying, and not only one entry. */
  readonly isFatal: boolean;
}

interface Options {
  readonly $schema?: undefined;
  readonly rules?: RuleLevels;
  readonly exclude?: Exclusions;
  readonly modules?: Readonly<Record<string, string>>;
  readonly reflowWidth?: number;
  readonly doc?: DocOptions;
  readonly coverage?: CoverageOptions;
}

export interface ConfigFile extends Options {
  /** Set once it has been read. */
  readonly folder?: string;
  readonly problems: readonly ConfigProblem[];
}

export function readConfigFile(fileSystem: FileSystem, file: string, rules: RuleTable): ConfigFile {
  try {
    const text = decodeUtf8(fileSystem.read(file), "a config file");
    return parseConfig(new SourceFile(file, text), rules);
  } catch (error) {
    const cause = error instanceof RangeError ? "it nests too deeply" : causeOf(error);
    const line = Number(/^line (\d+) /.exec(cause)?.[1] ?? 1);
    return { problems: [{ file, line, column: 1, cause, isFatal: true }] };
  }
}

function parseConfig(source: SourceFile, rules: RuleTable): ConfigFile {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most projects never need it
  const jsonc = require("jsonc-parser") as typeof Jsonc;
  const problemAt = (offset: number, cause: string, isFatal: boolean): ConfigProblem => {
    const { line, character } = positionAt(source, offset);
    return { file: source.path, line: line + 1, column: character + 1, cause, isFatal };
  };

  const errors: Jsonc.ParseError[] = [];
  const text = source.text.replace(/^\ufeff/, " ");
  const tree = jsonc.parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0]) {
    const { error, offset } = errors[0];
    const cause = syntaxCause(jsonc.printParseErrorCode(error), text.slice(offset, offset + 40));
    return { problems: [problemAt(offset, cause, true)] };
  }
  if (tree === undefined) return { problems: [] };

  const folder = dirname(source.path);
  const readers: OptionReaders<Options> = {
    $schema: () => undefined,
    rules: (value, report) => readRules(value, rules, report),
    exclude: (value, report) => readExclusions(value, folder, report),
    modules: (value, report) => readModules(value, folder, report),
    reflowWidth: readReflowWidth,
    doc: (value, report) => readDocOptions(value, folder, report),
    coverage: (value, report) => readCoverageOptions(value, folder, report),
  };
  const problems: ConfigProblem[] = [];
  const options = readOptions(jsonc.getNodeValue(tree), readers, "key", (cause, ...keys) => {
    if (problems.length === MAX_PROBLEMS) return;
    const node = jsonc.findNodeAtLocation(tree, keys) ?? tree;
    const entry = node.parent?.type === "property" ? node.parent : node;
    problems.push(problemAt(entry.offset, cause, keys.length === 0));
  });
  return { ...options, folder, problems };
}

const SYNTAX_CAUSES: Record<string, string> = {
  PropertyNameExpected: "expected a key in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: "expected a colon",
  CommaExpected: "expected a comma before this",
  CloseBraceExpected: "expected a closing }",
  CloseBracketExpected: "expected a closing ]",
  EndOfFileExpected: "expected the end of the file",
  UnexpectedEndOfComment: "this comment is never closed",
  UnexpectedEndOfString: "this string is never closed",
  InvalidEscapeCharacter: "this string has a bad escape; write paths with /",
  InvalidUnicode: "this string has a bad \\u escape; write paths with /",
  InvalidCharacter: "this string holds a control character",
};

function syntaxCause(code: string, found: string): string {
  if (Object.hasOwn(SYNTAX_CAUSES, code)) return SYNTAX_CAUSES[code]!;
  if (found.startsWith("#")) return "comments start with //";
  const word = JSON.stringify(/^.[\w-]*/su.exec(found)?.[0] ?? "");
  if (/^[\p{L}'‘“]/u.test(found)) return `unexpected ${word}; text goes in straight double quotes`;
  if (!/^[\s\p{C}]/u.test(found)) return `unexpected ${word}`;
  const point = found.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  return `unexpected invisible character U+${point}`;
}

// The one owner of tree-sitter's parser and trees. Nothing that it returns points into wasm memory.

import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import type * as TreeSitter from "web-tree-sitter";
import { MAX_EXPRESSION_DEPTH } from "../limits";
import { editBetween } from "../span";

/** A copy of a tree-sitter node, without comments. */
export interface RawNode {
  readonly type: string;
  readonly isNamed: boolean;
  readonly start: number;
  readonly end: number;
  readonly children: readonly RawNode[];
}

export interface ParseOptions {
  /** Names the part of an open file. Its tree is kept, edited and reused by the next parse. */
  readonly reuseKey?: string;
  /** Whether a tree with errors is of use. Recovery is slow, so it is cut short otherwise. */
  readonly toleratesErrors: boolean;
}

const MAX_KEPT_TREES = 32;
const MAX_SHARED_LENGTH = 64;
const MAX_SHARED_COUNT = 4000;

/** tree-sitter reports progress every 100 steps. Counting keeps the cut-off reproducible. */
const MAX_RECOVERY_REPORTS = 300;

/** Their parts are of no use to us. */
const OPAQUE_TYPES = new Set([
  "identifier",
  "string",
  "multiline_string",
  "character",
  "builtin_type",
  "boolean",
]);

interface Runtime {
  readonly api: typeof TreeSitter;
  readonly parser: TreeSitter.Parser;
  readonly types: readonly { name: string; isNamed: boolean; isOpaque: boolean }[];
  readonly keptTrees: Map<string, { input: string; tree: TreeSitter.Tree }>;
}

/** Over half of all fragments are repeats, such as `usize` and `@This()`. Kept until the question ends. */
const recent = new Map<string, RawNode>();

let runtime: Runtime | undefined;
let loading: Promise<void> | undefined;

/** Must have settled before anything is parsed. After a wasm abort it starts a new instance. */
export function loadParser(): Promise<void> {
  return (loading ??= startRuntime().then(
    (started) => void (runtime = started),
    (error: unknown) => {
      loading = undefined;
      throw error;
    },
  ));
}

export function parse(input: string, options: ParseOptions): RawNode | undefined {
  const isShared = input.length <= MAX_SHARED_LENGTH && options.toleratesErrors;
  const known = isShared ? recent.get(input) : undefined;
  if (known) return known;
  const root = withRuntime((current) => parseWith(current, input, options));
  if (root && isShared && recent.size < MAX_SHARED_COUNT) {
    if (recent.size === 0) queueMicrotask(() => recent.clear());
    recent.set(input, root);
  }
  return root;
}

/** Whether the grammar takes `input` without any error. It copies no tree. */
export function accepts(input: string): boolean {
  return withRuntime(({ parser }) => {
    const tree = parser.parse(input, null, { progressCallback: (state) => state.hasError });
    const isClean = tree !== null && !tree.rootNode.hasError;
    if (tree) tree.delete();
    else parser.reset();
    return isClean;
  });
}

function withRuntime<T>(work: (current: Runtime) => T): T {
  if (runtime === undefined) throw new Error("The Zig parser is not loaded.");
  try {
    return work(runtime);
  } catch (error) {
    // An abort leaves wasm memory in an unknown state: drop the instance with all of its trees.
    runtime = loading = undefined;
    throw error;
  }
}

/** Frees the kept trees whose key starts with `keyPrefix`. */
export function releaseTrees(keyPrefix: string): void {
  for (const [key, { tree }] of runtime?.keptTrees ?? []) {
    if (!key.startsWith(keyPrefix)) continue;
    tree.delete();
    runtime?.keptTrees.delete(key);
  }
}

async function startRuntime(): Promise<Runtime> {
  // web-tree-sitter holds one wasm instance for good, so a new instance takes a new copy of it.
  const path = assetPath("web-tree-sitter/web-tree-sitter.cjs", "web-tree-sitter");
  const load = createRequire(path);
  delete load.cache[load.resolve(path)];
  const api = load(path) as typeof TreeSitter;
  await api.Parser.init({ wasmBinary: readWasm("web-tree-sitter/web-tree-sitter.wasm") });
  const grammar = readWasm("@tree-sitter-grammars/tree-sitter-zig/tree-sitter-zig.wasm");
  const language = await api.Language.load(grammar);
  const types = Array.from({ length: language.nodeTypeCount }, (_, id) => {
    const name = language.nodeTypeForId(id) ?? "";
    return { name, isNamed: language.nodeTypeIsNamed(id), isOpaque: OPAQUE_TYPES.has(name) };
  });
  return { api, parser: new api.Parser().setLanguage(language), types, keptTrees: new Map() };
}

function readWasm(specifier: string): Buffer {
  return readFileSync(assetPath(specifier, specifier));
}

/** Beside the bundle; or in node_modules, when the sources are run as they are. */
function assetPath(file: string, specifier: string): string {
  const bundled = join(__dirname, basename(file));
  return existsSync(bundled) ? bundled : require.resolve(specifier);
}

function parseWith(current: Runtime, input: string, options: ParseOptions): RawNode | undefined {
  const { parser, keptTrees } = current;
  const { reuseKey, toleratesErrors } = options;
  const kept = reuseKey === undefined ? undefined : keptTrees.get(reuseKey);
  const base = kept && editedCopy(current, kept.tree, kept.input, input);
  let reportsLeft = toleratesErrors ? MAX_RECOVERY_REPORTS : 0;
  const tree = parser.parse(input, base, {
    progressCallback: (state) => state.hasError && reportsLeft-- <= 0,
  });
  base?.delete();
  if (tree === null) {
    parser.reset();
    return undefined;
  }
  const { hasError } = tree.rootNode;
  if (hasError && base && toleratesErrors) {
    // Recovery depends on what was reused, and the same text must always give the same answers.
    tree.delete();
    return parseWith(current, input, { toleratesErrors });
  }
  const root = hasError && !toleratesErrors ? undefined : copyTree(current, tree);
  if (reuseKey === undefined || hasError) tree.delete();
  else keep(keptTrees, reuseKey, input, tree);
  return root;
}

function keep(
  trees: Runtime["keptTrees"],
  key: string,
  input: string,
  tree: TreeSitter.Tree,
): void {
  const staleKey = trees.has(key) || trees.size < MAX_KEPT_TREES ? key : trees.keys().next().value!;
  trees.get(staleKey)?.tree.delete();
  trees.delete(staleKey);
  trees.set(key, { input, tree });
}

function editedCopy(
  current: Runtime,
  tree: TreeSitter.Tree,
  before: string,
  after: string,
): TreeSitter.Tree {
  const copy = tree.copy();
  if (before === after) return copy;
  const { start, end, text } = editBetween(before, after);
  copy.edit(
    new current.api.Edit({
      startIndex: start,
      oldEndIndex: end,
      newEndIndex: start + text.length,
      startPosition: pointAt(before, start),
      oldEndPosition: pointAt(before, end),
      newEndPosition: pointAt(after, start + text.length),
    }),
  );
  return copy;
}

function pointAt(text: string, offset: number): TreeSitter.Point {
  let row = 0;
  let rowStart = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) {
    row++;
    rowStart = at + 1;
  }
  return { row, column: offset - rowStart };
}

function copyTree({ types }: Runtime, tree: TreeSitter.Tree): RawNode {
  const cursor = tree.walk();
  const copyNode = (depth: number): RawNode => {
    const { name, isNamed, isOpaque } = types[cursor.nodeTypeId] ?? ERROR_TYPE;
    const children: RawNode[] = [];
    const node = { type: name, isNamed, start: cursor.startIndex, end: cursor.endIndex, children };
    if (!isNamed || isOpaque) return node;
    if (depth > MAX_EXPRESSION_DEPTH) return { ...node, type: ERROR_TYPE.name };
    if (cursor.gotoFirstChild()) {
      do {
        const child = copyNode(depth + 1);
        if (child.type !== "comment") children.push(child);
      } while (cursor.gotoNextSibling());
      cursor.gotoParent();
    }
    return node;
  };
  const root = copyNode(0);
  cursor.delete();
  return root;
}

const ERROR_TYPE = { name: "ERROR", isNamed: true, isOpaque: false };

// Most of a long script runs and installs things. Such statements are told by their words, and are
// neither parsed nor followed.

import { statementSpans } from "../../../syntax/outline/statement-spans";
import type { Span } from "../../../syntax/span";
import type { BlockNode, Node } from "../../../syntax/tree/nodes";
import { statementAt, statementsOf } from "../../../syntax/tree/syntax-tree";

/** A shorter block is quicker to parse in one piece. */
const MIN_SEPARATE_LENGTH = 1000;

const NOT_CODE = /\/\/.*|\\\\.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
/** What makes or wires a module, fills a collection, or leaves a block. */
const EFFECT =
  /\b(?:return|break)\b|@(?:import|memcpy|field|This)\b|\.(?:add(?:Anonymous)?Import|addOption\w*|addModule|create(?:Module)?|add(?:Executable|(?:Static|Shared)?Library|Object|Test)|put\w*|append\w*|insert)\s*\(/;
/** The `=` of a declaration or of an initializer's field, which changes nothing. */
const HARMLESS_EQUALS = /\b(?:const|var) \w+[^=;]*=|[{,]\s*\.(?:\w+|@)\s*=/g;

export interface Statement {
  /** Whether its words alone show that it has an effect. */
  readonly hasEffect: boolean;
  /** The name that it declares as a constant, if that is all it declares. */
  readonly constant: string | undefined;
  readonly calledNames: readonly string[];
  /** The names that it starts a path with. */
  readonly usedNames: readonly string[];
  nodes(): readonly Node[];
}

const known = new WeakMap<BlockNode, Statement[]>();

export function statementsIn(block: BlockNode, text: string): Statement[] {
  let statements = known.get(block);
  if (statements === undefined) {
    const { region } = block;
    statements =
      region && region.end - region.start >= MIN_SEPARATE_LENGTH
        ? statementSpans(region, true).map((span) =>
            describe(text, span, () => statementAt(block, span)),
          )
        : statementsOf(block).map((node) => describe(text, node, () => [node]));
    known.set(block, statements);
  }
  return statements;
}

function describe(text: string, { start, end }: Span, parse: () => Node[]): Statement {
  const code = text.slice(start, end).replace(NOT_CODE, " ");
  const constant = /^const (\w+)\s*(?::[^,=]*)?=/.exec(code)?.[1];
  const hasEffect =
    EFFECT.test(code) ||
    (constant === undefined && /^(?:comptime )?(?:const|var)\b/.test(code)) ||
    /(?<![=!<>])=(?![=>])/.test(code.replace(HARMLESS_EQUALS, " "));
  const namesLike = (pattern: RegExp): string[] =>
    hasEffect ? [] : [...new Set(code.match(pattern))];
  let nodes: Node[] | undefined;
  return {
    hasEffect,
    constant,
    calledNames: namesLike(/\b\w+(?=\s*\()/g),
    usedNames: namesLike(/(?<![\w.@])[A-Za-z_]\w*/g).filter((name) => name !== constant),
    nodes: () => (nodes ??= parse()),
  };
}

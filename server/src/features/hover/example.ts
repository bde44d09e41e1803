import type { Account } from "../../api/account";
import { spellingOfName } from "../../syntax/tokens";
import type { Style } from "./styles";

const MAX_LINES = 15;
const MAX_LENGTH = 2000;

type Doctest = NonNullable<Account["doctest"]>;

export function writeExample(doctest: Doctest | undefined, style: Style): string {
  if (!doctest?.text) return "";
  const { text } = doctest;
  const shown = text.slice(0, MAX_LENGTH).toWellFormed().split("\n", MAX_LINES).join("\n");
  const code = style.codeBlock(shown === text ? text : `${shown}\n// …`);
  return `${style.title("Example")} ${linkedTest(doctest, style)}\n\n${code}`;
}

export function linkedTest({ test }: Doctest, style: Style): string {
  return style.link(style.code(`test ${spellingOfName(test.name)}`), {
    file: test.file,
    span: test,
  });
}

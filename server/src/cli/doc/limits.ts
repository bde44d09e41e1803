import { relative } from "node:path";
import type { TooLarge } from "../../api/allowance";
import type { Omission } from "../../api/publication";
import { positionAt } from "../../workspace/files/positions";
import { ExitCode, exitWith } from "../exit-codes";
import { clearProgress } from "../progress";
import { complain } from "../terminal";

export function refuseTooLarge({ file, message }: TooLarge): void {
  clearProgress();
  const advice =
    "Document less at once, or give Node more memory, as with NODE_OPTIONS=--max-old-space-size=8192";
  complain(`${relative(".", file.path)} is too much to document: ${message}. ${advice}`);
  exitWith(ExitCode.fileFailed);
}

export function describeOmission({ account, cause }: Omission): string {
  const { file, span } = account.location;
  const place = `${relative(".", file.path)}:${positionAt(file, span.start).line + 1}`;
  return `${place}: ${account.name} and what follows it are left out: ${cause}`;
}

import { relative } from "node:path";
import type { Omission } from "../../api/publication";
import { positionAt } from "../../workspace/files/positions";

export function describeOmission({ account, cause }: Omission): string {
  const { file, span } = account.location;
  const place = `${relative(".", file.path)}:${positionAt(file, span.start).line + 1}`;
  return `${place}: ${account.name} and what follows it are left out: ${cause}`;
}

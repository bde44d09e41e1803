import type { ConfigProblem } from "../workspace/config/config-file";

/** The code under which the editor and the command report a fault in the project file. */
export const INVALID_CONFIG = "invalid-config";

export function configMessage({ cause, isFatal }: ConfigProblem): string {
  return isFatal ? `${cause}. None of this file applies` : cause;
}

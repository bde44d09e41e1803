import { accountOf } from "../../server/src/api/account";
import { inferredErrorsOf } from "../../server/src/api/inferred-errors";
import { declarationOf } from "../../server/src/resolve/evaluate/declaration";
import { Environment } from "../../server/src/resolve/evaluate/environment";
import { atCursors } from "./hover";

/** The inferred errors of the function `subject` of each file, by the file's name. */
export async function errorsOfSubjects(files: Record<string, string>) {
  const cursors = Object.keys(files).map((file) => ({ file, offset: 0 }));
  const answers = await atCursors({ files, cursors }, (workspace, { root }) =>
    inferredErrorsOf(
      accountOf(declarationOf(root.membersNamed("subject")[0], Environment.of(workspace))),
    ),
  );
  return Object.fromEntries(cursors.map(({ file }, index) => [file, answers[index]]));
}

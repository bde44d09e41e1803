import { diagnose } from "../../server/src/lints/diagnose";
import { DEAD_CLAIMS, DEAD_DOUBTS } from "../../server/src/mentions/certainty/dead";
import { FOREIGN } from "../../server/src/mentions/certainty/foreign";
import { FOUND_CLAIMS, FOUND_DOUBTS } from "../../server/src/mentions/certainty/found";
import { runFixtures } from "../support/fixtures";
import { testEachRow } from "../support/tables";
import { withMentions, written } from "./support";

/** A line for each part, up to the first that leads nowhere or else the last. */
function levels({ files }) {
  return withMentions(files, (mentions, file) =>
    mentions
      .flatMap(({ parts }) => {
        const dead = parts.find(({ target }) => target.kind === "missing") ?? parts.at(-1);
        return parts.filter((part) => part.target.kind === "found" || part === dead);
      })
      .map((part) => {
        const { level, reason } = part.certainty();
        const remarks = [
          ...(part.declarations.length > part.links.length ? ["no link"] : []),
          ...part.replacements().map((name) => `→ ${name}`),
        ];
        return [written(file, part), level, `(${reason})`, ...remarks].join(" ");
      })
      .join("\n"),
  );
}

/** What users see of it: levels decide edits and links, and reasons decide findings. */
function effects({ files }) {
  return withMentions(files, (mentions, file, env) => [
    mentions.flatMap(({ parts }) => parts.map((part) => part.certainty().level)),
    diagnose(env.workspace, file, { includeHints: true }).map(({ message }) => message),
  ]);
}

describe("how sure a mention is", () => {
  runFixtures("certainty", levels);

  const tables = { FOREIGN, FOUND_CLAIMS, FOUND_DOUBTS, DEAD_CLAIMS, DEAD_DOUBTS };
  for (const [kind, table] of Object.entries(tables))
    describe(kind, () => testEachRow(table, "certainty", effects));
});

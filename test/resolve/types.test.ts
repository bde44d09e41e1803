import { subjectAt } from "../../server/src/features/subject";
import { valueOf } from "../../server/src/resolve/evaluate/declared-values";
import { Environment } from "../../server/src/resolve/evaluate/environment";
import { typeOf } from "../../server/src/resolve/evaluate/values";
import { typeText } from "../../server/src/resolve/type-text";
import { runFixtures } from "../support/fixtures";
import { atCursors } from "../support/hover";

describe("the types of names", () => {
  runFixtures("types", async (fixture) => {
    const lines = await atCursors(fixture, (workspace, file, offset) => {
      const { start, end, declarations } = subjectAt(file, offset, Environment.of(workspace));
      const type = typeText(typeOf(valueOf(declarations[0])));
      return `${file.text.slice(start, end)}: ${type ?? "(unknown)"}`;
    });
    return lines.join("\n");
  });
});

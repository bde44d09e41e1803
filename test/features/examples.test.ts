import { completionsAt } from "../../server/src/features/completion";
import { definitionAt } from "../../server/src/features/definition";
import { positionAt } from "../../server/src/workspace/files/positions";
import { runFixtures } from "../support/fixtures";
import { atCursors, hoverText } from "../support/hover";

// At each cursor of a fixture, the answer of the feature that the fixture is named after.
const questions = {
  completion(workspace, file, offset) {
    const found = completionsAt(workspace, file, offset);
    if (found === undefined) return "nothing";
    return `${file.text.slice(found.start, found.end)}| ${found.items.map(({ text }) => text).join(" ")}`;
  },
  navigation(workspace, file, offset) {
    const definition = definitionAt(workspace, file, offset, { companion: true });
    if (definition === undefined) return "nothing";
    const places = definition.targets.map(({ file, span }) => {
      const { line, character } = positionAt(file, span.start);
      return `${line + 1}:${character + 1} ${file.text.slice(span.start, span.end)}`.trimEnd();
    });
    return `${places.join(", ")}\n${hoverText(workspace, file, offset, { format: "plaintext" })}`;
  },
};

describe("fenced examples", () => {
  runFixtures("examples", async (fixture) => {
    const answers = await atCursors(fixture, questions[fixture.name]);
    return answers.map((answer, index) => `$${index} ${answer}`).join("\n");
  });
});

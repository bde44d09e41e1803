import { runFixtures } from "../support/fixtures";
import { targets, withMentions, written } from "./support";

// A line for each mention in main.zig: its place, how near it was found, and where each part leads.
describe("mentions", () => {
  runFixtures("mentions", ({ files }) =>
    withMentions(files, (mentions, file) =>
      mentions
        .map((mention) => {
          const facts = [mention.place, mention.nearness].filter(Boolean).join(", ");
          return `${written(file, mention)} (${facts}) ${targets(mention)}`;
        })
        .join("\n"),
    ),
  );
});

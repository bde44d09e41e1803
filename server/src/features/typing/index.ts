// Aids that act while a doc comment is being typed: Enter, fences, and warnings that can wait.
// They read one file's text and Markdown, and never resolve a name.

export { beforeCursor } from "./before-cursor";
export { continueComment } from "./continue-comment";
export { pairFence } from "./fences";
export { withoutUnfinished } from "./unfinished";

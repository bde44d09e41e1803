// What the English around a name says about it. These only recognise words: `certainty/` weighs them.

export * from "./grammar";
export * from "./outside";
export * from "./time";
export { wordsAround, type Words } from "./words";

import type { Diagnostic } from "../diagnostic";

/** What a placement rule says about a comment that the compiler refuses. */
export type PlacementFault = Pick<Diagnostic, "code" | "message" | "fixes">;

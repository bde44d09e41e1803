// How sure a part of a mention is. The sentence may make it foreign. Otherwise it is certain if it
// has a claim and no doubt defeats that, and likely if not. Each reason is a named row of a table.

import { disclaimerAt } from "../examples/disclaimers";
import type { Certainty } from "../mention";
import { DEAD_CLAIMS, DEAD_DOUBTS } from "./dead";
import type { Claim, Evidence, Reason } from "./evidence";
import { FOREIGN } from "./foreign";
import { FOUND_CLAIMS, FOUND_DOUBTS } from "./found";

export function certaintyOf(evidence: Evidence): Certainty {
  const { context, mention, part } = evidence;
  const { piece } = mention;
  const disclaimer =
    piece.kind === "fence" && disclaimerAt(context, piece, part.start - piece.codeStart);
  if (disclaimer) return { level: "foreign", reason: disclaimer };
  const foreign = foreignReason(evidence);
  if (foreign) return { level: "foreign", reason: foreign.name };
  const { declaration } = evidence;
  const claim = claimOf(evidence);
  if (claim === undefined) return { level: "likely", reason: declaration ? "guess" : "unknown" };
  const doubt = (declaration ? FOUND_DOUBTS : DEAD_DOUBTS).find(
    (row) => row.against.includes(claim.name) && row.holds(evidence),
  );
  return { level: doubt || claim.isWeak ? "likely" : "certain", reason: (doubt ?? claim).name };
}

export function claimOf(evidence: Evidence): Claim | undefined {
  return (evidence.declaration ? FOUND_CLAIMS : DEAD_CLAIMS).find((row) => row.holds(evidence));
}

export function foreignReason(evidence: Evidence): Reason | undefined {
  const { place } = evidence.mention;
  // These are written for the code, and so is an example that resolves.
  if (place === "link" || place === "entry") return undefined;
  if (place === "fence" && evidence.declaration) return undefined;
  return FOREIGN.find((row) => row.holds(evidence));
}

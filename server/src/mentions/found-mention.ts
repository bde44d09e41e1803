// A written mention with its reading, which is put off until someone asks.

import type { Declaration } from "../resolve/evaluate/declaration";
import type { Span } from "../syntax/span";
import { certaintyOf, claimOf, foreignReason } from "./certainty";
import { Evidence } from "./certainty/evidence";
import { replacementsOf } from "./certainty/replacements";
import type { Resolution } from "./follow";
import type { Certainty, Mention, Part, Target } from "./mention";
import type { Reach } from "./nearness";
import { Reader } from "./reader";
import type { WrittenMention } from "./written-mentions";

export class FoundMention implements Mention {
  readonly start: number;
  readonly end: number;
  readonly form: Mention["form"];
  readonly place: Mention["place"];
  readonly piece: Mention["piece"];
  readonly parts: readonly Part[];
  private known: Resolution | undefined;

  constructor(
    readonly written: WrittenMention,
    readonly reader: Reader,
  ) {
    ({ form: this.form, place: this.place, piece: this.piece } = written);
    this.parts = written.parts.map((_, index) => new FoundPart(this, index));
    this.start = reader.context.prose.inFile(written.start);
    this.end = this.parts.at(-1)!.end;
  }

  get resolution(): Resolution {
    return (this.known ??= this.reader.resolve(this.written));
  }

  get nearness(): Mention["nearness"] {
    return this.resolution.tier?.nearness;
  }

  get declaration(): Declaration | undefined {
    return this.resolution.target;
  }

  within(reach: Reach): Mention {
    return new FoundMention(this.written, new Reader(this.reader.context, reach));
  }
}

class FoundPart implements Part {
  readonly name: string;
  readonly isCalled: boolean;
  readonly inProse: Span;
  readonly start: number;
  readonly end: number;
  private known: Certainty | undefined;

  constructor(
    private readonly mention: FoundMention,
    private readonly index: number,
  ) {
    const { prose } = mention.reader.context;
    const written = mention.written.parts[index]!;
    ({ name: this.name, isCalled: this.isCalled } = written);
    this.inProse = written;
    this.start = prose.inFile(written.start);
    this.end = prose.inFile(written.end);
  }

  get target(): Target {
    const { steps, tier, missing } = this.mention.resolution;
    const declarations = steps[this.index];
    if (declarations) return { kind: "found", declarations, by: tier!.name };
    return missing && this.index === steps.length
      ? { kind: "missing", ...missing }
      : { kind: "unknown" };
  }

  get declarations(): readonly Declaration[] {
    return this.mention.resolution.steps[this.index] ?? [];
  }

  get links(): readonly Declaration[] {
    const { declarations, mention } = this;
    const isFullPath = mention.parts.length > 1 && mention.declaration !== undefined;
    return declarations.length === 0 || isFullPath || !foreignReason(this.evidence())
      ? declarations
      : [];
  }

  certainty(): Certainty {
    return (this.known ??= certaintyOf(this.evidence()));
  }

  mayBeCertain(): boolean {
    return claimOf(this.evidence()) !== undefined;
  }

  replacements(): string[] {
    return replacementsOf(this.evidence(), this.certainty().reason);
  }

  private evidence(): Evidence {
    const { reader, written, resolution } = this.mention;
    return new Evidence(reader.context, written, resolution, this.index);
  }
}

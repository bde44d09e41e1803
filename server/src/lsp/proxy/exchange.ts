import { CANCEL, isEmpty, newRequest, type Reply } from "./messages";
import type { OpenDocuments } from "./open-documents";
import type { OwnServer } from "./own-server";
import type { Zls } from "./zls";

/** How long one server's answer waits for the other's. */
export const PATIENCE_MS = 1000;

/** Null is a server's "nothing here"; undefined means that it failed, or has not answered. */
export type Answer<Result> = Result | null | undefined;

export interface Parties {
  readonly own: OwnServer;
  readonly zls: Zls;
  readonly documents: OpenDocuments;
  /** Whether the editor does, in a hover. */
  readonly followsFileLinks: boolean;
}

/** The requests to either server by which one request of the editor is answered. */
export class Exchange {
  /** The last that a server gave. */
  error: Reply["error"];
  private readonly cancellers = new Set<() => void>();
  private isOver = false;

  readonly zls: Zls;
  readonly documents: OpenDocuments;
  readonly followsFileLinks: boolean;
  private readonly own: OwnServer;

  constructor(parties: Parties) {
    this.own = parties.own;
    this.zls = parties.zls;
    this.documents = parties.documents;
    this.followsFileLinks = parties.followsFileLinks;
  }

  ours<Result>(method: string, params: unknown): Promise<Answer<Result>> {
    const request = newRequest(method, params);
    return this.outcome(
      () => this.own.ask(request),
      () => this.own.send({ method: CANCEL, params: { id: request.id } }),
    );
  }

  theirs<Result>(method: string, params: unknown): Promise<Answer<Result>> {
    const request = newRequest(method, params);
    return this.outcome(
      () => this.zls.askChecked(request),
      () => this.zls.notify({ method: CANCEL, params: { id: request.id } }),
    );
  }

  /** Ours and ZLS's. If one is late, the other goes alone, provided that it has something to say. */
  both<Result>(
    method: string,
    params: object,
    theirParams = params,
  ): Promise<[Answer<Result>, Answer<Result>]> {
    const theirs = this.theirs<Result>(method, theirParams);
    const ours = this.ours<Result>(method, withoutProgress(params));
    return new Promise((resolve) => {
      const answers: [Answer<Result>, Answer<Result>] = [undefined, undefined];
      let [missing, isLate] = [2, false];
      const review = (): void => {
        if (missing === 0) clearTimeout(timer);
        if (missing === 0 || (isLate && !answers.every(isEmpty))) resolve([...answers]);
      };
      const timer = setTimeout(() => {
        isLate = true;
        review();
      }, PATIENCE_MS);
      for (const [index, pending] of [ours, theirs].entries()) {
        void pending.then((answer) => {
          answers[index] = answer;
          missing--;
          review();
        });
      }
    });
  }

  /** Cancels what is still under way, and asks nothing more. */
  end(): void {
    this.isOver = true;
    for (const cancel of this.cancellers) cancel();
    this.cancellers.clear();
  }

  private async outcome<Result>(
    ask: () => Promise<Reply | undefined>,
    cancel: () => void,
  ): Promise<Answer<Result>> {
    if (this.isOver) return undefined;
    this.cancellers.add(cancel);
    const reply = await ask();
    this.cancellers.delete(cancel);
    this.error = reply?.error ?? this.error;
    return reply && !reply.error ? ((reply.result ?? null) as Result | null) : undefined;
  }
}

/** Only one server may report on a token of the editor's. */
export function withoutProgress<Params extends object>(params: Params): Params {
  return { ...params, workDoneToken: undefined };
}

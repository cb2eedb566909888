import { Failure } from "../failure.ts";

/** What work is told when it is cut short. */
export function worldReplaced(): Failure {
  return new Failure("unavailable", "A snapshot is being restored. Try again.", { headers: { "Retry-After": "1" } });
}

/** Every request, job and timer of a process passes through it, so that the world can be replaced with none running. */
export class Gate {
  /** How often it has closed. */
  closings = 0;
  readonly #interrupts: Set<() => void> = new Set();
  #inside = 0;
  #onEmpty: (() => void) | undefined;
  #reopened: Promise<void> | undefined;

  get isClosed(): boolean {
    return this.#reopened !== undefined;
  }

  /** Waits while it is closed. Never call it from work that is already inside. */
  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    while (this.#reopened) await this.#reopened;
    this.#inside += 1;
    try {
      return await work();
    } finally {
      if (--this.#inside === 0) this.#onEmpty?.();
    }
  }

  /** For work that may take long: `interrupt` must make it end soon. Returns the function that stops listening. */
  onClosing(interrupt: () => void): () => void {
    if (this.isClosed) interrupt();
    this.#interrupts.add(interrupt);
    return (): void => void this.#interrupts.delete(interrupt);
  }

  /** Closes, waits until nothing is inside, runs `work` and opens again. While it is closed, it does nothing. */
  async whileClosed(work: () => Promise<void>): Promise<void> {
    if (this.isClosed) return;
    let reopen = (): void => {};
    this.#reopened = new Promise((resolve) => {
      reopen = resolve;
    });
    this.closings += 1;
    try {
      for (const interrupt of [...this.#interrupts]) interrupt();
      if (this.#inside > 0) {
        await new Promise<void>((resolve) => {
          this.#onEmpty = resolve;
        });
      }
      await work();
    } finally {
      this.#onEmpty = undefined;
      this.#reopened = undefined;
      reopen();
    }
  }
}

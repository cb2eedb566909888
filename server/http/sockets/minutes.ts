// Moving the clock notifies nobody, which keeps a step cheap. So each process watches it, once for all its sockets.
import type { Runtime } from "../../runtime/context.ts";
import { repeat, type Stoppable } from "../../runtime/repeat.ts";

const LOOK_EVERY_MS = 25;
const MINUTE_MS = 60_000;

export class MinuteWatch {
  readonly #runtime: Runtime;
  readonly #listeners: Set<() => void> = new Set();
  #watching: Stoppable | undefined;
  #minute: number | undefined;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  /** Returns the function that stops listening. With no listener, the clock is not read. */
  listen(listener: () => void): () => void {
    this.#listeners.add(listener);
    this.#watching ??= repeat("watching the clock", LOOK_EVERY_MS, this.#runtime.log, () => this.#look());
    return (): void => {
      this.#listeners.delete(listener);
      if (this.#listeners.size > 0) return;
      this.#watching?.stop();
      this.#watching = undefined;
      this.#minute = undefined;
    };
  }

  async #look(): Promise<void> {
    const { gate, clock } = this.#runtime;
    const minute = Math.floor((await gate.run(() => clock.now())).getTime() / MINUTE_MS);
    if (minute === this.#minute) return;
    this.#minute = minute;
    for (const listener of this.#listeners) listener();
  }
}

/** Counts open connections by whose they are. */
export class Tally {
  readonly #counts: Map<string, number> = new Map();

  /** Returns the function that gives the place back, or undefined if `limit` are taken. */
  take(owner: string, limit: number): (() => void) | undefined {
    const count = this.#counts.get(owner) ?? 0;
    if (count >= limit) return undefined;
    this.#counts.set(owner, count + 1);
    let isHeld = true;
    return (): void => {
      if (!isHeld) return;
      isHeld = false;
      const left = (this.#counts.get(owner) ?? 1) - 1;
      if (left > 0) this.#counts.set(owner, left);
      else this.#counts.delete(owner);
    };
  }
}

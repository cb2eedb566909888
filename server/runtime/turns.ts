export interface Places {
  /** For all users together. */
  total: number;
  perUser: number;
}

interface Line {
  running: number;
  waiting: Set<() => void>;
}

/** Shares a few places among users. A free place goes to the user who has waited longest since their last turn. */
export class Turns {
  readonly #places: Places;
  /** Only users who run or wait, the next to be served first. */
  readonly #lines: Map<string, Line> = new Map();
  #running = 0;

  constructor(places: Places) {
    this.#places = places;
  }

  /** Runs `work` in the user's turn; one user's calls start in order of arrival. Aborting `signal` ends the wait. */
  async run<T>(userId: string, work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    const line = this.#lines.get(userId) ?? { running: 0, waiting: new Set() };
    this.#lines.set(userId, line);
    if (this.#hasRoom(line)) this.#take(line);
    else await this.#wait(userId, line, signal);
    try {
      return await work();
    } finally {
      this.#running -= 1;
      line.running -= 1;
      this.#sendToBack(userId, line);
      this.#serveNext();
    }
  }

  /** Whether the user's next call would start at once. */
  isFreeFor(userId: string): boolean {
    return this.#hasRoom(this.#lines.get(userId) ?? { running: 0 });
  }

  #hasRoom(line: Pick<Line, "running">): boolean {
    return this.#running < this.#places.total && line.running < this.#places.perUser;
  }

  #take(line: Line): void {
    this.#running += 1;
    line.running += 1;
  }

  #wait(userId: string, line: Line, signal: AbortSignal | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      const start = (): void => {
        signal?.removeEventListener("abort", leave);
        resolve();
      };
      const leave = (): void => {
        line.waiting.delete(start);
        if (line.running + line.waiting.size === 0) this.#lines.delete(userId);
        reject(signal?.reason);
      };
      line.waiting.add(start);
      signal?.addEventListener("abort", leave, { once: true });
    });
  }

  #sendToBack(userId: string, line: Line): void {
    this.#lines.delete(userId);
    if (line.running + line.waiting.size > 0) this.#lines.set(userId, line);
  }

  #serveNext(): void {
    for (const [userId, line] of this.#lines) {
      const [start] = line.waiting;
      if (!start || !this.#hasRoom(line)) continue;
      line.waiting.delete(start);
      this.#take(line);
      this.#sendToBack(userId, line);
      start();
      return;
    }
  }
}

import type { Settings } from "../../runtime/context.ts";
import { Failure } from "../../runtime/failure.ts";

export interface Session {
  address: string;
  close(): unknown;
}

/** Open MCP sessions. They live in this process's memory, so they are bounded and dropped when idle. */
export class Sessions<Kept extends Session> {
  readonly #open: Map<string, { session: Kept; usedMs: number }> = new Map();
  readonly #max: number;
  readonly #idleMs: number;

  constructor(settings: Settings) {
    this.#max = Number(settings.TRADEFLOOR_MCP_MAX_SESSIONS) || 1000;
    this.#idleMs = (Number(settings.TRADEFLOOR_MCP_IDLE_SECONDS) || 1800) * 1000;
  }

  /** One address may take a quarter of the places. */
  add(id: string, session: Kept): void {
    this.#evictIdle();
    const own = [...this.#open.values()].filter((entry) => entry.session.address === session.address).length;
    if (this.#open.size >= this.#max || own >= Math.ceil(this.#max / 4)) {
      const message = "Too many MCP sessions are open. End one with DELETE, or retry later.";
      throw new Failure("rate_limited", message, { headers: { "Retry-After": "60" } });
    }
    this.#open.set(id, { session, usedMs: Date.now() });
  }

  use(id: string): Kept {
    this.#evictIdle();
    const entry = this.#open.get(id);
    if (!entry) throw new Failure("not_found", "Invalid or expired MCP session. Initialize a new one.");
    entry.usedMs = Date.now();
    return entry.session;
  }

  remove(id: string): void {
    const entry = this.#open.get(id);
    this.#open.delete(id);
    entry?.session.close();
  }

  closeAll(): void {
    for (const id of this.#open.keys()) this.remove(id);
  }

  #evictIdle(): void {
    const oldestMs = Date.now() - this.#idleMs;
    for (const [id, { usedMs }] of this.#open) if (usedMs < oldestMs) this.remove(id);
  }
}

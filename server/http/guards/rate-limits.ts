import { sql } from "kysely";
import type { Context } from "../../runtime/context.ts";
import { prepared } from "../../runtime/database/prepared.ts";
import { Failure } from "../../runtime/failure.ts";
import { limitFor, tierOf } from "../../runtime/identity/users.ts";
import type { RateWindow } from "../contract/document.ts";
import type { Caller } from "../handler.ts";

/** One window, after a request was counted in it or refused by it. */
export interface RateState {
  name: string;
  limit: number;
  remaining: number;
  /** When the newest hit leaves, and the window is empty. */
  resetAt: Date;
  /** Set if this window was full: the time until its oldest hit leaves. */
  retryAfterSeconds?: number;
}

/** A window as it applies to one subject: a key, a user, an address or anything else. */
export interface RateClaim extends Pick<RateWindow, "name" | "seconds" | "algorithm"> {
  subject: string;
  limit: number;
}

export type Claimant = Pick<Caller, "kind" | "user" | "key">;

interface Taken {
  used: number;
  first_leaves_ms: number | null;
  last_leaves_ms: number | null;
}

function limitOf(api: string, { limit }: RateWindow, { user, key }: Claimant): number {
  if (typeof limit === "number") return limit;
  if (limit === "key") return key?.rateLimit ?? Number.POSITIVE_INFINITY;
  return user ? limitFor(user, api, limit) : limit.free;
}

/** The contract's windows as they apply to this caller. A limit that was set on a key holds on any plan. */
export function claimsOf(api: string, windows: readonly RateWindow[], caller: Claimant, address: string): RateClaim[] {
  if (caller.kind === "admin") return [];
  const isUnlimited = caller.user !== undefined && tierOf(caller.user, api) === "unlimited";
  const subjects = { key: caller.key?.id ?? caller.user?.id, user: caller.user?.id, address };
  return windows
    .filter((window) => subjects[window.per] !== undefined && (!isUnlimited || window.limit === "key"))
    .map((window) => ({ ...window, subject: `${api}:${subjects[window.per]}`, limit: limitOf(api, window, caller) }))
    .filter((claim) => Number.isFinite(claim.limit));
}

/** Counts one hit in every window, or in none if any is full. It holds across server processes. */
export async function takeRate({ db, now }: Context, claims: readonly RateClaim[]): Promise<RateState[]> {
  if (claims.length === 0) return [];
  const hits = claims.map(({ name, subject, seconds, algorithm = "sliding" }) => {
    const spanMs = seconds * 1000;
    const nowMs = algorithm === "daily" ? now.getTime() : Date.now();
    const leaveMs = algorithm === "sliding" ? nowMs + spanMs : (Math.floor(nowMs / spanMs) + 1) * spanMs;
    return { key: `${algorithm}:${name}:${subject}`, nowMs, leaveMs, grainMs: Math.ceil(spanMs / 60) };
  });
  const { rows } = await prepared<Taken>(sql`select * from take_rate(${hits.map((hit) => hit.key)},
    ${claims.map((claim) => claim.limit)}, ${hits.map((hit) => hit.nowMs)}, ${hits.map((hit) => hit.leaveMs)},
    ${hits.map((hit) => hit.grainMs)})`).execute(db);
  const isCounted = rows.every((row, at) => row.used < claims[at].limit);
  return claims.map(({ name, limit }, at) => {
    const { used, first_leaves_ms, last_leaves_ms } = rows[at];
    const { nowMs, leaveMs } = hits[at];
    return {
      name,
      limit,
      remaining: Math.max(0, limit - used - Number(isCounted)),
      resetAt: new Date(isCounted ? leaveMs : (last_leaves_ms ?? nowMs)),
      retryAfterSeconds: used < limit ? undefined : Math.ceil(((first_leaves_ms ?? leaveMs) - nowMs) / 1000),
    };
  });
}

/** The full window that takes longest to clear. */
export function fullWindow(states: readonly RateState[]): RateState | undefined {
  const full = states.filter((state) => state.retryAfterSeconds !== undefined);
  return full.sort((a, b) => Number(b.retryAfterSeconds) - Number(a.retryAfterSeconds))[0];
}

export function checkRate(states: readonly RateState[]): void {
  const full = fullWindow(states);
  if (!full) return;
  const message = `The rate limit of ${full.limit} requests (${full.name}) is reached. Retry in ${full.retryAfterSeconds} s.`;
  throw new Failure("rate_limited", message, { headers: { "Retry-After": String(full.retryAfterSeconds) } });
}

/** The three headers that most vendors send, with the reset in Unix seconds. */
export function rateHeaders(state: RateState | undefined): Record<string, string> {
  if (!state) return {};
  return {
    "X-RateLimit-Limit": String(state.limit),
    "X-RateLimit-Remaining": String(state.remaining),
    "X-RateLimit-Reset": String(Math.ceil(state.resetAt.getTime() / 1000)),
  };
}

import { type Claimant, claimsOf, type RateState, takeRate } from "../../http/guards/rate-limits.ts";
import type { HandlerContext } from "../../http/handler.ts";
import { contract } from "./contract.ts";

/** Counts a hit in one of the contract's buckets that a handler takes itself. Empty for an unlimited user. */
export function takeBucket(context: HandlerContext, bucket: string, caller: Claimant): Promise<RateState[]> {
  const windows = contract["x-rate-limits"]?.[bucket] ?? [];
  return takeRate(context, claimsOf("autotrade", windows, caller, context.address));
}

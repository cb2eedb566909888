import { cashCustody } from "../../../trading/exchange/cash.ts";
import type { AccountKey } from "../../../trading/exchange/store.ts";
import { FRICTIONLESS } from "../../../trading/exchange/terms.ts";
import { defineVenue, type Venue } from "../../../trading/exchange/venue.ts";
import type { AgentContext } from "../tokens/access.ts";

export const venue: Venue = defineVenue({
  api: "gateway",
  defaults: FRICTIONLESS,
  custody: cashCustody,
  needsPrice: true,
  keepsSource: true,
});

export function accountOf({ caller }: AgentContext): AccountKey {
  return { userId: caller.user.id, api: venue.api };
}

import type { HandlerContext } from "../../http/handler.ts";
import { marginCustody } from "../../trading/exchange/margin.ts";
import type { AccountKey } from "../../trading/exchange/store.ts";
import { FRICTIONLESS } from "../../trading/exchange/terms.ts";
import { defineVenue, type Venue } from "../../trading/exchange/venue.ts";
import { noteAdjustment, noteFill, saveActivities } from "./account/activities.ts";
import { asOwn } from "./orders/details.ts";
import { noteUpdate, saveUpdates } from "./orders/updates.ts";
import { symbolOf } from "./positions/products.ts";

export const venue: Venue = defineVenue({
  api: "brokerage",
  defaults: {
    ...FRICTIONLESS,
    cash: 100_000,
    feeBps: null,
    // The vendor's lowest tier of volume.
    feeSchedule: { Crypto: { maker: 15, taker: 25 } },
    hours: true,
    shortCushion: 0.03,
    leverage: 4,
  },
  custody: marginCustody,
  refusesOutright: true,
  nameOf: (product) => ({ symbol: symbolOf(product), assetType: product.market === "Crypto" ? "crypto" : "stocks" }),
  async onEvent(book, event): Promise<void> {
    noteUpdate(book, event);
    if (event.kind === "fill") noteFill(book, asOwn(event.order), event.fill);
  },
  onAdjustment: noteAdjustment,
  async afterSave(book): Promise<void> {
    await saveActivities(book);
    await saveUpdates(book);
  },
});

export function accountOf({ caller }: HandlerContext<"key">): AccountKey {
  return { userId: caller.user.id, api: venue.api };
}

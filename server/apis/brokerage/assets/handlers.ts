import type { Handlers, Schemas } from "../../../../generated/brokerage/handlers.ts";
import { Failure } from "../../../runtime/failure.ts";
import { instrumentOf } from "../../../trading/instruments/instrument.ts";
import * as symbols from "../symbols.ts";
import { exchangeOf } from "./exchanges.ts";

/** The vendor takes nine decimal places in a crypto price. */
const PRICE_INCREMENT = "0.000000001";

function present({ id, symbol, assetClass, listing, isTradable }: symbols.Asset): Schemas["Asset"] {
  const isStock = assetClass === "us_equity";
  const { lotSize } = instrumentOf(listing);
  return {
    id,
    class: assetClass,
    exchange: exchangeOf(listing),
    symbol,
    name: listing.name === listing.symbol ? symbol : listing.name,
    status: "active",
    tradable: isTradable,
    marginable: isStock,
    shortable: isStock,
    easy_to_borrow: isStock,
    fractionable: true,
    attributes: [],
    ...(isStock
      ? { borrow_status: "easy_to_borrow" }
      : { min_order_size: lotSize, min_trade_increment: lotSize, price_increment: PRICE_INCREMENT }),
  };
}

export const listAssets: Handlers["listAssets"] = async ({ query }, context) => {
  if (query.status === "inactive" || query.attributes) return { status: 200, body: [] };
  const body = (await symbols.listAssets(context))
    .map(present)
    .filter((asset) => asset.class === (query.asset_class ?? asset.class))
    .filter((asset) => asset.exchange === (query.exchange?.toUpperCase() ?? asset.exchange));
  return { status: 200, body: body.sort(symbols.bySymbol) };
};

export const getAsset: Handlers["getAsset"] = async ({ params }, context) => {
  const asset = await symbols.findAsset(context, params.symbol_or_asset_id);
  if (!asset) throw new Failure("not_found", `asset not found for ${params.symbol_or_asset_id}`);
  return { status: 200, body: present(asset) };
};

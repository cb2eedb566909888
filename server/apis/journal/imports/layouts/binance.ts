import { Exact } from "../../../../trading/exact.ts";
import { isBuy, readAmount, readPrice, readQuantity, readTime } from "../reading/cells.ts";
import { exchangeRate } from "../reading/currencies.ts";
import type { Layout, Source } from "../reading/source.ts";
import type { Fill, Instrument, Statement } from "../statement.ts";

const HABITS = { timezone: "UTC", dateOrder: "ymd" } as const;
const shared = { time: ["Date(UTC)", "Time(UTC)"], side: ["Side"], price: ["Price"], fee: ["Fee"] };

/** USDⓈ-M futures trade history. */
export const binanceFutures: Layout = {
  format: "binance",
  name: "Binance",
  read(source): Statement | undefined {
    const headings = {
      ...shared,
      symbol: ["Symbol"],
      quantity: ["Quantity"],
      feeCoin: ["Fee Coin"],
      realized: ["Realized Profit"],
      quote: ["Quote Asset"],
    };
    const required = ["time", "symbol", "side", "price", "quantity", "realized"] as const;
    const sheet = source.sheet({ headings, required, ...HABITS });
    if (!sheet) return undefined;
    const fills = sheet.rows.map((row): Fill => {
      const instrument = source.instrument(sheet, row, { assetType: "crypto", currency: sheet.text(row, "quote") });
      const [fee, coin] = splitCoin(sheet.text(row, "fee"));
      const paid = sheet.number(row, "fee", fee || "0");
      return {
        brokerAccount: "futures",
        instrument,
        ...readTime(sheet, row, "time"),
        quantity: readQuantity(sheet, row, "quantity", isBuy(sheet, row, "side")),
        price: readPrice(sheet, row, "price", instrument),
        fee: feeInQuote(source, instrument, paid, coin || sheet.text(row, "feeCoin")),
        realized: { gross: readAmount(sheet, row, "realized") },
      };
    });
    return { fills, newestFirst: true };
  },
};

/** Spot trade history, where amounts carry their coin: `0.5ETH`. */
export const binanceSpot: Layout = {
  format: "binance",
  name: "Binance",
  read(source): Statement | undefined {
    const headings = { ...shared, symbol: ["Pair"], quantity: ["Executed"] };
    const sheet = source.sheet({ headings, required: ["time", "symbol", "side", "price", "quantity"], ...HABITS });
    if (!sheet) return undefined;
    const fills = sheet.rows.map((row): Fill => {
      const instrument = source.instrument(sheet, row, { assetType: "crypto" });
      const base = instrument.symbol.slice(0, -(instrument.currency?.length ?? 0));
      const buy = isBuy(sheet, row, "side");
      const price = readPrice(sheet, row, "price", instrument);
      const executed = readQuantity(sheet, row, "quantity", buy, splitCoin(sheet.text(row, "quantity"), base)[0]);
      const [fee, coin] = splitCoin(sheet.text(row, "fee"), base);
      const paid = sheet.number(row, "fee", fee || "0");
      // A fee in the coin that is traded comes out of the position.
      const inKind = coin !== "" && coin === base && !new Exact(executed).eq(paid);
      return {
        brokerAccount: "spot",
        instrument,
        ...readTime(sheet, row, "time"),
        quantity: inKind ? new Exact(executed).minus(paid).toString() : executed,
        price,
        fee: inKind ? new Exact(paid).times(price).toString() : feeInQuote(source, instrument, paid, coin),
        closes: !buy || undefined,
      };
    });
    return { fills, newestFirst: true };
  },
};

/** `likely` settles coins whose name starts with a digit, such as 1INCH. */
function splitCoin(text: string, likely = ""): [amount: string, coin: string] {
  const coin = likely !== "" && text.endsWith(likely) ? likely : (/[A-Z]{2}[A-Z0-9]{0,12}$/.exec(text)?.[0] ?? "");
  return [text.slice(0, text.length - coin.length).trim(), coin];
}

function feeInQuote(source: Source, instrument: Instrument, fee: string, coin: string): string {
  if (coin === "" || coin === instrument.currency) return fee;
  const [from, to] = [exchangeRate(coin, source.options), exchangeRate(instrument.currency, source.options)];
  if (from && to) return new Exact(fee).times(from).div(to).toDecimalPlaces(12).toString();
  source.warn(`Fees paid in ${coin} were left out. To count them, give its price in exchange_rates.`);
  return "0";
}

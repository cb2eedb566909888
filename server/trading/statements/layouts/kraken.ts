import type { Layout } from "../reading/source.ts";
import type { Statement } from "../statement.ts";

const headings = {
  id: ["txid"],
  order: ["ordertxid"],
  symbol: ["pair"],
  time: ["time"],
  side: ["type"],
  price: ["price"],
  cost: ["cost"],
  fee: ["fee"],
  quantity: ["vol"],
  margin: ["margin"],
  misc: ["misc"],
};

/** Kraken's oldest pairs put X before a coin and Z before a currency, as in XXBTZEUR. */
const PAIRS = [
  /^(\w+)\/(\w+)$/,
  /^X([A-Z]{3})[XZ]([A-Z]{3})$/,
  /^(USDT)Z(USD)$/,
  /^Z([A-Z]{3})Z([A-Z]{3})$/,
  /^(\w{2,}?|\w)(USDT|USDC|USD|EUR|GBP|CAD|JPY|CHF|AUD|DAI|XBT|BTC|ETH|DOT)$/,
];
const USUAL_NAMES: Record<string, string> = { XBT: "BTC", XDG: "DOGE" };

/** The Trades export. Its fee is in the quote currency, whichever coin paid it. */
export const kraken: Layout = {
  format: "kraken",
  name: "Kraken",
  read(source): Statement | undefined {
    const required = ["order", "symbol", "time", "side", "price", "quantity"] as const;
    const rows = source.rows({ headings, required, fee: "fee", timezone: "UTC", dateOrder: "ymd" });
    const fills = rows?.map((row) => {
      const pair = PAIRS.map((pattern) => pattern.exec(row.text("symbol").toUpperCase())).find(Boolean);
      const coins = pair?.slice(1) ?? row.fail("symbol", "is not a pair such as BTC/USD");
      const [base, currency] = coins.map((coin) => USUAL_NAMES[coin] ?? coin);
      const instrument = row.instrument({ assetType: "crypto", currency }, `${base}/${currency}`);
      const buy = row.isBuy("side");
      const isOnMargin = row.isNonZero("margin");
      if (isOnMargin) source.report.unchecked.add("Rollover fees on margin are in Kraken's ledger, not in this file.");
      const fill = {
        instrument,
        time: row.time("time"),
        quantity: row.quantity("quantity", buy),
        price: row.price("price", instrument),
        fee: row.amount("fee"),
        id: row.id("id"),
        closes: /closing/i.test(row.text("misc")) || (!buy && !isOnMargin) || undefined,
      };
      return row.fill(fill, { gross: row.stated("cost") });
    });
    return fills && { fills };
  },
};

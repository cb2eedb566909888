import { Exact, sum } from "../../exact.ts";
import { findOption } from "../reading/option-names.ts";
import { type StatementRow, unsigned } from "../reading/row.ts";
import { sideOf } from "../reading/sides.ts";
import type { Layout } from "../reading/source.ts";
import { compareTotal } from "../reading/totals.ts";
import type { Statement } from "../statement.ts";

const headings = {
  name: ["Name"],
  symbol: ["Symbol"],
  side: ["Side"],
  status: ["Status"],
  quantity: ["Filled"],
  ordered: ["Total Qty"],
  price: ["Avg Price"],
  time: ["Filled Time"],
};
type Row = StatementRow<keyof typeof headings>;

/** The orders export, of shares or of options. A cancelled order counts for the part that filled. */
export const webull: Layout = {
  format: "webull",
  name: "Webull",
  read(source): Statement | undefined {
    const required = ["symbol", "side", "status", "quantity", "ordered", "price", "time"] as const;
    const rows = source.rows({ headings, required, dateOrder: "mdy" });
    if (!rows) return undefined;
    source.warnOfNoFees("Webull's export");
    const fills = rows.flatMap((row, at) => {
      if (!row.isNonZero("quantity")) return row.skip("unfilled order");
      if (/^(working|pending)$/i.test(row.text("status"))) {
        source.warn(`Line ${row.line} was left out: the order is partly filled and still working.`);
        return row.skip("working order");
      }
      const symbol = row.text("symbol") || row.text("name");
      const isOption = findOption(symbol) !== undefined;
      if (row.text("symbol") === "" && !isOption) return checkSpread(rows, at);
      const isShare = /^[A-Z]{1,5}([. -][A-Z]{1,3})?$/i.test(symbol);
      const instrument = row.instrument({ assetType: isOption ? "options" : isShare ? "stocks" : undefined }, symbol);
      const buy = row.isBuy("side");
      // Webull writes Short for a short sale of shares, and Sell for any sale of options.
      const closes = (!buy && isShare && !sideOf(row.text("side"))?.isShortSale) || undefined;
      const [quantity, price] = [row.quantity("quantity", buy), row.price("price", instrument)];
      return row.fill({ instrument, time: row.time("time"), quantity, price, closes });
    });
    return { fills, newestFirst: true };
  },
};

/** A spread is a row with a name and no symbol. Its legs, with symbols and no names, follow it. */
function checkSpread(rows: Row[], at: number): [] {
  const spread = rows[at];
  const isLeg = (row?: Row): boolean => row?.text("name") === "" && row.isNonZero("quantity");
  const legs: Row[] = [];
  // In a file that was sorted the other way, they stand above it.
  const step = rows.at(-1)?.text("symbol") === "" || rows[0].text("name") === "" || !isLeg(rows[at + 1]) ? -1 : 1;
  for (let next = at + step; isLeg(rows[next]); next += step) legs.push(rows[next]);
  if (legs.length === 0) spread.fail("name", "is a spread with no rows of legs beside it");
  const cost = (row: Row): Exact => new Exact(row.quantity("quantity", row.isBuy("side"))).times(row.number("price"));
  const ours = sum(legs.map(cost)).abs().div(spread.quantity("quantity", true));
  compareTotal(spread, "the spread's Avg Price", unsigned(spread.number("price")), ours, 0.01 * legs.length);
  return spread.skip("spread, whose legs were read");
}

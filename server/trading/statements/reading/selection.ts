import { Failure, invalidField } from "../../../runtime/failure.ts";
import { sum } from "../../exact.ts";
import type { IncomingFill } from "../matching/history.ts";
import type { ReadStatement } from "../read.ts";
import type { ImportOptions, WholeTrade } from "../statement.ts";
import { exchangeRate } from "./currencies.ts";

export interface Selection<Trade> extends ReadStatement<Trade> {
  fills: IncomingFill[];
  /** `rate` is the account's currency for one unit of the trade's, when that is not 1. */
  trades: (WholeTrade<Trade> & { rate?: string })[];
}

/** Keeps what belongs in one account: the chosen broker account, in currencies that can be converted. */
export function selectForAccount<Trade>(whole: ReadStatement<Trade>, options: ImportOptions): Selection<Trade> {
  const file = options.brokerAccount === undefined ? whole : ofBrokerAccount(whole, options.brokerAccount);
  const { warnings } = file.report;
  const lookalikes = [...file.lookalikes];
  const foreign = new Map<string, { symbol: string; currency: string; pnl: string[] }>();
  const leaveOut = (symbol: string, currency = "", pnl?: string): [] => {
    const entry = foreign.get(symbol) ?? { symbol, currency, pnl: [] };
    foreign.set(symbol, entry);
    if (pnl !== undefined) entry.pnl.push(pnl);
    return [];
  };

  const fills = file.fills.flatMap((fill): IncomingFill[] => {
    const { instrument, realized } = fill;
    const rate = exchangeRate(instrument.currency, options);
    if (rate) return [rate === "1" ? fill : { ...fill, rate }];
    lookalikes.push(fill);
    return leaveOut(instrument.symbol, instrument.currency, realized?.net ?? realized?.gross ?? realized?.either);
  });
  const trades = file.trades.flatMap((entry) => {
    const rate = exchangeRate(entry.currency, options);
    if (!rate) return leaveOut(entry.symbol, entry.currency, entry.netPnl);
    return [rate === "1" ? entry : { ...entry, rate }];
  });

  for (const { symbol, currency, pnl } of foreign.values()) {
    const result = pnl.length > 0 ? `, with a realised P&L of ${sum(pnl)} ${currency},` : "";
    const problem =
      `${symbol}${result} trades in ${currency}, but the account is in ${options.accountCurrency}. ` +
      `Import the file into a ${currency} account, or give exchange_rates, as {"${currency}": 1.1}.`;
    if (fills.length + trades.length === 0) throw new Failure("invalid", problem);
    warnings.add(`Left out: ${problem}`);
  }
  if (whole.fills.length + whole.trades.length === 0) warnings.add("The file holds no fills and no closed trades.");
  return { ...file, fills, trades, lookalikes };
}

function ofBrokerAccount<Trade>(file: ReadStatement<Trade>, name: string): ReadStatement<Trade> {
  const all = [...file.fills, ...file.trades, ...file.openPositions];
  const chosen = (item: { brokerAccount: string }): boolean => item.brokerAccount.toLowerCase() === name.toLowerCase();
  if (!all.some(chosen)) {
    const names = [...new Set(all.map((item) => item.brokerAccount))].slice(0, 20);
    throw invalidField("broker_account", `is not in the file, which has: ${names.join(", ") || "none"}`);
  }
  return {
    ...file,
    fills: file.fills.filter(chosen),
    lookalikes: file.lookalikes.filter(chosen),
    trades: file.trades.filter(chosen),
    openPositions: file.openPositions.filter(chosen),
  };
}

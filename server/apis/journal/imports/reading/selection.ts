import { Failure, invalidField } from "../../../../runtime/failure.ts";
import { Exact, stored, sum } from "../../../../trading/exact.ts";
import type { IncomingFill } from "../matching/history.ts";
import { checkedSize } from "../matching/journal-trade.ts";
import type { Fill, ImportOptions, WholeTrade } from "../statement.ts";
import { exchangeRate } from "./currencies.ts";
import type { ReadFile } from "./read-file.ts";

export interface Selection extends ReadFile {
  fills: IncomingFill[];
}

/** Keeps what belongs in the journal account: the chosen broker account, in currencies that can be converted. */
export function selectForAccount(whole: ReadFile, options: ImportOptions): Selection {
  const file = options.brokerAccount === undefined ? whole : ofBrokerAccount(whole, options.brokerAccount);
  const foreign = new Map<string, { symbol: string; currency: string; pnl: (string | undefined)[] }>();
  const leaveOut = (symbol: string, currency = "", pnl?: string): [] => {
    const entry = foreign.get(symbol) ?? { symbol, currency, pnl: [] };
    foreign.set(symbol, entry);
    if (pnl !== undefined) entry.pnl.push(pnl);
    return [];
  };

  const fills = file.fills.flatMap((fill): IncomingFill[] => {
    const rate = exchangeRate(fill.instrument.currency, options);
    if (!rate) return leaveOut(fill.instrument.symbol, fill.instrument.currency, realizedPnl(fill));
    return [rate === "1" ? fill : { ...fill, rate }];
  });
  const trades = file.trades.flatMap((entry): WholeTrade[] => {
    const rate = exchangeRate(entry.currency, options);
    if (!rate) return leaveOut(entry.trade.symbol, entry.currency, String(entry.trade.net_pnl));
    return [rate === "1" ? entry : converted(entry, rate)];
  });

  for (const { symbol, currency, pnl } of foreign.values()) {
    const result = pnl.length > 0 ? `, with a realised P&L of ${sum(pnl)} ${currency},` : "";
    const problem =
      `${symbol}${result} trades in ${currency}, but the account is in ${options.accountCurrency}. ` +
      `Import the file into a ${currency} account, or give exchange_rates, as {"${currency}": 1.1}.`;
    if (fills.length + trades.length === 0) throw new Failure("invalid", problem);
    file.warnings.add(`Left out: ${problem}`);
  }
  if (whole.fills.length + whole.trades.length === 0)
    file.warnings.add("The file holds no fills and no closed trades.");
  return { ...file, fills, trades };
}

function ofBrokerAccount(file: ReadFile, name: string): ReadFile {
  const names = new Set([...file.fills, ...file.trades, ...file.openPositions].map((item) => item.brokerAccount));
  if (!names.has(name)) {
    throw invalidField(
      "broker_account",
      `is not in the file, which has: ${[...names].slice(0, 20).join(", ") || "none"}`,
    );
  }
  const chosen = (item: { brokerAccount: string }): boolean => item.brokerAccount === name;
  const { fills, trades, openPositions } = file;
  return {
    ...file,
    fills: fills.filter(chosen),
    trades: trades.filter(chosen),
    openPositions: openPositions.filter(chosen),
  };
}

function realizedPnl({ realized }: Fill): string | undefined {
  return realized && ("net" in realized ? realized.net : realized.gross);
}

function converted(entry: WholeTrade, rate: string): WholeTrade {
  const [gross_pnl, fees] = [entry.trade.gross_pnl, entry.trade.fees].map((amount) =>
    stored(new Exact(amount).times(rate)),
  );
  const net_pnl = stored(new Exact(gross_pnl).minus(fees));
  return { ...entry, trade: checkedSize({ ...entry.trade, gross_pnl, fees, net_pnl }) };
}

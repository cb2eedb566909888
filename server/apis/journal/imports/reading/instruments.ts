import { optionSymbol, parseFuturesContract, parseOptionContract } from "../../../../trading/instruments/contracts.ts";
import { findFuture } from "../../../../trading/instruments/futures.ts";
import type { AssetType } from "../../tables.ts";
import type { ImportOptions, Instrument } from "../statement.ts";

/** What the file itself says about a symbol. */
export interface InstrumentHints {
  assetType?: AssetType;
  currency?: string;
  pointValue?: string;
}

interface Complaints {
  warn(message: string): void;
  fail(cause: string): never;
}

const MAX_SYMBOL_CHARS = 50;
const SHARES_PER_OPTION = "100";
const FIAT = "USD|EUR|GBP|JPY|CHF|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|TRY|ZAR|MXN|SGD|HKD|CNH|BRL";
const CURRENCY_PAIR = new RegExp(`^(?:${FIAT})[/._-]?(${FIAT})`);
const COIN_PAIR = new RegExp(`^[A-Z0-9]{2,}?[/_-]?(USDT|USDC|FDUSD|BUSD|DAI|BTC|ETH|BNB|${FIAT})(?:[._-]?PERP|\\.P)?$`);
const TICKER = /^[A-Z]{1,5}([. -][A-Z]{1,2})?$/;
/** Futures roots that, written bare, more often mean a share or a coin. */
const BETTER_KNOWN_OTHERWISE = new Set("BTC ETH SOL MCD MET ZM HE LE KE KC PL CC SB DX SIL".split(" "));

export function isCurrencyPair(symbol: string): boolean {
  return CURRENCY_PAIR.test(symbol.toUpperCase());
}

/** The user's word wins, then the file's, then the table of futures. Nothing unknown is silently worth 1 a point. */
export function identifyInstrument(
  written: string,
  hints: InstrumentHints,
  options: ImportOptions,
  complaints: Complaints,
): Instrument {
  const symbol = written.toUpperCase().replace(/\s+/g, " ");
  if (symbol === "" || symbol.length > MAX_SYMBOL_CHARS) {
    complaints.fail(`is not a symbol of 1 to ${MAX_SYMBOL_CHARS} characters`);
  }
  const contract = parseFuturesContract(symbol);
  const given = new Map(Object.entries(options.pointValues ?? {}));
  const pointValue = given.get(symbol) ?? given.get(contract?.root ?? symbol) ?? hints.pointValue;
  const assetType = hints.assetType ?? options.assetType ?? guessAssetType(symbol, pointValue, complaints);
  const currency = hints.currency?.toUpperCase() || undefined;

  if (assetType === "futures") {
    const root = contract && !findFuture(symbol) ? contract.root : symbol;
    const future = findFuture(root);
    const value = pointValue ?? future?.pointValue;
    if (!value) complaints.fail(`is a future with no known point value; give it in point_values, as {"${root}": 50}`);
    return {
      symbol: root,
      contract: contract?.code,
      assetType,
      pointValue: value,
      currency: currency ?? future?.currency,
    };
  }
  if (assetType === "options") {
    const option = parseOptionContract(symbol);
    const name = option ? optionSymbol(option) : symbol;
    return { symbol: name, assetType, pointValue: pointValue ?? SHARES_PER_OPTION, currency, option };
  }
  const pair = assetType === "forex" ? CURRENCY_PAIR : COIN_PAIR;
  const quote = assetType === "stocks" ? undefined : pair.exec(symbol)?.[1];
  if (assetType === "forex" && !pointValue) {
    complaints.warn(
      `${symbol} quantities were read as units of currency. For lots, give point_values {"${symbol}": 100000}.`,
    );
  }
  return { symbol, assetType, pointValue: pointValue ?? "1", currency: currency ?? quote };
}

function guessAssetType(symbol: string, pointValue: string | undefined, complaints: Complaints): AssetType {
  if (parseOptionContract(symbol)) return "options";
  if (parseFuturesContract(symbol)) return "futures";
  if (CURRENCY_PAIR.test(symbol)) return "forex";
  if (symbol.length > 5 && COIN_PAIR.test(symbol) && !/^X(AU|AG|PT|PD)/.test(symbol)) return "crypto";
  const future = findFuture(symbol);
  if (pointValue) return future && Number(pointValue) !== 1 ? "futures" : "stocks";
  if (future && !BETTER_KNOWN_OTHERWISE.has(symbol)) {
    const worth = `${future.pointValue} ${future.currency} a point`;
    complaints.warn(`${symbol} was read as the ${future.name} future, at ${worth}. If it is a share, set asset_type.`);
    return "futures";
  }
  if (future || !TICKER.test(symbol)) {
    complaints.warn(`${symbol} was given a point value of 1. If that is wrong, set point_values or asset_type.`);
  }
  return ["BTC", "ETH", "SOL"].includes(symbol) ? "crypto" : "stocks";
}

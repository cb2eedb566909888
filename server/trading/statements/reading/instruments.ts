import { optionSymbol, parseFuturesContract } from "../../instruments/contracts.ts";
import { findFuture } from "../../instruments/futures.ts";
import type { AssetType, ImportOptions, Instrument } from "../statement.ts";
import { findOption } from "./option-names.ts";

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
/** What Sierra Chart and its data feeds put around a future: `[Sim]MESH26_FUT_CME (Acct)`, `F.US.MESH26`, `MESH26-CME`. */
const PLATFORM_MARKS =
  /^\[SIM\] ?|F\.US\.|(_FUT_[A-Z]+|-(CME|CBOT|NYMEX|COMEX|EUREX))? \(.*\)$|_FUT_[A-Z]+$|-(CME|CBOT|NYMEX|COMEX|EUREX)$/g;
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
  const named = hints.assetType && hints.assetType !== "options" ? undefined : findOption(written);
  const option = named && (hints.assetType ?? options.assetType ?? "options") === "options" ? named : undefined;
  const asWritten = written.normalize("NFKC").toUpperCase().replace(/\s+/g, " ");
  const symbol = option ? optionSymbol(option) : asWritten;
  if (symbol === "" || symbol.length > MAX_SYMBOL_CHARS) {
    complaints.fail(`is not a symbol of 1 to ${MAX_SYMBOL_CHARS} characters`);
  }
  const contract = parseFuturesContract(symbol.replace(PLATFORM_MARKS, ""));
  const given = new Map(Object.entries(options.pointValues ?? {}));
  const users = given.get(asWritten) ?? given.get(symbol) ?? given.get(contract?.root ?? symbol);
  const pointValue = users ?? hints.pointValue;
  const pointValueFrom = users ? "user" : hints.pointValue ? "file" : undefined;
  const stated = hints.assetType ?? options.assetType ?? (option && "options");
  const assetType = stated ?? (contract ? "futures" : guessAssetType(symbol, pointValue, complaints));
  const currency = hints.currency?.toUpperCase() || undefined;
  if (currency && currency.length > MAX_SYMBOL_CHARS) complaints.fail("has a currency that is too long to be one");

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
      pointValueFrom,
      currency: currency ?? future?.currency,
    };
  }
  if (assetType === "options") {
    const underlying = option && parseFuturesContract(option.underlying);
    const value = pointValue ?? (underlying && findFuture(underlying.root)?.pointValue) ?? SHARES_PER_OPTION;
    return { symbol, assetType, pointValue: value, pointValueFrom, currency, option };
  }
  const pair = assetType === "forex" ? CURRENCY_PAIR : COIN_PAIR;
  const quote = assetType === "stocks" ? undefined : pair.exec(symbol)?.[1];
  if (assetType === "forex" && !pointValue) {
    complaints.warn(
      `${symbol} quantities were read as units of currency. For lots, give point_values {"${symbol}": 100000}.`,
    );
  }
  return { symbol, assetType, pointValue: pointValue ?? "1", pointValueFrom, currency: currency ?? quote };
}

function guessAssetType(symbol: string, pointValue: string | undefined, complaints: Complaints): AssetType {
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

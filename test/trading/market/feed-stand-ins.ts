// Loopback stand-ins for exchanges and for Yahoo's chart API, each with the limits that its documentation states.
import express from "express";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "../../../server/trading/bars.ts";

const defaults = () => ({
  /** How many of the next calls get 503. */
  failures: 0,
  isRateLimited: false,
  /** How far an exchange's clock is behind ours. */
  lagMs: 0,
  /** Bars that an exchange does not have, by their open. */
  isMissing: (_openMs: number): boolean => false,
  pairs: ["BTC", "ETH", "RARE", "LATE", "HOLE", "OLD", "ODD"],
  /** Yahoo does not find a listed symbol in ranges that start before this. */
  notFoundBeforeMs: 0,
  splitMs: Infinity,
  calls: [] as string[],
});
export const outside = defaults();
export const resetOutside = () => void Object.assign(outside, defaults());

const DURATIONS = { m: MINUTE_MS, h: HOUR_MS, d: DAY_MS };
const durationOf = (name: unknown) => Number.parseInt(String(name), 10) * DURATIONS[String(name).at(-1) as "m"];

/** A finished bar closes at its own number since 1970. One that is forming stands at 5. */
function candles(fromMs: number, toMs: number, barMs: number) {
  const nowMs = Date.now() - outside.lagMs;
  const rows = [];
  for (let openMs = Math.ceil(fromMs / barMs) * barMs; openMs < toMs && openMs <= nowMs; openMs += barMs)
    if (!outside.isMissing(openMs)) rows.push({ openMs, close: openMs + barMs <= nowMs ? openMs / barMs : 5 });
  return rows;
}

export const standIns = express().use((request, response, next) => {
  outside.calls.push(request.path);
  if (outside.isRateLimited)
    response.status(429).set("Retry-After", "60").json({ code: -1003, msg: "Too many requests." });
  else if (outside.failures-- > 0) response.status(503).send("Service Unavailable");
  else next();
});

standIns.get("/api/v3/exchangeInfo", (_request, response) => {
  const pair = (baseAsset: string) => ({
    symbol: `${baseAsset}USDT`,
    status: "TRADING",
    baseAsset,
    quoteAsset: "USDT",
    isSpotTradingAllowed: true,
    permissions: ["SPOT"],
    filters: [],
  });
  response.json({ timezone: "UTC", symbols: outside.pairs.map(pair) });
});

/** Binance: the first bars from `startTime` on. */
standIns.get("/api/v3/klines", ({ query }, response) => {
  const [fromMs, barMs] = [Number(query.startTime), durationOf(query.interval)];
  const rows = candles(fromMs, fromMs + Number(query.limit) * barMs, barMs);
  const high = query.symbol === "ODDUSDT" ? "370" : "99999999";
  response.json(rows.map(({ openMs, close }) => [openMs, "10", high, "1", String(close), "2", openMs + barMs - 1]));
});

/** Upbit: the last bars before `to`, 200 at most, newest first. */
standIns.get("/v1/market/all", (_request, response) => void response.json([{ market: "USDT-BTC" }]));
standIns.get("/v1/candles/minutes/:unit", ({ params, query }, response) => {
  const [toMs, barMs] = [Date.parse(String(query.to)), Number(params.unit) * MINUTE_MS];
  const rows = candles(toMs - 1000 * barMs, toMs, barMs).slice(-Math.min(200, Number(query.count)));
  const candle = ({ openMs, close }) => ({
    candle_date_time_utc: new Date(openMs).toISOString().slice(0, 19),
    opening_price: 10,
    high_price: 99_999_999,
    low_price: 1,
    trade_price: close,
    candle_acc_trade_volume: 2,
  });
  response.json(rows.reverse().map(candle));
});

/** Kraken: only its latest 720 bars, whatever `since` is. */
standIns.get("/0/public/Assets", (_request, response) => void response.json({ error: [], result: {} }));
standIns.get("/0/public/AssetPairs", (_request, response) => {
  const pair = {
    altname: "XBTUSDT",
    wsname: "XBT/USDT",
    base: "XBT",
    quote: "USDT",
    status: "online",
    fees: [],
    fees_maker: [],
  };
  response.json({ error: [], result: { XBTUSDT: { ...pair, pair_decimals: 1, lot_decimals: 8 } } });
});
standIns.get("/0/public/OHLC", ({ query }, response) => {
  const barMs = Number(query.interval) * MINUTE_MS;
  const rows = candles(Date.now() - 720 * barMs + 1, Infinity, barMs).filter(
    ({ openMs }) => openMs > 1000 * Number(query.since),
  );
  const candle = ({ openMs, close }) => [openMs / 1000, "10", "99999999", "1", String(close), "0", "2", 1];
  response.json({ error: [], result: { XBTUSDT: rows.map(candle) } });
});

/** Gate: an error for anything more than 10,000 bars back. */
standIns.get("/api/v4/spot/currency_pairs", (_request, response) => {
  response.json([
    { id: "BTC_USDT", base: "BTC", quote: "USDT", trade_status: "tradable", precision: 1, amount_precision: 4 },
  ]);
});
standIns.get("/api/v4/spot/candlesticks", ({ query }, response) => {
  const [fromMs, toMs, barMs] = [1000 * Number(query.from), 1000 * Number(query.to), durationOf(query.interval)];
  if (fromMs < Date.now() - 10_000 * barMs)
    return void response.status(400).json({ label: "INVALID_PARAM_VALUE", message: "Candlestick too long ago." });
  const candle = ({ openMs, close }) => [openMs / 1000, 20, close, 99_999_999, 1, 10, 2].map(String);
  response.json(candles(fromMs, toMs + 1, barMs).map(candle));
});
standIns.get("/api/v4/*rest", (_request, response) => void response.json([]));

const YAHOO_KEPT_DAYS = { "1m": 30, "5m": 60, "15m": 60, "30m": 60, "1h": 730, "1d": Infinity };

/** Yahoo: sessions from 14:30 to 21:00 UTC on weekdays, a row at the closing bell, and history rewritten by a split. */
standIns.get("/v8/finance/chart/:symbol", ({ params, query }, response) => {
  const [fromMs, toMs, nowMs] = [1000 * Number(query.period1), 1000 * Number(query.period2), Date.now()];
  const refuse = (status: number, description: string) =>
    void response.status(status).json({ chart: { result: null, error: { code: "Error", description } } });
  if (params.symbol === "NOSUCH" || fromMs < outside.notFoundBeforeMs)
    return refuse(404, "No data found, symbol may be delisted");
  const keptDays = YAHOO_KEPT_DAYS[query.interval as "1d"];
  if (fromMs < nowMs - keptDays * DAY_MS)
    return refuse(422, `The requested range must be within the last ${keptDays} days.`);

  const barMs = durationOf(query.interval);
  const rows: { timeMs: number; isBell?: boolean; isNull?: boolean }[] = [];
  for (let day = Math.floor(fromMs / DAY_MS); day * DAY_MS < toMs; day++) {
    const [opensMs, closesMs] = [14.5, 21].map((hours) => day * DAY_MS + hours * HOUR_MS);
    // Day 2 of the epoch was a Saturday. Nulls pad a day without trades.
    if (day % 7 === 2 && barMs === DAY_MS) rows.push({ timeMs: opensMs, isNull: true });
    if (day % 7 === 2 || day % 7 === 3) continue;
    for (let timeMs = opensMs; timeMs < closesMs; timeMs += barMs) rows.push({ timeMs });
    if (barMs < DAY_MS && params.symbol === "BELL") rows.push({ timeMs: closesMs, isBell: true });
  }
  const sent = rows.filter(({ timeMs }) => timeMs >= fromMs && timeMs < toMs && timeMs <= nowMs);
  const scale = outside.splitMs <= nowMs ? 0.1 : 1;
  const column = (value: number, atBell = 366 * scale) =>
    sent.map((row) => (row.isNull ? null : row.isBell ? atBell : value));
  const [open, high, low, close] = [360, 370, 350, 365].map((price) => column(price * scale));
  const split = { date: outside.splitMs / 1000, numerator: 10, denominator: 1, splitRatio: "10:1" };
  const hasSplit = outside.splitMs >= fromMs && outside.splitMs < Math.min(toMs, nowMs);
  const period = { timezone: "EST", start: 1, end: 2, gmtoffset: -18_000 };
  const meta = {
    currency: "USD",
    symbol: params.symbol,
    exchangeName: "NYQ",
    instrumentType: "EQUITY",
    firstTradeDate: 831_648_600,
    regularMarketTime: 1_704_488_400,
    gmtoffset: -18_000,
    timezone: "EST",
    exchangeTimezoneName: "America/New_York",
    regularMarketPrice: 365,
    priceHint: 2,
    currentTradingPeriod: { pre: period, regular: period, post: period },
    dataGranularity: query.interval,
    range: "",
    validRanges: ["1d"],
  };
  const result = {
    meta,
    timestamp: sent.length > 0 ? sent.map(({ timeMs }) => timeMs / 1000) : undefined,
    events: hasSplit ? { splits: { [split.date]: split } } : undefined,
    indicators: { quote: [sent.length > 0 ? { open, high, low, close, volume: column(5, 0) } : {}] },
  };
  response.json({ chart: { result: [result], error: null } });
});

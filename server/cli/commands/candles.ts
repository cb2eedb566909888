import { createReadStream, statSync } from "node:fs";
import progress from "cli-progress";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { operations } from "../../../generated/platform/client.ts";
import { Failure } from "../../runtime/failure.ts";
import { TIMEFRAMES } from "../../trading/bars.ts";
import { MARKETS } from "../../trading/market/listing.ts";
import { adminClient, type ConnectionFlags, print, unwrap, withConnection } from "../connection.ts";

type Query = operations["importCandles"]["parameters"]["query"];
type ImportFlags = ConnectionFlags & Query & { dateOrder?: Query["date_order"]; decimalMark?: Query["decimal_mark"] };

type SplitFlags = ConnectionFlags & { date: string; ratio: [number, number] };

const SHOWN_GAPS = 5;

async function* upload(file: string, bar: progress.SingleBar): AsyncGenerator<Buffer> {
  for await (const chunk of createReadStream(file)) {
    yield chunk;
    bar.increment(chunk.length);
  }
  bar.update({ phase: "checking and storing" });
}

async function importFile(file: string, flags: ImportFlags): Promise<void> {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new Failure("not_found", `There is no file ${file}.`);
  const { market, symbol, timeframe, timezone, adjusted, replace } = flags;
  const query = {
    market,
    symbol,
    timeframe,
    timezone,
    adjusted,
    replace,
    date_order: flags.dateOrder,
    decimal_mark: flags.decimalMark,
  };
  const platform = adminClient(flags);
  const bar = new progress.SingleBar(
    { format: "{bar} {percentage}% {phase}", clearOnComplete: true },
    progress.Presets.shades_classic,
  );
  bar.start(stats.size, 0, { phase: "sending" });
  const stream = { body: "", bodySerializer: (): AsyncGenerator<Buffer> => upload(file, bar), duplex: "half" };
  const headers = { "Content-Type": "text/csv" };
  const result = await unwrap(platform.POST("/v1/candles", { params: { query }, headers, ...stream })).finally(() =>
    bar.stop(),
  );
  const lines = [
    `${result.symbol}: ${result.bars} bars of ${result.timeframe}, ${result.first} to ${result.last}`,
    `${result.added} added, ${result.replaced} replaced, ${result.gap_count} gaps`,
    ...result.gaps.slice(0, SHOWN_GAPS).map((gap) => `  ${gap.missing_bars} missing from ${gap.from}`),
    ...result.warnings,
  ];
  print(flags, result, lines.join("\n"));
}

async function list(flags: ConnectionFlags): Promise<void> {
  const { symbols } = await unwrap(adminClient(flags).GET("/v1/symbols"));
  const lines = symbols.map(({ market, symbol, source, imported }) => {
    const spans = imported.map(
      (series) => `${series.timeframe} ${series.first.slice(0, 10)} to ${series.last.slice(0, 10)}`,
    );
    return `${market.padEnd(9)}${symbol.padEnd(15)}${source.padEnd(11)}${spans.join(", ")}`.trimEnd();
  });
  print(flags, symbols, lines.join("\n"));
}

function parseRatio(text: string): [number, number] {
  const [, newShares, oldShares] = /^(\d+)(?::|-for-)(\d+)$/.exec(text) ?? [];
  if (newShares) return [Number(newShares), Number(oldShares)];
  throw new InvalidArgumentError("Give new shares to old, such as 4:1, or 1:10 for a reverse split.");
}

async function recordSplit(symbol: string, flags: SplitFlags): Promise<void> {
  const [new_shares, old_shares] = flags.ratio;
  const body = { symbol, date: flags.date, new_shares, old_shares };
  const split = await unwrap(adminClient(flags).POST("/v1/splits", { body }));
  print(flags, split, `${split.symbol} splits ${new_shares}-for-${old_shares} on ${split.date}.`);
}

export function registerCandles(program: Command): void {
  const candles = program
    .command("candles")
    .description("import market data, and list what the market holds")
    .addHelpText("after", "\nExample:\n  tradefloor candles import BTCUSDT-1h.csv --market Crypto --symbol BTCUSDT");
  withConnection(candles.command("import <file>"), "admin")
    .description("import a candle file; importing it again changes nothing")
    .addOption(new Option("--market <market>").choices(MARKETS).makeOptionMandatory())
    .requiredOption("--symbol <symbol>", "such as AAPL or BTCUSDT")
    .addOption(new Option("--timeframe <timeframe>", "default: the spacing of the bars").choices(TIMEFRAMES))
    .option("--timezone <zone>", "of times that state none; default: UTC")
    .addOption(new Option("--date-order <order>", "for dates such as 01/02/2024").choices(["mdy", "dmy", "ymd"]))
    .addOption(new Option("--decimal-mark <mark>", "for numbers such as 1,234").choices([".", ","]))
    .option("--adjusted", "scale prices to Adj Close")
    .option("--replace", "overwrite stored bars that differ")
    .action(importFile);
  withConnection(candles.command("split <symbol>"), "admin")
    .description("record a split in a stock's imported candles")
    .requiredOption("--date <date>", "the first day at the new price, such as 2024-06-10")
    .requiredOption("--ratio <ratio>", "new shares to old, such as 4:1", parseRatio)
    .action(recordSplit);
  withConnection(candles.command("list"), "admin").description("list the symbols and their sources").action(list);
}

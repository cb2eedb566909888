import { readFile, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { Failure } from "../../runtime/failure.ts";
import { type Bars, barsBetween, type Timeframe } from "../../trading/bars.ts";
import { decodeText } from "../../trading/files/text.ts";
import { type CandleOptions, readCandleFile } from "../../trading/market/import/read.ts";
import { splitWarnings } from "../../trading/market/import/warnings.ts";
import { type Market, spellingsOf } from "../../trading/market/listing.ts";
import { ownValuation, valuationWarnings } from "../../trading/market/rates.ts";
import { simulate } from "../../trading/simulator/simulate.ts";
import { Evaluator } from "../../trading/strategy/evaluator.ts";
import { planStrategy } from "../../trading/strategy/plan.ts";
import { barsOfFile, guessMarket } from "./candles.ts";
import { compileFile } from "./languages.ts";
import { renderReport } from "./report.ts";
import { moment, summarise } from "./summary.ts";

export interface BacktestFlags extends CandleOptions {
  candles: string;
  market?: Market;
  symbol?: string;
  from?: Date;
  to?: Date;
  cash?: number;
  report?: string | true;
  json?: boolean;
}

const SPLIT_ADVICE = "If it is one, use adjusted candles, or it counts as a gain or a loss.";

function refuseFile(error: Error): never {
  throw new Failure("invalid", error.message.replace(/^E[A-Z]+: /, ""));
}

export async function backtestFile(path: string, flags: BacktestFlags): Promise<void> {
  const text = decodeText(await readFile(path).catch(refuseFile));
  const file = await readCandleFile(await readFile(flags.candles).catch(refuseFile), {
    ...flags,
    timeframe: undefined,
  });
  if (flags.symbol && !flags.market) throw new Failure("invalid", "With --candles, --symbol also needs --market.");
  const market = flags.market ?? guessMarket(file);
  const listing = flags.symbol && { market, symbol: spellingsOf(market, flags.symbol)[0] };
  const valuation = listing ? ownValuation(listing) : undefined;
  const warnings = [
    ...file.warnings,
    ...(listing && valuation ? valuationWarnings(listing, valuation) : []),
    ...((flags.market ?? "USStock") === "USStock" ? splitWarnings(file.bars, SPLIT_ADVICE) : []),
  ];
  for (const warning of warnings) console.error(`warning: ${warning}`);
  const timeframe = flags.timeframe ?? file.timeframe;
  const barsAt = (wanted: Timeframe): Bars =>
    barsBetween(barsOfFile(file, market, wanted, flags.timezone), -Infinity, flags.to?.getTime() ?? Infinity);
  const strategy = await compileFile(path, text, timeframe);
  if (flags.cash) strategy.account = { ...strategy.account, cash: flags.cash };
  const others: Record<string, Bars> = {};
  for (const [key, series] of planStrategy(strategy).series) {
    if (series.symbol)
      throw new Failure("invalid", `The strategy also reads ${series.symbol}, which needs a server's market.`);
    if (series.timeframe) others[key] = barsAt(series.timeframe);
  }
  const bars = barsAt(timeframe);
  const result = simulate(
    strategy,
    new Evaluator({ timeframe, bars, others, valuation, startMs: flags.from?.getTime() }),
  );
  const { time, metrics, trades, notices } = result;
  if (time.length === 0) throw new Failure("invalid", `${flags.candles} has no ${timeframe} bar in that range.`);
  const title = strategy.name ?? basename(path);
  const subtitle = `${basename(flags.candles)}: ${time.length} bars of ${timeframe}, ${moment(time[0])} to ${moment(time[time.length - 1])}`;
  const rows = summarise(result).map(([label, value]) => `  ${label.padEnd(24)}${value.padStart(14)}`);
  console.log(flags.json ? JSON.stringify({ metrics, trades, notices }) : [title, subtitle, "", ...rows].join("\n"));
  if (!flags.report) return;
  const reportPath = flags.report === true ? "report.html" : flags.report;
  await writeFile(reportPath, renderReport(title, subtitle, bars.close.subarray(-time.length), result)).catch(
    refuseFile,
  );
  console.error(`\nWrote ${reportPath}`);
}

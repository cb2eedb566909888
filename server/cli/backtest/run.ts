import { writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { Failure } from "../../runtime/failure.ts";
import { warmupBarsOf } from "../../trading/backtests.ts";
import type { Bars } from "../../trading/bars.ts";
import { decodeText } from "../../trading/files/text.ts";
import { simulate } from "../../trading/simulator/simulate.ts";
import { Evaluator } from "../../trading/strategy/evaluator.ts";
import { planStrategy, TRADED } from "../../trading/strategy/plan.ts";
import { readInput } from "../input.ts";
import { printable } from "../terminal.ts";
import { pricesOfFile } from "./candles.ts";
import { compileFile } from "./languages.ts";
import type { PriceFlags, Prices } from "./prices.ts";
import { renderReport } from "./report/html.ts";
import { simulatedPrices } from "./simulated.ts";
import { moment, summarise } from "./summary.ts";

export interface BacktestFlags extends PriceFlags {
  cash?: number;
  report?: string | true;
  json?: boolean;
}

const SIMULATED_NOTE = "These prices are simulated. The result shows how the rules trade, not whether they would earn.";

function openPrices(flags: PriceFlags): Promise<Prices> {
  if (flags.candles) return pricesOfFile(flags.candles, flags);
  if (flags.symbol) return simulatedPrices(flags.symbol, flags);
  throw new Failure("invalid", "Pass --candles FILE, or --symbol for simulated prices, as in --symbol AAPL.");
}

export async function backtestFile(path: string, flags: BacktestFlags): Promise<void> {
  const text = decodeText(await readInput(path));
  const prices = await openPrices(flags);
  const { source, timeframe, startMs, valuation, warnings } = prices;
  for (const warning of warnings) console.error(`warning: ${printable(warning)}`);
  const strategy = await compileFile(path, text, timeframe);
  if (flags.cash) strategy.account = { ...strategy.account, cash: flags.cash };
  const plan = planStrategy(strategy);
  const loaded: Record<string, Bars> = {};
  for (const [key, series] of plan.series)
    loaded[key] = await prices.read(series, warmupBarsOf(strategy, key, series.lookback));
  const { [TRADED]: bars, ...others } = loaded;
  if (!(bars.time[bars.time.length - 1] >= (startMs ?? -Infinity)))
    throw new Failure("invalid", `${prices.name} has no ${timeframe} bar in that range.`);
  const evaluator = new Evaluator({ timeframe, bars, others, valuation, startMs });
  const result = simulate(strategy, evaluator);

  const { time, metrics, trades, notices } = result;
  const title = strategy.name ?? basename(path);
  const subtitle = `${prices.name}: ${time.length} bars of ${timeframe}, ${moment(time[0])} to ${moment(time[time.length - 1])}`;
  const notes = source === "simulated" ? [SIMULATED_NOTE] : [];
  const rows = summarise(result).map(({ label, text }) => `  ${label.padEnd(24)}${text.padStart(14)}`);
  const lines = [title, subtitle, "", ...rows, ...notes.map((note) => `\n${note}`)];
  console.log(printable(flags.json ? JSON.stringify({ source, metrics, trades, notices }) : lines.join("\n")));
  if (!flags.report) return;
  const reportPath = flags.report === true ? "report.html" : flags.report;
  const page = renderReport({ title, subtitle, notes: [...notes, ...warnings] }, plan, evaluator, result);
  await writeFile(reportPath, page).catch((error: Error) => {
    throw new Failure("invalid", `Cannot write ${reportPath}: ${error.message}`);
  });
  console.error(`\nWrote ${reportPath}`);
}

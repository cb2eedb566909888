import { type Command, InvalidArgumentError, Option } from "commander";
import { TIMEFRAMES } from "../../trading/bars.ts";
import { MARKETS } from "../../trading/market/listing.ts";
import { parseSeed, parseTime } from "../arguments.ts";
import type { BacktestFlags } from "../backtest/run.ts";

const EXAMPLES = `
Examples:
  tradefloor backtest examples/sma-cross.json --symbol AAPL --report
  tradefloor backtest examples/signal-graph.json --symbol BTC --timeframe 1h --from 2024-01-01 --to 2025-01-01 --seed 7`;

function parseCash(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Give an amount above zero, such as 25000.");
}

export function registerBacktest(program: Command): void {
  program
    .command("backtest")
    .description("backtest a strategy on a candle file or on simulated prices; needs no server")
    .argument("<strategy>", "a strategy in any language that Tradefloor reads")
    .option("--symbol <symbol>", "such as AAPL, BTC or ES: its simulated prices, or with --candles its point value")
    .option("--seed <number>", "simulate the believable market of `serve --seed`", parseSeed)
    .option("--candles <file>", "a CSV file of candles, in place of simulated prices")
    .addOption(new Option("--market <market>", "default: the symbol's, or as the candles suggest").choices(MARKETS))
    .addOption(new Option("--timeframe <timeframe>", "default: the file's, or 1d").choices(TIMEFRAMES))
    .option("--from <time>", "start trading here; default: the whole file, or the last 1,000 simulated bars", parseTime)
    .option("--to <time>", "stop before this time", parseTime)
    .option("--cash <amount>", "starting cash, in place of the strategy's", parseCash)
    .option("--timezone <zone>", "of times in the file that have no offset (default: UTC)")
    .addOption(new Option("--date-order <order>", "for dates such as 03/04/2024").choices(["mdy", "dmy", "ymd"]))
    .addOption(new Option("--decimal-mark <mark>", "for numbers such as 1,234").choices([".", ","]))
    .option("--adjusted", "scale prices by Adj Close")
    .option("--report [file]", "write an HTML page with charts (default: report.html)")
    .option("--json", "print the metrics and trades as JSON")
    .addHelpText("after", EXAMPLES)
    .action(async (path: string, flags: BacktestFlags) =>
      (await import("../backtest/run.ts")).backtestFile(path, flags),
    );
}

import { type Command, InvalidArgumentError, Option } from "commander";
import { TIMEFRAMES } from "../../trading/bars.ts";
import { MARKETS } from "../../trading/market/listing.ts";
import { parseTime } from "../arguments.ts";
import type { BacktestFlags } from "../backtest/run.ts";

function parseCash(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Give an amount above zero, such as 25000.");
}

export function registerBacktest(program: Command): void {
  program
    .command("backtest")
    .description("backtest a strategy file on a candle file; needs no server")
    .argument("<strategy>", "a strategy in any language that Tradefloor reads")
    .requiredOption("--candles <file>", "a CSV file of candles")
    .addOption(new Option("--market <market>", "for its hours; default: as the candles suggest").choices(MARKETS))
    .option("--symbol <symbol>", "for its point value and currency, such as ES or USDJPY")
    .addOption(new Option("--timeframe <timeframe>", "resample the candles to this").choices(TIMEFRAMES))
    .option("--from <time>", "start trading here; earlier bars warm indicators up", parseTime)
    .option("--to <time>", "stop before this time", parseTime)
    .option("--cash <amount>", "starting cash, in place of the strategy's", parseCash)
    .option("--timezone <zone>", "of times in the file that have no offset (default: UTC)")
    .addOption(new Option("--date-order <order>", "for dates such as 03/04/2024").choices(["mdy", "dmy", "ymd"]))
    .addOption(new Option("--decimal-mark <mark>", "for numbers such as 1,234").choices([".", ","]))
    .option("--adjusted", "scale prices by Adj Close")
    .option("--report [file]", "write an HTML page with charts (default: report.html)")
    .option("--json", "print the metrics and trades as JSON")
    .addHelpText("after", "\nExample:\n  tradefloor backtest examples/sma-cross.json --candles prices.csv --report")
    .action(async (path: string, flags: BacktestFlags) =>
      (await import("../backtest/run.ts")).backtestFile(path, flags),
    );
}

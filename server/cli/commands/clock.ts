import { type Command, InvalidArgumentError } from "commander";
import { parseNumber, parseTime } from "../arguments.ts";
import { adminClient, type ConnectionFlags, print, unwrap, withConnection } from "../connection.ts";

const unitsMs: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };

/** A time, or a span in milliseconds. */
function parseTarget(text: string): Date | number {
  const span = /^\+?(\d{1,9})([smhdw])$/.exec(text);
  if (span) return Number(span[1]) * unitsMs[span[2]];
  if (/^\d{4}-/.test(text)) return parseTime(text);
  throw new InvalidArgumentError("Give an ISO 8601 time, or a span such as 90m, 12h or 30d.");
}

async function show(flags: ConnectionFlags): Promise<void> {
  const clock = await unwrap(adminClient(flags).GET("/v1/clock"));
  const lag = clock.lag_seconds > 0 ? `, ${clock.lag_seconds} s behind` : "";
  print(
    flags,
    clock,
    `${clock.now} (${clock.mode}${clock.mode === "simulated" && clock.speed > 0 ? `, at ${clock.speed}x${lag}` : ""})`,
  );
}

async function advance(target: Date | number, flags: ConnectionFlags): Promise<void> {
  const body = target instanceof Date ? { to: target.toJSON() } : { seconds: target / 1000 };
  const result = await unwrap(adminClient(flags).POST("/v1/clock/advance", { body }));
  const deferred = result.timers_deferred > 0 ? `; ${result.timers_deferred} failed and will be tried again` : "";
  print(flags, result, `${result.now} (${result.timers_fired} timers fired${deferred})`);
}

async function run(speed: number, flags: ConnectionFlags): Promise<void> {
  const result = await unwrap(adminClient(flags).POST("/v1/clock/run", { body: { speed } }));
  print(flags, result, `${result.now} (${speed > 0 ? `running at ${speed}x` : "paused"})`);
}

export function registerClock(program: Command): void {
  const clock = program
    .command("clock")
    .description("read, advance or run the server's clock")
    .addHelpText(
      "after",
      "\nExamples:\n  tradefloor clock\n  tradefloor clock advance 30d\n  tradefloor clock advance 2024-06-01\n  tradefloor clock run 60",
    );
  withConnection(clock.command("show", { isDefault: true }), "admin")
    .description("print the time")
    .action(show);
  withConnection(clock.command("advance"), "admin")
    .description("run all that falls due, up to a time or for a span")
    .argument("<to>", "an ISO 8601 time, or a span such as 90m, 12h or 30d", parseTarget)
    .action(advance);
  withConnection(clock.command("run"), "admin")
    .description("let it run by itself")
    .argument("<speed>", "simulated seconds for each real one", parseNumber)
    .action(run);
  withConnection(clock.command("pause"), "admin")
    .description("stop it where it is")
    .action((flags) => run(0, flags));
}

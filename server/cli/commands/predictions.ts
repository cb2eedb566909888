import { Argument, type Command } from "commander";
import type { PlatformClient, Schemas } from "../../../generated/platform/client.ts";
import { Failure } from "../../runtime/failure.ts";
import { parseNumber, parseTime } from "../arguments.ts";
import { adminClient, type ConnectionFlags, print, unwrap, withConnection } from "../connection.ts";

interface CreateFlags extends ConnectionFlags {
  title: string;
  price: number;
  liquidity?: number;
  closeTime?: Date;
}

const steps = {
  request: { access: "requested" },
  approve: { access: "approved" },
  withdraw: { access: "none" },
  enable: { tradingEnabled: true },
  disable: { tradingEnabled: false },
} as const;

function printMarket(flags: ConnectionFlags, market: Schemas["PredictionMarket"]): void {
  print(flags, market, `${market.marketId} is ${market.status}; YES costs ${market.priceYes}.`);
}

function printAccount(flags: ConnectionFlags, account: Schemas["PredictionsAccount"]): void {
  print(
    flags,
    account,
    `Access: ${account.access}. Trading: ${account.tradingEnabled ? "on" : "off"}. Cash: ${account.cashUsd} mock USDC.`,
  );
}

async function pathOf(platform: PlatformClient, user: string): Promise<{ path: { userId: string } }> {
  if (!user.includes("@")) return { path: { userId: user } };
  const [found] = (await unwrap(platform.GET("/v1/users", { params: { query: { email: user } } }))).users;
  if (!found) throw new Failure("not_found", `No user has the email ${user}.`);
  return { path: { userId: found.id } };
}

async function create(marketId: string, flags: CreateFlags): Promise<void> {
  const body = {
    marketId,
    title: flags.title,
    priceYes: flags.price,
    liquidityUsd: flags.liquidity,
    closeTime: flags.closeTime?.toISOString(),
  };
  printMarket(flags, await unwrap(adminClient(flags).POST("/v1/prediction-markets", { body })));
}

async function close(marketId: string, flags: ConnectionFlags): Promise<void> {
  printMarket(
    flags,
    await unwrap(
      adminClient(flags).POST("/v1/prediction-markets/{marketId}/close", { params: { path: { marketId } } }),
    ),
  );
}

async function resolve(marketId: string, outcome: "YES" | "NO", flags: ConnectionFlags): Promise<void> {
  const request = { params: { path: { marketId } }, body: { outcome } };
  printMarket(flags, await unwrap(adminClient(flags).POST("/v1/prediction-markets/{marketId}/resolve", request)));
}

async function access(step: keyof typeof steps, user: string, flags: ConnectionFlags): Promise<void> {
  const platform = adminClient(flags);
  const request = { params: await pathOf(platform, user), body: steps[step] };
  printAccount(flags, await unwrap(platform.PATCH("/v1/users/{userId}/predictions-account", request)));
}

async function fund(user: string, amountUsd: number, flags: ConnectionFlags): Promise<void> {
  const platform = adminClient(flags);
  const request = { params: await pathOf(platform, user), body: { amountUsd } };
  printAccount(flags, await unwrap(platform.POST("/v1/users/{userId}/predictions-account/funds", request)));
}

export function registerPredictions(program: Command): void {
  const examples = `
Examples:
  tradefloor predictions create rain --title "Will it rain on launch day?" --price 0.3
  tradefloor predictions access approve bot@example.com
  tradefloor predictions resolve rain YES`;
  const predictions = program
    .command("predictions")
    .description("run prediction markets and their accounts")
    .addHelpText("after", examples);
  const command = (usage: string, description: string): Command =>
    withConnection(predictions.command(usage), "admin").description(description);
  command("create <market-id>", "open a market")
    .requiredOption("--title <question>")
    .requiredOption("--price <probability>", "of YES, between 0 and 1", parseNumber)
    .option("--liquidity <usd>", "the market maker's b; default: 1000", parseNumber)
    .option("--close-time <time>", "when trading stops", parseTime)
    .action(create);
  command("close <market-id>", "stop trading").action(close);
  command("resolve <market-id>", "pay the winning shares")
    .addArgument(new Argument("<outcome>").choices(["YES", "NO"]))
    .action(resolve);
  command("access", "take one step of an account's access")
    .addArgument(new Argument("<step>").choices(Object.keys(steps)))
    .argument("<user>", "an email or an id")
    .action(access);
  command("fund", "add mock USDC")
    .argument("<user>", "an email or an id")
    .argument("<usd>", "the amount", parseNumber)
    .action(fund);
}

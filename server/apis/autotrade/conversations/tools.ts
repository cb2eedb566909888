// What an agent can look at and do for one user. The model and the rule-based analyst share these.
import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import { validatorOf } from "../../../http/response/validate.ts";
import { type Context, transact } from "../../../runtime/context.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import type { User } from "../../../runtime/identity/users.ts";
import type { ModelTool } from "../../../runtime/model.ts";
import { isTimeframe, TIMEFRAMES, type Timeframe } from "../../../trading/bars.ts";
import { contract } from "../contract.ts";
import { presentPositions } from "../positions/present.ts";
import { openPositions } from "../positions/queries.ts";
import type { Wallet } from "../tables.ts";
import { type Token, tokenNamed, tokens } from "../tokens/catalogue.ts";
import { priceOf } from "../tokens/prices.ts";
import { readDiary } from "../trader/diary.ts";
import { changeSettings, settingsOf } from "../trader/settings.ts";
import { readToken } from "../trader/signals.ts";
import { indicator, SMOOTHED_WARMUP_BARS, type Style } from "../trader/styles.ts";
import { holdingsOf } from "../wallets/holdings.ts";
import { lockWallets } from "../wallets/queries.ts";

export interface Agent {
  /** Its `db` is the pool. */
  context: Context;
  user: User;
  wallet: Wallet;
  managesSettings: boolean;
}

export interface Technicals {
  symbol: string;
  priceUsd: number | null;
  source?: string;
  timeframe?: Timeframe;
  /** NaN where there are too few bars. */
  figures?: Record<string, number>;
}

const studies: Style["series"] = {
  changePercent7: indicator("roc", 7),
  rsi14: indicator("rsi", 14),
  sma20: indicator("sma", 20),
  sma50: indicator("sma", 50),
  atrPercent14: indicator("atr_pct", 14),
};

const NO_ARGUMENTS = { type: "object", properties: {} } as const;

export async function technicalsOf(context: Context, token: Token, wanted: Timeframe = "1d"): Promise<Technicals> {
  const { source, timeframe, figures } =
    (await readToken(context, token, { timeframe: wanted, series: studies, warmupBars: SMOOTHED_WARMUP_BARS })) ?? {};
  return {
    symbol: token.symbol,
    priceUsd: (await priceOf(context, token))?.usd.toNumber() ?? null,
    source,
    timeframe,
    figures,
  };
}

export async function portfolioOf({
  context,
  wallet,
}: Agent): Promise<{ holdings: Schemas["Holding"][]; positions: Partial<Schemas["Position"]>[] }> {
  const open = await presentPositions(context, wallet, await openPositions(context.db, wallet));
  const positions = open.map(({ entryOrders, exitOrders, takeProfitOrders, stopLossOrders, ...figures }) => figures);
  return { holdings: await holdingsOf(context, wallet), positions };
}

/** Held to the same schema and rules as the PATCH. */
export function applySettings({ context, user }: Agent, patch: object): Promise<Schemas["Settings"]> {
  const validate = validatorOf(contract, contract.components.schemas?.SettingsPatch ?? {});
  if (!validate(patch)) {
    const [{ instancePath, message, params }] = validate.errors ?? [];
    throw new Failure("invalid", `The settings${instancePath} ${message}: ${JSON.stringify(params)}.`);
  }
  return transact(
    context.runtime,
    async (inTurn) => {
      await lockWallets(inTurn.db, user.id);
      return changeSettings(inTurn, user, patch);
    },
    context.ids,
  );
}

function settingsTools(agent: Agent): ModelTool[] {
  const { context, wallet } = agent;
  const { RiskTolerance, Style, Instructions, Tickers, Allocation } = contract.components.schemas ?? {};
  const allocation = {
    type: "object",
    description: `Percent by asset class: ${Object.keys(Allocation.properties ?? {}).join(", ")}.`,
    additionalProperties: { type: "number" },
  };
  const properties = {
    isActive: { type: "boolean" },
    riskTolerance: RiskTolerance,
    strategy: Style,
    instructions: Instructions,
    customTickers: Tickers,
    allocation,
  };
  return [
    {
      name: "get_settings",
      description: "The auto-trade settings, and the auto-trader's latest decisions.",
      parameters: NO_ARGUMENTS,
      run: async () => ({
        settings: await settingsOf(context, wallet),
        diary: (await readDiary(context.db, wallet, { page: 1, pageSize: 10 })).data,
      }),
    },
    {
      name: "update_settings",
      description: "Changes the auto-trade settings. Send only what the user asked to change.",
      parameters: { type: "object", properties },
      run: (patch) => applySettings(agent, patch),
    },
  ];
}

export function toolsFor(agent: Agent): ModelTool[] {
  const symbols = tokens.map(({ symbol }) => symbol);
  return [
    {
      name: "get_market_data",
      description: "A token's latest price, 7-bar change, RSI, moving averages and volatility, and their source.",
      parameters: {
        type: "object",
        required: ["symbol"],
        properties: { symbol: { type: "string", enum: symbols }, timeframe: { type: "string", enum: TIMEFRAMES } },
      },
      run({ symbol, timeframe = "1d" }): Promise<Technicals> {
        const token = tokenNamed(String(symbol));
        if (!token) throw invalidField("symbol", `must be one of: ${symbols.join(", ")}`);
        if (typeof timeframe !== "string" || !isTimeframe(timeframe))
          throw invalidField("timeframe", `must be one of: ${TIMEFRAMES.join(", ")}`);
        return technicalsOf(agent.context, token, timeframe);
      },
    },
    {
      name: "get_portfolio",
      description: "The user's holdings and open positions.",
      parameters: NO_ARGUMENTS,
      run: () => portfolioOf(agent),
    },
    ...(agent.managesSettings ? settingsTools(agent) : []),
  ];
}

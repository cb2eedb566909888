// From risk tolerance, allocation and tickers to a share of the wallet for each token. No I/O.
import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import type { Trader, TraderSettings } from "../tables.ts";
import { type Token, tokenNamed, tokens } from "../tokens/catalogue.ts";

type Shares = Record<string, number>;

export interface Target {
  token: Token;
  percent: number;
}

interface RiskProfile {
  maxTokenPercent: number;
  stopLossPercent: number;
  /** The rest stays in USDC. */
  allocation: Shares;
}

export const riskProfiles: Record<Schemas["RiskTolerance"], RiskProfile> = {
  conservative: { maxTokenPercent: 25, stopLossPercent: 8, allocation: { majors: 60 } },
  balanced: { maxTokenPercent: 50, stopLossPercent: 15, allocation: { majors: 60, native: 21 } },
  degen: {
    maxTokenPercent: 100,
    stopLossPercent: 30,
    allocation: { majors: 30, native: 15, memes: 30, "promising-memes": 10, trenches: 10 },
  },
};

/** The vendor's later classes, by the one here that stands in for each. */
const classAliases: Record<string, string> = {
  "alt-coins": "native",
  stocks: "xStocks",
  "rwa-stocks": "xStocks",
  "rwa-etfs": "xStocks",
  "rwa-currencies": "stables",
  "rwa-pre-ipo": "stables",
};

function totalOf(shares: Shares): number {
  return Object.values(shares).reduce((total, percent) => total + percent, 0);
}

export function checkAllocation(allocation: Schemas["Allocation"]): void {
  const total = Number(totalOf(allocation ?? {}).toFixed(6));
  if (total > 100) throw invalidField("allocation", `must total at most 100, not ${total}`);
}

function split(percent: number, among: Token[]): Target[] {
  return among.map((token) => ({ token, percent: percent / among.length }));
}

function byClass(allocation: Shares, named?: Token[]): Target[] {
  const shares: Shares = {};
  for (const [name, percent] of Object.entries(allocation)) {
    const assetClass = classAliases[name] ?? name;
    if (assetClass !== "stables") shares[assetClass] = (shares[assetClass] ?? 0) + percent;
  }
  const { custom = 0, ...classes } = shares;
  return [
    ...Object.entries(classes).flatMap(([assetClass, percent]) =>
      split(
        percent,
        (named ?? tokens).filter((token) => token.assetClass === assetClass),
      ),
    ),
    ...split(custom, named?.filter((token) => !(token.assetClass in classes)) ?? []),
  ].filter(({ percent }) => percent > 0);
}

export function tickerWarnings(tickers: TraderSettings["customTickers"]): string[] {
  const unknown = tickers?.filter((ticker) => !tokenNamed(ticker)) ?? [];
  if (unknown.length === 0) return [];
  const instead =
    unknown.length === tickers?.length ? " None is left, so the targets follow the allocation alone." : "";
  return [`Not in the catalogue, so ignored: ${unknown.join(", ")}.${instead}`];
}

function uncapped({ allocation, customTickers, riskTolerance }: TraderSettings): Target[] {
  const named = [...new Set(customTickers?.flatMap((ticker) => tokenNamed(ticker) ?? []))].filter(
    ({ series }) => series,
  );
  const given = allocation && Object.keys(allocation).length > 0 ? allocation : undefined;
  const usual = riskProfiles[riskTolerance].allocation;
  if (named.length === 0) return byClass(given ?? usual);
  if (!given) return split(totalOf(usual), named);
  const focused = byClass(given, named);
  return focused.length > 0 ? focused : byClass(given);
}

export function targetsOf({ settings, guidance }: Pick<Trader, "settings" | "guidance">): Target[] {
  const { maxTokenPercent } = riskProfiles[settings.riskTolerance];
  return uncapped(settings)
    .filter(({ token }) => !guidance?.avoid?.includes(token.symbol))
    .map(({ token, percent }) => ({
      token,
      percent: Math.min(Math.floor(percent * 100 + 1e-9) / 100, maxTokenPercent),
    }))
    .filter(({ percent }) => percent > 0);
}

export function describeTargets(targets: Target[]): string {
  return targets.map(({ token, percent }) => `${token.symbol} ${percent}%`).join(", ") || "none";
}

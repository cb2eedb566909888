// `tradefloor/research`: the generated client, and the two loops that every agent needs.
import type { ResearchClient, Schemas } from "../generated/research/client.ts";
import { unwrap } from "./api-error.ts";
import { pause } from "./retry.ts";

export * from "../generated/research/client.ts";

export interface RepairContext {
  /** Counts from 1. */
  attempt: number;
  /** The errors. They are what must be repaired. */
  issues: Schemas["Issue"][];
  warnings: Schemas["Issue"][];
}

/** The strategy still had errors after the last try. */
export class RepairError<Payload> extends Error {
  readonly payload: Payload;
  readonly issues: Schemas["Issue"][];

  constructor(payload: Payload, { attempt, issues }: RepairContext) {
    super(`The strategy is still not valid after ${attempt} tries. ${issues[0].path}: ${issues[0].message}`);
    this.name = "RepairError";
    this.payload = payload;
    this.issues = issues;
  }
}

/** The backtest failed or was cancelled. */
export class BacktestError extends Error {
  readonly backtest: Schemas["Backtest"];

  constructor(backtest: Schemas["Backtest"]) {
    super(backtest.error ?? `The backtest is ${backtest.status}.`);
    this.name = "BacktestError";
    this.backtest = backtest;
  }
}

/** Validates, and calls `repair` after each refusal, until the payload is valid. It validates `maxAttempts` times at most. */
export async function validateWithRepairLoop<Payload extends Schemas["Submission"]>(
  client: ResearchClient,
  initial: Payload,
  repair: (payload: Payload, context: RepairContext) => Payload | Promise<Payload>,
  maxAttempts = 4,
): Promise<Payload> {
  let payload = initial;
  for (let attempt = 1; ; attempt++) {
    const { signalGraph, strategyAst, settings } = payload;
    const body = { signalGraph, strategyAst, settings };
    const { valid, issues } = await unwrap(client.POST("/public/v1/strategies/validate", { body }));
    if (valid) return payload;
    const context = {
      attempt,
      issues: issues.filter(({ severity }) => severity === "error"),
      warnings: issues.filter(({ severity }) => severity === "warning"),
    };
    if (attempt >= maxAttempts) throw new RepairError(payload, context);
    payload = await repair(payload, context);
  }
}

export interface WaitOptions {
  /** Default: five minutes. The backtest keeps running after it. */
  timeoutMs?: number;
  /** The longest pause between polls; the first are shorter. Default: 1,000. */
  intervalMs?: number;
  signal?: AbortSignal;
}

export type FinishedBacktest = Schemas["Backtest"] & { summaryJson: Schemas["Summary"] };

/** Polls until the backtest has succeeded. Throws a `BacktestError` if it ends otherwise. */
export async function waitForBacktest(
  client: ResearchClient,
  backtestId: string,
  { timeoutMs = 300_000, intervalMs = 1_000, signal }: WaitOptions = {},
): Promise<FinishedBacktest> {
  const deadlineMs = Date.now() + timeoutMs;
  for (let delayMs = 20; ; delayMs *= 1.5) {
    const backtest = await unwrap(
      client.GET("/public/v1/backtests/{backtestId}", { params: { path: { backtestId } }, signal }),
    );
    const { status, summaryJson } = backtest;
    if (summaryJson) return { ...backtest, summaryJson };
    if (status !== "queued" && status !== "running") throw new BacktestError(backtest);
    const leftMs = deadlineMs - Date.now();
    if (leftMs <= 0) throw new DOMException(`The backtest is still ${status} after ${timeoutMs} ms.`, "TimeoutError");
    await pause(Math.min(delayMs, intervalMs, leftMs), signal);
  }
}

import autocannon from "autocannon";
import type { Cpu } from "../../support/cpu.ts";
import { median } from "../../support/median.ts";

const ROUNDS = 5;

export interface Target {
  url: string;
  key: string;
  /** Makes it a POST. */
  body?: object;
  meter(): () => Cpu;
}

/** The processor times are those of one request. */
export interface Load extends Cpu {
  perSecond: number;
  medianMs: number;
  p99Ms: number;
}

export async function load({ url, key, body, meter }: Target, seconds: number): Promise<Load> {
  const cpu = meter();
  const { requests, latency, duration, non2xx, errors } = await autocannon({
    url,
    connections: 32,
    duration: seconds,
    method: body ? "POST" : "GET",
    body: body && JSON.stringify(body),
    headers: { authorization: `Bearer ${key}`, "content-type": "application/json" },
  });
  if (non2xx + errors > 0) throw new Error(`${url}: ${non2xx} refusals and ${errors} errors.`);
  const { nodeMs, databaseMs } = cpu();
  return {
    perSecond: Math.round(requests.total / duration),
    medianMs: latency.p50,
    p99Ms: latency.p99,
    nodeMs: nodeMs / requests.total,
    databaseMs: databaseMs / requests.total,
  };
}

/** Runs each load once to warm up, and then all in turn, five times over. Each figure is the median of its five. */
export async function compare(cases: Record<string, () => Promise<Load>>): Promise<Record<string, Load>> {
  const runs = Object.entries(cases).map(([name, run]) => ({ name, run, loads: [] as Load[] }));
  for (const { run } of runs) await run();
  for (let round = 0; round < ROUNDS; round++) for (const { run, loads } of runs) loads.push(await run());
  return Object.fromEntries(runs.map(({ name, loads }) => [name, medianOf(loads)]));
}

function medianOf(loads: Load[]): Load {
  const middle = { ...loads[0] };
  for (const figure of Object.keys(middle) as (keyof Load)[]) {
    middle[figure] = median(loads.map((each) => each[figure]));
  }
  return middle;
}

import autocannon from "autocannon";
import type { Cpu } from "../../support/cpu.ts";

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

/** Warms each target up, then loads them in turn, three times over. Each one's middle run, by throughput, counts. */
export async function compare(targets: Record<string, Target>, seconds: number): Promise<Record<string, Load>> {
  const runs = Object.entries(targets).map(([name, target]) => ({ name, target, loads: [] as Load[] }));
  for (const { target } of runs) await load(target, seconds);
  for (let round = 0; round < 3; round++) for (const { target, loads } of runs) loads.push(await load(target, seconds));
  return Object.fromEntries(runs.map(({ name, loads }) => [name, loads.sort((a, b) => a.perSecond - b.perSecond)[1]]));
}

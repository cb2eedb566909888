import autocannon from "autocannon";

export interface Target {
  url: string;
  key: string;
  /** Makes it a POST. */
  body?: object;
}

export interface Load {
  perSecond: number;
  medianMs: number;
  p99Ms: number;
}

export async function load({ url, key, body }: Target, seconds: number): Promise<Load> {
  const { requests, latency, duration, non2xx, errors } = await autocannon({
    url,
    connections: 32,
    duration: seconds,
    method: body ? "POST" : "GET",
    body: body && JSON.stringify(body),
    headers: { authorization: `Bearer ${key}`, "content-type": "application/json" },
  });
  if (non2xx + errors > 0) throw new Error(`${url}: ${non2xx} refusals and ${errors} errors.`);
  return { perSecond: Math.round(requests.total / duration), medianMs: latency.p50, p99Ms: latency.p99 };
}

/** Warms each target up, then loads them in turn, three times over. Each one's middle run, by throughput, counts. */
export async function compare(targets: Record<string, Target>, seconds: number): Promise<Record<string, Load>> {
  const runs = Object.entries(targets).map(([name, target]) => ({ name, target, loads: [] as Load[] }));
  for (const { target } of runs) await load(target, seconds);
  for (let round = 0; round < 3; round++) for (const { target, loads } of runs) loads.push(await load(target, seconds));
  return Object.fromEntries(runs.map(({ name, loads }) => [name, loads.sort((a, b) => a.perSecond - b.perSecond)[1]]));
}

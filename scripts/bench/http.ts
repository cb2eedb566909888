// A 50-trade page and a create at 32 connections, beside bare Express and Prism. BENCH_SECONDS sets each run's length.
import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createJournalClient, unwrap } from "../../generated/journal/client.ts";
import { loadContract } from "../../server/http/contract/load.ts";
import { embeddedUrlIfRunning } from "../../server/runtime/database/embedded/start.ts";
import { packagePath } from "../../server/runtime/package-path.ts";
import { type Cpu, meterCpu } from "../support/cpu.ts";
import { launchPrism } from "../support/prism.ts";
import { type Launched, launchServer, scratchFolder, watch } from "../support/process.ts";
import { duringBacktests } from "./http/backtests.ts";
import { compare, type Load, load } from "./http/load.ts";

const seconds = Number(process.env.BENCH_SECONDS ?? 3);
const data = scratchFolder();
const server = await launchServer(["--data", data], { TRADEFLOOR_LOG_LEVEL: "info" });
const running: Launched[] = [];

async function trader(): Promise<{ id: string; key: string; body: object }> {
  const { id, keys } = await server.createUser();
  const journal = createJournalClient({ baseUrl: `${server.url}/journal`, key: keys.journal });
  const [{ account_id }] = (await unwrap(journal.GET("/api/v1/accounts"))).data.accounts;
  const body = {
    account_id,
    trade_date: "2024-05-01T14:00:00Z",
    symbol: "MES",
    direction: "long" as const,
    net_pnl: 12.5,
    fees: 1.24,
  };
  for (let count = 0; count < 200; count++) await unwrap(journal.POST("/api/v1/trades", { body }));
  return { id, key: keys.journal, body };
}

function meterOf({ child }: Launched): () => () => Cpu {
  return () => meterCpu(child.pid, server.child.pid);
}

function report(title: string, loads: Record<string, Load>): void {
  console.log(
    `${title}\n\n| Server | Requests/s | Of bare Express | Median ms | p99 ms | Node CPU ms | PostgreSQL CPU ms |\n| --- | --- | --- | --- | --- | --- | --- |`,
  );
  for (const [name, { perSecond, medianMs, p99Ms, nodeMs, databaseMs }] of Object.entries(loads)) {
    console.log(
      `| ${name} | ${perSecond} | ${Math.round((100 * perSecond) / loads["Bare Express"].perSecond)}% | ${medianMs} | ${p99Ms} | ${nodeMs.toFixed(2)} | ${databaseMs.toFixed(2)} |`,
    );
  }
  console.log();
}

try {
  const [reader, writer] = [await trader(), await trader()];
  const page = { url: `${server.url}/journal/api/v1/trades`, key: reader.key, meter: meterOf(server) };
  const create = { ...page, key: writer.key, body: writer.body };

  const contract = structuredClone(loadContract("journal"));
  const example = await (await fetch(page.url, { headers: { authorization: `Bearer ${page.key}` } })).json();
  contract.paths["/api/v1/trades"].get.responses[200] = {
    description: "",
    content: { "application/json": { example } },
  };
  writeFileSync(join(data, "mock.json"), JSON.stringify(contract));
  const prism = await launchPrism("mock", join(data, "mock.json"));
  const bareArgs = [
    packagePath("scripts/bench/http/bare-express.ts"),
    String(await embeddedUrlIfRunning(data)),
    reader.id,
    writer.id,
  ];
  const bare = watch(spawn(process.execPath, ["--import", "tsx", ...bareArgs]));
  running.push(prism, bare);
  const [, bareUrl] = await bare.printed(/listening on (\S+)\n/);

  for (const [title, target] of Object.entries({ "A page of 50 trades": page, "A create": create })) {
    const at = (other: Launched, url: string): Promise<Load> =>
      load({ ...target, url: `${url}/api/v1/trades`, meter: meterOf(other) }, seconds);
    const loads = await compare({
      "Bare Express": () => at(bare, bareUrl),
      Tradefloor: () => load(target, seconds),
      "Tradefloor, during backtests": () => duringBacktests(server, () => load(target, seconds)),
      "Prism, static": () => at(prism, prism.url),
    });
    report(title, loads);
  }
} finally {
  await Promise.all(running.map((launched) => launched.stop()));
  await server.stop();
}

import type { Db } from "../../../server/runtime/database/schema.ts";
import type { ServerProcess } from "../../support/process.ts";
import { copyRow, PAST, type Prepare, reads, type Send, sender } from "./subject.ts";

interface Named {
  id: string;
}

interface Researcher {
  send: Send;
  signedIn: Send;
  strategyId: string;
  versionId: string;
  backtestId: string;
  copy(): Promise<Named>;
  queue(): Promise<Named>;
}

const config = { timeframe: "1d", signalInstrument: { symbol: "BTCUSDT" }, range: { start: "3m" } };
const confirm = { confirm: true };

/** A user with one ready strategy, and one backtest of it that has succeeded. */
async function researcher({ url, createUser }: ServerProcess, plan: "pro" | "unlimited"): Promise<Researcher> {
  const user = await createUser(plan);
  const send = sender(`${url}/research/public/v1`, { "X-API-Key": user.keys.research });
  const signedIn = sender(`${url}/research/workspaces/${user.workspace_id}`, {
    Authorization: `Bearer ${user.session_token}`,
  });
  const copy = (): Promise<Named> => send("/system-strategies/sma-cross/copy", {});
  const { id: strategyId } = await copy();
  const { id: versionId } = await send<Named>(`/strategies/${strategyId}/versions/finalize`, { version: 1 });
  const queue = (): Promise<Named> => send("/backtests", { strategyVersionId: versionId, config });
  const { id: backtestId } = await queue();
  for (let finishedAt = null; !finishedAt; ) {
    ({ finishedAt } = await send<{ finishedAt: string | null }>(`/backtests/${backtestId}`));
  }
  return { send, signedIn, strategyId, versionId, backtestId, copy, queue };
}

/** One strategy in ten is in the trash. */
async function addStrategies(db: Db, { strategyId, versionId }: Researcher, count: number): Promise<void> {
  const id = `md5('${strategyId}' || n)::uuid`;
  const trashed = `case when n % 10 = 0 then ${PAST} end`;
  const strategy = { id, name: "'Idea ' || n", created_at: PAST, trashed_at: trashed, primary_version_id: "null" };
  await copyRow(db, "research_strategies", count, strategy, `id = '${strategyId}'`);
  await copyRow(db, "research_versions", count, { id: "gen_random_uuid()", strategy_id: id }, `id = '${versionId}'`);
}

/** All are of one version, and one in a hundred has failed. */
async function addBacktests(db: Db, { backtestId }: Researcher, count: number): Promise<void> {
  const id = `md5('${backtestId}' || n)::uuid`;
  const status = "case when n % 100 = 0 then 'failed' else 'succeeded' end";
  const summary = "case when n % 100 > 0 then summary || jsonb_build_object('returnPct', random()) end";
  await copyRow(db, "jobs", count, { id, status, created_at: PAST }, `id = '${backtestId}'`);
  const backtest = { id, job_id: id, view_token: "gen_random_uuid()", summary, outcome: status };
  await copyRow(db, "research_backtests", count, backtest, `id = '${backtestId}'`);
}

export const research: Prepare = async (server, db) => {
  const [user, capped] = [await researcher(server, "unlimited"), await researcher(server, "pro")];
  const { send, signedIn, strategyId, versionId, backtestId } = user;
  const [strategy, backtest] = [`/strategies/${strategyId}`, `/backtests/${backtestId}`];
  const watched = { strategyVersionId: versionId, symbol: "BTC", timeframe: "1d", conditionRole: "entry_condition" };
  const watch = (): Promise<Named> => send("/signal-monitors", watched);
  const { id: monitorId } = await watch();
  // The clock stands still, so nothing is ever sent to it.
  const { endpoint } = await send<{ endpoint: Named }>("/webhook-endpoints", { url: "https://receiver.invalid/" });
  const eventId = crypto.randomUUID();
  const payload = {
    id: eventId,
    type: "strategy.condition.satisfied",
    createdAt: new Date(0),
    monitor: { id: monitorId, triggerPolicy: "rising_edge" },
    strategy: { versionId, hash: "0" },
    condition: { role: "entry_condition" },
    market: { symbol: "BTC", timeframe: "1d", barOpenTs: 0, barCloseTs: 1, source: "simulated" },
    evaluation: { mode: "closed_bar" },
  };
  const { workspace } = await send<{ workspace: Named }>("/workspace");
  const event = { id: eventId, workspace_id: workspace.id, monitor_id: monitorId, payload: JSON.stringify(payload) };
  await db.insertInto("research_events").values(event).execute();
  const delivery = { endpoint_id: endpoint.id, event_id: eventId, status: "delivered" } as const;
  await db.insertInto("research_deliveries").values(delivery).execute();
  const { signalGraph } = await send<{ signalGraph: object }>("/system-strategies/sma-cross");
  // Named so that no search finds it, since it comes with all of its versions.
  const { id: revisedId } = await send<Named>("/system-strategies/sma-cross/copy", { name: "Revised" });
  const revised = `/strategies/${revisedId}`;
  return {
    async grow(count): Promise<void> {
      const id = "gen_random_uuid()";
      await addStrategies(db, user, count);
      await addBacktests(db, user, count);
      // What has a cap grows by the share of ROWS that stays under it at the default size.
      await addStrategies(db, capped, count / 100);
      await addBacktests(db, capped, count / 20);
      const draft = { id, version: "2000 + n", hash: "md5(n::text)" };
      await copyRow(db, "research_versions", count / 125, draft, `strategy_id = '${revisedId}'`);
      await copyRow(db, "research_monitors", count, { id, status: "'archived'" });
      await copyRow(db, "research_events", count, { id });
      await copyRow(db, "research_deliveries", count, { id });
      await copyRow(db, "research_endpoints", count, { id, status: "'archived'" });
      const revoked = { hash: "sha256(('research' || n)::bytea)", prefix: "'trsq_' || n", revoked_at: PAST };
      await copyRow(db, "api_keys", count, revoked, `attributes ->> 'workspaceId' = '${workspace.id}'`);
    },
    requests: {
      ...reads(send, [
        "/usage",
        "/strategies",
        "/strategies?status=trashed",
        "/strategies?status=all&page=20&includeMetadata=true",
        "/strategies?search=cross",
        strategy,
        `${strategy}/versions/1`,
        "/backtests",
        "/backtests?status=succeeded",
        "/backtests?status=failed",
        "/backtests?status=running",
        `/backtests?strategyId=${strategyId}`,
        `/backtests?strategyVersionId=${versionId}&order=asc`,
        "/backtests?sortBy=returnPct",
        `/backtests?sortBy=maxDrawdown&order=asc&strategyId=${strategyId}`,
        "/backtests?search=cross",
        "/backtests?search=breakout",
        backtest,
        `${backtest}/trades`,
        `${backtest}/equity`,
        "/signal-monitors",
        "/signal-monitors?status=archived",
        `/signal-monitors?strategyVersionId=${versionId}`,
        `/signal-monitors/${monitorId}`,
        "/signal-events",
        `/signal-events?monitorId=${monitorId}`,
        `/signal-events/${eventId}`,
        "/webhook-endpoints",
        `/webhook-endpoints/${endpoint.id}/deliveries`,
      ]),
      ...reads(signedIn, ["/api-keys"]),
      "a search that matches every strategy": () => send("/strategies?search=idea"),
      "a strategy with all its versions": () => send(revised),
      "copy a template": user.copy,
      "copy a template, on a capped plan": capped.copy,
      "rename a strategy": () => send(strategy, { name: "Cross" }, "PATCH"),
      "trash and restore a strategy": async () => {
        await send(`${strategy}/trash`, confirm);
        await send(`${strategy}/restore`, {});
      },
      "copy, trash and purge a strategy": async () => {
        const { id } = await user.copy();
        for (const step of ["trash", "purge"]) await send(`/strategies/${id}/${step}`, confirm);
      },
      "add, finalise, archive and delete a version": async () => {
        const body = { signalGraph, settings: { warmupPeriod: 99 } };
        const { version } = await send<{ version: number }>(`${revised}/versions`, body);
        await send(`${revised}/versions/finalize`, { version });
        await send(`${revised}/versions/${version}/archive`, {});
        await send(`${revised}/versions/${version}`, undefined, "DELETE");
      },
      "mark the primary backtest": () => send(`${backtest}/set-primary`, {}, "PATCH"),
      "create and archive a monitor": async () => send(`/signal-monitors/${(await watch()).id}`, undefined, "DELETE"),
      "change a webhook endpoint": () => send(`/webhook-endpoints/${endpoint.id}`, { status: "disabled" }, "PATCH"),
      "create and revoke a key": async () =>
        signedIn(`/api-keys/${(await signedIn<Named>("/api-keys", { name: "Bot" })).id}`, undefined, "DELETE"),
      "queue and delete a backtest": async () => send(`/backtests/${(await user.queue()).id}`, undefined, "DELETE"),
      "queue a backtest, on a capped plan": capped.queue,
    },
  };
};

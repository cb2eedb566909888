// The database behind a loopback relay that the test can cut or silence.
import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { expect, it, onTestFinished } from "vitest";
import { createPredictionsClient, unwrap } from "../../generated/predictions/client.ts";
import { launchServer } from "../../scripts/support/process.ts";
import { apis } from "../../server/apis/index.ts";
import { validatorOf } from "../../server/http/response/validate.ts";
import { Walker } from "../contract/walker.ts";
import { createDatabase, onPostgres } from "../support/database.ts";

it.each(["closed", "silent"])("answers 503 in each envelope while the database is %s, and recovers", async (fault) => {
  const database = await createDatabase();
  const target = new URL(database.url);
  const sockets = new Set<Socket>();
  let isSilent = false;
  const relay = createServer((near) => {
    const far = connect(Number(target.port), target.hostname);
    for (const socket of [near, far]) sockets.add(socket.setNoDelay().on("error", () => {}));
    if (!isSilent) near.pipe(far).pipe(near);
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");
  const { port } = relay.address() as AddressInfo;
  const server = await launchServer([], {
    DATABASE_URL: Object.assign(new URL(target), { port }).href,
    TRADEFLOOR_DATABASE_SILENCE_SECONDS: "1.5",
  });
  onTestFinished(() => server.stop().then(() => void relay.close()));
  const user = await server.createUser();
  const bot = createPredictionsClient({
    baseUrl: `${server.url}/predictions`,
    key: user.keys.predictions,
    retries: 30,
  });
  const body = { marketId: "fictional-orbexin-phase-3", action: "BUY_YES", amountUsd: 1 } as const;
  const buy = (at: number) =>
    unwrap(bot.POST("/api/v1/trades", { params: { header: { "Idempotency-Key": `${at}` } }, body }));
  const buys = Array.from({ length: 30 }, (_, at) => buy(at));
  await Promise.race(buys);

  isSilent = fault === "silent";
  if (!isSilent) relay.close();
  for (const socket of sockets) isSilent ? socket.unpipe() : socket.destroy();
  for (const { name } of apis) {
    const walker = new Walker(name, server.url, user as never);
    const [operation] = walker.operations.filter(
      ({ method, credentials }) => method === "GET" && credentials.some(({ kind }) => kind !== "admin"),
    );
    const reply = await walker.send(operation, await walker.example(operation));
    const [{ schema }] = Object.values(operation.response(503)!.content!);
    expect([name, reply.status, validatorOf(walker.contract, schema!)(reply.body)]).toEqual([name, 503, true]);
  }

  for (const socket of sockets) socket.destroy();
  if (!isSilent) relay.listen(port, "127.0.0.1");
  isSilent = false;
  await Promise.all(buys);
  const statuses = async () =>
    (await onPostgres("select status, count(*)::int from prediction_trades group by 1", database.url)).rows;
  await expect.poll(statuses, { timeout: 60_000, interval: 200 }).toEqual([{ status: "settled", count: 30 }]);
  expect((await unwrap(bot.GET("/api/v1/account"))).balances.cashUsd).toBe(70);
});

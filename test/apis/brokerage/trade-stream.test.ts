import { once } from "node:events";
import { expect, it, onTestFinished } from "vitest";
import { ok, TestServer, useServer } from "../../support/server.ts";
import { listenToTradeUpdates, openSocket, socketUrl } from "./sockets.ts";
import { listed, MINUTE, newTrader } from "./trader.ts";
import { alpaca3, alpaca5 } from "./vendors.ts";

const server = useServer({ clock: "2025-03-03T15:00:00Z" });
const listen = (...streams: string[]) => ({ action: "listen", data: { streams } });
const told = (updates) => updates.map(({ event, order }) => `${event} ${order.client_order_id}`);

async function trader() {
  const made = await newTrader(server);
  return { ...made, on: made.user.on("brokerage") };
}

it("tells versions 5 and 3 of the vendor's client of a fill", async () => {
  const { on, place } = await trader();
  const five = alpaca5(on).trading.stream({ url: socketUrl(on, "/stream"), reconnect: false });
  const three = alpaca3(on).trade_ws;
  onTestFinished(() => [five, three].forEach((stream) => void stream.disconnect()));
  const fills = [
    new Promise((heard) => five.onTradeUpdate((update) => update.event === "fill" && heard(update))),
    new Promise((heard) => three.onOrderUpdate((update) => update.event === "fill" && heard(update))),
  ];
  five.subscribeTradeUpdates();
  five.connect();
  await new Promise((listening) => five.once("subscription", listening));
  three.connect();
  await new Promise((connected) => three.onConnect(connected));
  // An error frame must not make this client throw.
  three.send("{");
  await once(three.conn, "message");
  three.subscribe(["trade_updates"]);
  await once(three.conn, "message");

  const { id } = await place("AAPL");
  const [fromFive, fromThree] = await Promise.all(fills);
  expect(fromFive).toMatchObject({ qty: "10", positionQty: "10", order: { id, status: "filled" } });
  expect(fromThree).toMatchObject({ qty: "10", position_qty: "10", order: { id, status: "filled" } });
});

it("sends the events of a jump in order, through another server, and to their owner alone", async () => {
  const other = await new TestServer({ databaseUrl: server.options.databaseUrl, runsWork: false }).start();
  onTestFinished(() => other.stop());
  const [owner, stranger] = [await trader(), await trader()];
  const symbol = await listed(server, "USStock", 99, 98, 97);
  await owner.place(symbol, { client_order_id: "unheard" });
  const updates = await listenToTradeUpdates({ ...owner.on, baseUrl: `${other.url}/brokerage` });
  const strangers = await listenToTradeUpdates(stranger.on);

  await owner.place(symbol, { limit_price: 97, client_order_id: "low" });
  expect(told([(await updates.next()).data])).toEqual(["new low"]);
  await owner.place(symbol, { limit_price: 99, client_order_id: "high" });
  await owner.place(symbol, { limit_price: 50, client_order_id: "never" });
  expect(told(await updates.take())).toEqual(["new high", "new never"]);
  await server.advance(8 * 60 * MINUTE);
  const events = await updates.take();
  expect(told(events)).toEqual(["fill high", "fill low", "expired never"]);
  expect(events.map(({ timestamp }) => timestamp.slice(11, 16))).toEqual(["15:01", "15:03", "21:00"]);
  expect(await strangers.take()).toEqual([]);
});

it("speaks MessagePack, takes a key in a header, and stops at an empty list", async () => {
  const { on, place } = await trader();
  const headers = { "Content-Type": "application/msgpack", "APCA-API-SECRET-KEY": on.key };
  const client = await openSocket(socketUrl(on, "/stream"), { headers });
  expect(await client.next()).toEqual({
    stream: "authorization",
    data: { status: "authorized", action: "authenticate" },
  });
  expect(await client.ask(listen("account_updates", "trade_updates"))).toEqual({
    stream: "listening",
    data: { streams: ["trade_updates"] },
  });
  await place("BTC/USD", { limit_price: 1_000, client_order_id: "heard" });
  const earlier = await client.before(listen(), ({ stream }) => stream === "listening");
  expect(told(earlier.map(({ data }) => data))).toEqual(["new heard"]);
  await place("BTC/USD", { limit_price: 1_000 });
  expect(await client.ask(listen("trade_updates"))).toMatchObject({ stream: "listening" });
  expect(await client.ask({ action: "listen" })).toMatchObject({
    action: "error",
    data: { error_message: "data is required." },
  });
});

it("refuses a stranger, and ends when the key is revoked", async () => {
  const { on, user } = await trader();
  const client = await openSocket(socketUrl(on, "/stream"));
  expect(await client.ask(listen("trade_updates"))).toMatchObject({
    data: { status: "unauthorized", action: "listen" },
  });
  const wrong = { action: "authenticate", data: { key_id: "any", secret_key: "wrong" } };
  expect(await client.ask(wrong)).toMatchObject({ data: { status: "unauthorized", action: "authenticate" } });

  const updates = await listenToTradeUpdates(on);
  const path = { userId: user.id };
  const { keys } = await ok(server.admin.GET("/v1/users/{userId}/keys", { params: { path } }));
  const keyId = keys.find(({ api }) => api === "brokerage")!.id;
  await ok(server.admin.DELETE("/v1/users/{userId}/keys/{keyId}", { params: { path: { ...path, keyId } } }));
  expect(await updates.next()).toMatchObject({
    data: { status: "unauthorized", message: "This API key has been revoked." },
  });
  expect([await client.closed, await updates.closed]).toEqual([1008, 1008]);
});

import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { commandsIn } from "../../../server/apis/autotrade/conversations/analyst.ts";
import { ok, type TestServer, useServer } from "../../support/server.ts";
import { candles, HOUR, newTrader, passMinute, type Trader } from "./trader.ts";

const clock = "2025-03-03T00:00:00Z";
const conversationPath = "/api/v1/users/{userId}/conversations/{conversationId}";

function start(me: Trader, message: string, agentType?: "auto-trader", payment?: object | string) {
  const header = payment ? { "X-PAYMENT": typeof payment === "string" ? payment : JSON.stringify(payment) } : {};
  return me.api.POST("/api/v1/users/{userId}/conversations", {
    params: { ...me.own.params, header },
    body: { message, agentType },
  });
}

const poll = async (me: Trader, conversationId: string) =>
  (await ok(me.api.GET(`${conversationPath}/messages`, me.at({ conversationId })))).data;

async function answerTo(server: TestServer, ...question: Parameters<typeof start>) {
  const { data } = await ok(start(...question));
  await server.settle();
  return (await poll(question[0], data.conversationId)).messages[1].content;
}

describe("without a model", () => {
  const server = useServer({ clock });

  test("names the tokens that it does not know, and ranks the movers", async () => {
    const me = await newTrader(server);
    const unknown = await answerTo(server, me, "What is the RSI of NOSUCH against $other?");
    expect(unknown).toContain("I do not know OTHER, NOSUCH.");
    const trending = await answerTo(server, me, "What is trending on Solana?");
    expect(trending).toMatch(/leaders are: (\w+ -?[\d.]+%, ){4}/);
    expect(unknown + trending).not.toContain("SOL is at");
  });

  test("the analyst says what it is, and answers in order from real indicators and holdings", async () => {
    const rising = Array.from({ length: 24 * 21 }, (_, hour) => Array(4).fill(100 + Math.floor(hour / 24)));
    await server.importCandles("Crypto", "JUP/USDT", candles("2025-02-10T00:00:00Z", rising), "1h");
    const me = await newTrader(server, { JUP: 2 });
    const { data } = await ok(start(me, "Is $jup overbought? Send me a link."));
    const at = me.at({ conversationId: data.conversationId });
    expect(data).toMatchObject({ status: "active", agentActive: true, processing: true, agentType: "market-analyst" });
    await ok(me.api.POST(`${conversationPath}/messages`, { ...at, body: { message: "And bitcoin?" } }));
    await server.settle();

    const { messages, processing } = await poll(me, data.conversationId);
    expect([processing, messages.map(({ role }) => role)]).toEqual([false, ["user", "assistant", "user", "assistant"]]);
    expect(messages[1].content).toMatch(
      /rule-based.*JUP is at \$120.00 \(imported.*100.0, which is overbought.*average of \$110.50.*worth \$240.00/s,
    );
    expect(messages[1].content).not.toContain("LINK");
    expect(messages[3].content).toContain("WBTC is at");
    expect((await ok(me.api.GET(conversationPath, at))).data.processing).toBe(false);
    expect((await ok(me.api.GET("/api/v1/users/{userId}/conversations", me.own))).meta.total).toBe(1);
  });

  test("only the auto-trader agent changes settings, and under the same rules", async () => {
    const me = await newTrader(server);
    await answerTo(server, me, "Set risk to degen");
    expect(await answerTo(server, me, "Turn on auto-trading", "auto-trader")).toMatch(
      /at least 1 SOL.*is off: SWING TRADER at balanced/s,
    );
    expect(await answerTo(server, me, "Please switch to scalping.", "auto-trader")).toContain("SCALPER at balanced");
  });

  test.each([
    ["Change my risk from degen to conservative", { riskTolerance: "conservative" }],
    ["Turn auto-trading off", { isActive: false }],
    ["Stop being degen", {}],
    ["Should I switch to scalper?", {}],
    ["Make sure you never go degen", {}],
  ])("%s", (sentence, patch) => expect(commandsIn(sentence)).toEqual(patch));

  test("the third write in a minute must be paid for, by a real transfer that is used once", async () => {
    const [me, other] = [await newTrader(server, { USDC: 5, SOL: 1 }, "pro"), await newTrader(server, { USDC: 5 })];
    await ok(start(me, "One"));
    await ok(start(me, "Two"));
    const { response, error } = await start(me, "Three");
    const recipient = response.headers.get("x-payment-recipient") ?? "";
    expect(error?.error).toMatchObject({
      code: "payment_required",
      details: { recipient, freeTier: { requests: 2, windowSeconds: 60 } },
    });
    expect(Object.fromEntries(response.headers)).toMatchObject({
      "x-payment-required": "true",
      "x-payment-header": "X-PAYMENT",
      "x-payment-options": "USDC:0.25,SOL:0.01",
      "x-payment-id-field": "paymentId",
      "x-payment-tx-field": "txSignature",
    });

    const signature = async (from: Trader, to = recipient, amount = 0.25) =>
      (await ok(from.send(to, "USDC", amount))).data.data;
    const proof = { recipient, asset: "USDC", amount: 0.25, paymentId: "a", txSignature: await signature(me) };
    const status = async (payment: object | string) => (await start(me, "Paid", undefined, payment)).response.status;
    for (const wrong of [
      { txSignature: "unknown" },
      { txSignature: await signature(me, recipient, 0.24) },
      { txSignature: await signature(me, other.address) },
      { txSignature: await signature(other) },
      { asset: "SOL", amount: 0.01 },
      { recipient: other.address },
      { paymentId: "\0" },
    ]) {
      expect(await status({ ...proof, ...wrong }), JSON.stringify(wrong)).toBe(402);
    }
    expect(await status("{")).toBe(402);

    const { headers } = (await start(me, "Paid", undefined, proof)).response;
    expect([headers.get("x-billing-mode"), headers.get("x-payment-response")]).toEqual([
      "payg",
      headers.get("payment-response"),
    ]);
    expect(JSON.parse(atob(headers.get("payment-response") ?? ""))).toMatchObject({ success: true, ...proof });
    const fresh = { ...proof, paymentId: "b", txSignature: await signature(me) };
    expect([await status({ ...proof, paymentId: "b" }), await status({ ...fresh, paymentId: "a" })]).toEqual([
      402, 402,
    ]);
    expect((await Promise.all([status(fresh), status(fresh)])).sort()).toEqual([201, 402]);
    await passMinute(server);
    await ok(start(me, "Free again"));
  });
});

describe("with a model", () => {
  type Request = {
    model: string;
    messages: { role: string; content: string }[];
    tools: { function: { name: string } }[];
  };
  const seen: (Request & { authorization?: string })[] = [];
  let gate = Promise.resolve();

  // Takes the user's message as `tool arguments`, calls that tool, and then repeats the tool's result.
  const model = createServer(async (request, response) => {
    const body = (await json(request)) as Request;
    seen.push({ ...body, authorization: request.headers.authorization });
    await gate;
    const { role, content } = body.messages[body.messages.length - 1];
    const [name, args] = content.split(" ");
    const call = { id: "call_1", type: "function", function: { name, arguments: args } };
    const message = { role: "assistant", ...(role === "tool" ? { content } : { content: null, tool_calls: [call] }) };
    response.writeHead(name === "refuse" || request.url !== "/v1/chat/completions" ? 401 : 200, {
      "Content-Type": "application/json",
    });
    response.end(JSON.stringify({ choices: [{ index: 0, message }] }));
  });
  const settings: Record<string, string> = { TRADEFLOOR_MODEL: "stand-in", TRADEFLOOR_MODEL_KEY: "model-key" };
  beforeAll(async () => {
    await new Promise<void>((resolve) => model.listen(0, "127.0.0.1", resolve));
    settings.TRADEFLOOR_MODEL_URL = `http://127.0.0.1:${(model.address() as AddressInfo).port}/v1`;
  });
  afterAll(() => void model.close().closeAllConnections());
  const server = useServer({ clock, settings });

  test("it answers with its tools, while the clock and the wallet stay free", async () => {
    const me = await newTrader(server);
    let open = () => {};
    gate = new Promise((resolve) => {
      open = resolve;
    });
    const { data } = await ok(start(me, 'get_market_data {"symbol":"SOL","timeframe":"1h"}'));
    await me.deposit("USDC", 7);
    await server.advance(HOUR);
    expect(await poll(me, data.conversationId)).toMatchObject({ processing: true, messages: [{ role: "user" }] });
    open();
    await server.settle();
    expect(JSON.parse((await poll(me, data.conversationId)).messages[1].content)).toMatchObject({
      source: "simulated",
      figures: { rsi14: expect.any(Number) },
    });
    expect(seen[0]).toMatchObject({ model: "stand-in", authorization: "Bearer model-key" });
    expect(await answerTo(server, me, "get_portfolio {}")).toContain('"uiAmount":"7"');
  });

  test("only the auto-trader agent has the settings, and bad arguments or a refusal end in an answer", async () => {
    const me = await newTrader(server);
    const update = 'update_settings {"riskTolerance":"degen"}';
    expect(await answerTo(server, me, update)).toContain("There is no such tool");
    expect(await answerTo(server, me, update.replace("degen", "wild"), "auto-trader")).toContain(
      "riskTolerance must be",
    );
    expect(await answerTo(server, me, "update_settings [", "auto-trader")).toContain("must be a JSON object");
    await answerTo(server, me, update, "auto-trader");
    expect(await answerTo(server, me, "get_settings {}", "auto-trader")).toContain('"riskTolerance":"degen"');
    expect(await answerTo(server, me, "refuse")).toBe("I could not answer. The model answered 401.");
  });

  test("instructions become rules, within the risk tolerance", async () => {
    const me = await newTrader(server, { SOL: 5 });
    const instructions = 'set_rules {"avoid":["bonk"],"stopLossPercent":60,"takeProfitPercent":25}';
    await me.set({ isActive: true, allocation: { memes: 40 }, instructions });
    await server.settle();
    await server.advance(HOUR / 6);
    expect(await me.positions()).toMatchObject([
      {
        tokenSymbol: "WIF",
        stopLossOrders: [{ payload: { trigger: { value: 15 } } }],
        takeProfitOrders: [{ payload: { trigger: { value: 25 } } }],
      },
    ]);
  });
});

// The real library, against a loopback stand-in that answers as providers do.
import express from "express";
import { afterAll, beforeAll, beforeEach, expect, it, onTestFinished, vi } from "vitest";
import { type Listener, listen } from "../../server/http/listen.ts";
import { createLog } from "../../server/runtime/log.ts";
import { askModel } from "../../server/runtime/model.ts";

let [requests, lines]: [{ headers: object; body: any }[], string[]] = [[], []];
let answer: (response: express.Response, body: any) => unknown;
let provider: Listener;
beforeAll(async () => {
  const app = express().post("/v1/chat/completions", express.json(), ({ headers, body }, response) => {
    requests.push({ headers, body });
    answer(response, body);
  });
  provider = await listen("127.0.0.1", 0, app);
});
afterAll(() => provider.close(0));
beforeEach(() => {
  [requests, lines] = [[], []];
});

const log = createLog("warn", { write: (line) => void lines.push(line) });
const ask = (more = {}) =>
  askModel(
    { url: `${provider.url}/v1`, name: "small", key: "sk-secret" },
    { messages: [{ role: "user", content: "Hi" }], log, ...more },
  );
const completion = (message: object, finish_reason = "stop") => ({
  choices: [{ message: { role: "assistant", ...message }, finish_reason }],
});

it.each([
  [
    {
      content: [
        { type: "thinking", thinking: [{ type: "text", text: "Hm." }] },
        { type: "text", text: "Buy." },
      ],
    },
    "stop",
    "Buy.",
  ],
  [{ content: null, refusal: "I cannot help with that." }, "stop", "I cannot help with that."],
  [{ content: "<think>Maybe [1]?</think>\n[2]" }, "stop", "[2]"],
  [{ content: "Buy, unless" }, "length", "Buy, unless\n\n[The answer was cut off at its length limit.]"],
  [{ content: "<think>Well" }, "length", "The model reached its length limit before it answered."],
])("reads the reply %j", async (message, reason, text) => {
  answer = (response) => response.json(completion(message, reason));
  expect(await ask().catch((failure) => failure.message)).toBe(text);
});

it("sends a model's reasoning back with its tool calls", async () => {
  const call = { id: "1", type: "function", function: { name: "price", arguments: "{}" } };
  answer = (response, { messages }) => {
    if (messages.length === 1)
      return response.json(completion({ content: "", reasoning_content: "Look.", tool_calls: [call] }));
    return messages[1].reasoning_content
      ? response.json(completion({ content: messages[2].content }))
      : response.status(400).json({});
  };
  expect(await ask({ tools: [{ name: "price", description: "", parameters: {}, run: async () => 7 }] })).toBe("7");
});

it("tries again after a short Retry-After, fails at once on a long one, and can be aborted while it waits", async () => {
  const limited = (seconds: number) => (response) => response.status(429).set("Retry-After", `${seconds}`).json({});
  answer = (response) => (requests.length < 3 ? limited(0)(response) : response.json(completion({ content: "Done." })));
  expect(await ask()).toBe("Done.");
  answer = limited(3600);
  await expect(ask()).rejects.toThrow("The model answered 429.");
  answer = limited(5);
  await expect(ask({ signal: AbortSignal.timeout(200) })).rejects.toThrow(/abort/);
  expect(requests.length).toBeLessThanOrEqual(5);
});

it("logs why the provider refused, without the key, and sends it no header from the environment", async () => {
  vi.stubEnv("OPENAI_CUSTOM_HEADERS", "X-Other-Service: private");
  onTestFinished(() => void vi.unstubAllEnvs());
  answer = (response) => response.status(404).json({ error: { message: "model not found for sk-secret" } });
  await expect(ask()).rejects.toThrow("The model answered 404.");
  expect(JSON.parse(lines[0])).toMatchObject({
    msg: "model failed",
    status: 404,
    reason: "404 model not found for ***",
  });
  expect(requests[0].headers).toMatchObject({ authorization: "Bearer sk-secret" });
  expect(requests[0].headers).not.toHaveProperty("x-other-service");
});

// The operator's language model: any endpoint that speaks OpenAI's chat completions. Calls take seconds, so make them
// outside a transaction: from a job in the `slow` lane, or from an operation with `x-transaction: false`.
import { setTimeout as pause } from "node:timers/promises";
import type { APIError } from "openai";
import type {
  ChatCompletion,
  ChatCompletionMessageParam,
  ChatCompletionMessageToolCall,
} from "openai/resources/chat/completions";
import type { Settings } from "./context.ts";
import { Failure } from "./failure.ts";
import { isRecord } from "./json.ts";
import type { Log } from "./log.ts";
import { retryAfterMs } from "./retry-after.ts";

export interface Model {
  url: string;
  name: string;
  key: string | undefined;
}

export interface ModelTool {
  name: string;
  description: string;
  /** A JSON Schema. The model may ignore it, so `run` checks its own arguments. */
  parameters: Record<string, unknown>;
  /** The model is told the message of a thrown `Failure`, and may try again. */
  run(args: Record<string, unknown>): Promise<unknown>;
}

export interface Prompt {
  messages: readonly { role: "system" | "user" | "assistant"; content: string }[];
  tools?: readonly ModelTool[];
  signal?: AbortSignal;
  /** Gets the cause of a failure. */
  log: Log;
}

const TIMEOUT_MS = 120_000;
const MAX_ROUNDS = 8;
const MAX_CALLS_PER_ROUND = 16;
const MAX_ANSWER_LENGTH = 32_000;
const CUT_OFF = "\n\n[The answer was cut off at its length limit.]";
const RETRY_PAUSES_MS: readonly number[] = [500, 1000];
const MAX_RETRY_PAUSE_MS = 5000;

/** Undefined unless the operator has set `TRADEFLOOR_MODEL_URL`. */
export function configuredModel(settings: Settings): Model | undefined {
  const { TRADEFLOOR_MODEL_URL: url, TRADEFLOOR_MODEL: name, TRADEFLOOR_MODEL_KEY: key } = settings;
  if (!url) return undefined;
  if (URL.canParse(url) && /^https?:/.test(url) && name) return { url, name, key: key || undefined };
  const advice =
    "Set TRADEFLOOR_MODEL_URL to a base URL such as http://127.0.0.1:11434/v1, and TRADEFLOOR_MODEL to a name.";
  throw new Failure("unavailable", `The model is half configured. ${advice}`);
}

function argumentsOf(text: string): Record<string, unknown> {
  try {
    const value = JSON.parse(text || "{}");
    if (value?.constructor === Object) return value;
  } catch {
    // Refused below, like any other value that is no object.
  }
  throw new Failure("invalid", "The arguments must be a JSON object.");
}

async function runTool(tools: readonly ModelTool[], call: ChatCompletionMessageToolCall): Promise<unknown> {
  const wanted = "function" in call ? call.function : undefined;
  const tool = tools.find(({ name }) => name === wanted?.name);
  if (!wanted || !tool) return { error: `There is no such tool. Use one of: ${tools.map(({ name }) => name)}.` };
  try {
    return (await tool.run(argumentsOf(wanted.arguments))) ?? null;
  } catch (error) {
    if (error instanceof Failure) return { error: error.message };
    throw error;
  }
}

type Reply = ChatCompletion["choices"][number]["message"];

/** Some providers send a list of parts, of which only some are text, and some put their reasoning in the text. */
function textOf({ content, refusal }: Reply): string {
  const parts: unknown[] = [content].flat();
  const texts = parts.map((part) => (isRecord(part) && part.type === "text" ? part.text : part));
  const whole = texts.filter((text) => typeof text === "string").join("");
  const thoughtEnd = whole.indexOf("</think>");
  const answer = thoughtEnd >= 0 ? whole.slice(thoughtEnd + "</think>".length).trim() : whole;
  return (answer.trimStart().startsWith("<think>") ? "" : answer) || (typeof refusal === "string" ? refusal : "");
}

function answerOf(reply: Reply | undefined, isCutOff: boolean): string {
  const text = reply ? textOf(reply) : "";
  if (!text) {
    throw new Failure(
      "upstream",
      isCutOff ? "The model reached its length limit before it answered." : "The model gave no text.",
    );
  }
  const note = isCutOff || text.length > MAX_ANSWER_LENGTH ? CUT_OFF : "";
  return (
    text
      .slice(0, MAX_ANSWER_LENGTH - note.length)
      .replaceAll("\0", "")
      .toWellFormed() + note
  );
}

/** Tries again after a passing fault, unless the provider asks for a long wait, which would hold a job's place. */
async function withRetries<T>(model: Model, { signal, log }: Prompt, call: () => Promise<T>): Promise<T> {
  const { APIConnectionError, APIConnectionTimeoutError } = await import("openai");
  for (let attempt = 0; ; attempt++) {
    try {
      return await call();
    } catch (cause) {
      signal?.throwIfAborted();
      const { status, headers, message } = cause as APIError;
      const isUnreached = cause instanceof APIConnectionError && !(cause instanceof APIConnectionTimeoutError);
      const mayPass = status ? [408, 409, 429].includes(status) || status >= 500 : isUnreached;
      const waitMs = retryAfterMs(headers?.get("retry-after")) ?? RETRY_PAUSES_MS[attempt];
      if (mayPass && attempt < RETRY_PAUSES_MS.length && waitMs <= MAX_RETRY_PAUSE_MS) {
        await pause(waitMs, undefined, { signal });
        continue;
      }
      // The endpoint's own message may quote the operator's key, so users never see it.
      const reason = (model.key ? message.replaceAll(model.key, "***") : message).slice(0, 500);
      log.warn({ model: model.name, status, reason }, "model failed");
      throw new Failure("upstream", `The model ${status ? `answered ${status}` : "could not be reached"}.`);
    }
  }
}

/** The model's answer, after it has called any tools that it wants. A model that fails is an `upstream` failure. */
export async function askModel(model: Model, prompt: Prompt): Promise<string> {
  const { messages, tools = [], signal } = prompt;
  const { OpenAI } = await import("openai");
  const headers = {
    accept: "application/json",
    "content-type": "application/json",
    "user-agent": "Tradefloor",
    ...(model.key && { authorization: `Bearer ${model.key}` }),
  };
  const client = new OpenAI({
    baseURL: model.url,
    apiKey: "unused",
    // The library would add headers from the environment, which are meant for another service.
    fetch: (url, init): Promise<Response> => fetch(url, { ...init, headers }),
    logLevel: "off",
    // Its own retries sleep for as long as the provider says, and cannot be aborted.
    maxRetries: 0,
    timeout: TIMEOUT_MS,
  });
  const offered = tools.map(({ run: _, ...definition }) => ({ type: "function" as const, function: definition }));
  const transcript: ChatCompletionMessageParam[] = [...messages];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const request = { model: model.name, messages: transcript, tools: offered.length > 0 ? offered : undefined };
    const completion = await withRetries(model, prompt, () => {
      // The library's timeout ends at the reply's headers.
      const limits = [AbortSignal.timeout(TIMEOUT_MS), ...(signal ? [signal] : [])];
      return client.chat.completions.create(request, { signal: AbortSignal.any(limits) });
    });
    const { message: reply, finish_reason } = completion?.choices?.[0] ?? {};
    const calls = reply?.tool_calls?.slice(0, MAX_CALLS_PER_ROUND) ?? [];
    if (calls.length === 0) return answerOf(reply, finish_reason === "length");
    // Whole, since some providers want their reasoning back with the calls.
    transcript.push({ ...reply, role: "assistant", tool_calls: calls });
    for (const call of calls) {
      transcript.push({ role: "tool", tool_call_id: call.id, content: JSON.stringify(await runTool(tools, call)) });
    }
  }
  throw new Failure("upstream", `The model gave no answer in ${MAX_ROUNDS} rounds of tool calls.`);
}

// The operator's language model: any endpoint that speaks OpenAI's chat completions. Calls take seconds, so make them
// outside a transaction: from a job in the `slow` lane, or from an operation with `x-transaction: false`.
import type { ChatCompletionMessageParam, ChatCompletionMessageToolCall } from "openai/resources/chat/completions";
import type { Settings } from "./context.ts";
import { Failure } from "./failure.ts";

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
}

const TIMEOUT_MS = 120_000;
const MAX_ROUNDS = 8;
const MAX_CALLS_PER_ROUND = 16;
const MAX_ANSWER_LENGTH = 32_000;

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

/** The model's answer, after it has called any tools that it wants. A model that fails is an `upstream` failure. */
export async function askModel(model: Model, { messages, tools = [], signal }: Prompt): Promise<string> {
  const { OpenAI } = await import("openai");
  const client = new OpenAI({
    baseURL: model.url,
    // The library insists on a key, and would take these from the environment.
    apiKey: model.key ?? "none",
    organization: null,
    project: null,
    defaultHeaders: model.key ? {} : { Authorization: null },
    timeout: TIMEOUT_MS,
  });
  const offered = tools.map(({ run: _, ...definition }) => ({ type: "function" as const, function: definition }));
  const transcript: ChatCompletionMessageParam[] = [...messages];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const request = { model: model.name, messages: transcript, tools: offered.length > 0 ? offered : undefined };
    const completion = await client.chat.completions.create(request, { signal }).catch((cause) => {
      // The endpoint's own message may quote the operator's key.
      const reason = cause.status ? `answered ${cause.status}` : "could not be reached";
      throw new Failure("upstream", `The model ${reason}.`, { cause });
    });
    const reply = completion?.choices?.[0]?.message;
    const calls = reply?.tool_calls?.slice(0, MAX_CALLS_PER_ROUND) ?? [];
    if (calls.length === 0) {
      if (typeof reply?.content !== "string" || !reply.content)
        throw new Failure("upstream", "The model gave no text.");
      return reply.content.slice(0, MAX_ANSWER_LENGTH).replaceAll("\0", "").toWellFormed();
    }
    transcript.push({ role: "assistant", content: reply.content, tool_calls: calls });
    for (const call of calls) {
      transcript.push({ role: "tool", tool_call_id: call.id, content: JSON.stringify(await runTool(tools, call)) });
    }
  }
  throw new Failure("upstream", `The model gave no answer in ${MAX_ROUNDS} rounds of tool calls.`);
}

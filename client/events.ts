import { type EventSourceMessage, EventSourceParserStream } from "eventsource-parser/stream";
import { ApiError } from "./api-error.ts";
import { backoffMs, pause, type RetryOptions } from "./retry.ts";

type Open = (headers: Record<string, string>) => Promise<ReadableStream<Uint8Array<ArrayBuffer>>>;

function toFrame({ event, id, data }: EventSourceMessage): object {
  const frame = { event, data: JSON.parse(data) };
  return id ? { ...frame, id: /^\d+$/.test(id) ? Number(id) : id } : frame;
}

/** The frames of a server-sent event stream. A connection that breaks is resumed after the last frame seen. */
export async function* framesOf(open: Open, options: RetryOptions, signal?: AbortSignal): AsyncGenerator<unknown> {
  const headers: Record<string, string> = {};
  for (let failures = 0; ; failures++) {
    let reader: ReadableStreamDefaultReader<EventSourceMessage> | undefined;
    try {
      reader = (await open(headers))
        .pipeThrough(new TextDecoderStream())
        .pipeThrough(new EventSourceParserStream())
        .getReader();
      for (let next = await reader.read(); !next.done; next = await reader.read()) {
        if (next.value.id) {
          headers["Last-Event-ID"] = next.value.id;
          failures = 0;
        }
        yield toFrame(next.value);
      }
      return;
    } catch (error) {
      if (error instanceof ApiError || failures >= (options.retries ?? 3)) throw error;
      await pause(backoffMs(options, failures), signal);
    } finally {
      await reader?.cancel().catch(() => {});
    }
  }
}

export interface RetryOptions {
  /** Tries after the first. Default: 3. */
  retries?: number;
  /** The first pause; each later one is twice as long, with jitter. Default: 250. */
  baseDelayMs?: number;
  /** A reply whose `Retry-After` asks for longer is returned instead of waited for. Default: 60,000. */
  maxDelayMs?: number;
}

export type Fetch = (request: Request) => Promise<Response>;

const passingStatuses: readonly number[] = [408, 500, 502, 503, 504];

export function pause(delayMs: number, signal?: AbortSignal | null): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => {
      clearTimeout(timeout);
      reject(signal?.reason);
    };
    const timeout = setTimeout(() => {
      signal?.removeEventListener("abort", abort);
      resolve();
    }, delayMs);
    signal?.addEventListener("abort", abort, { once: true });
  });
}

export function backoffMs({ baseDelayMs = 250, maxDelayMs = 60_000 }: RetryOptions, attempt: number): number {
  return Math.min(maxDelayMs, baseDelayMs * 2 ** attempt * (0.5 + Math.random() / 2));
}

function retryAfterMs(response: Response): number | undefined {
  const header = response.headers.get("Retry-After");
  if (header === null) return undefined;
  const delayMs = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(delayMs) ? undefined : Math.max(0, delayMs);
}

/** Undefined if trying again cannot help. A 429 with no `Retry-After` is a spent quota, not a passing limit. */
function delayAfter(response: Response, options: RetryOptions, attempt: number): number | undefined {
  const askedMs = retryAfterMs(response);
  const isPassing = passingStatuses.includes(response.status);
  if (askedMs === undefined) return isPassing ? backoffMs(options, attempt) : undefined;
  const mayRetry = isPassing || response.status === 429 || response.status === 409;
  return mayRetry && askedMs <= (options.maxDelayMs ?? 60_000) ? askedMs : undefined;
}

/** Sends a request that is safe to repeat, until it gets a lasting answer or the tries run out. */
export async function sendWithRetries(send: Fetch, request: Request, options: RetryOptions): Promise<Response> {
  for (let attempt = 0; attempt < (options.retries ?? 3); attempt++) {
    const response = await send(request.clone()).catch(() => request.signal.throwIfAborted());
    const delayMs = response ? delayAfter(response, options, attempt) : backoffMs(options, attempt);
    if (response && delayMs === undefined) return response;
    await response?.body?.cancel();
    await pause(delayMs ?? 0, request.signal);
  }
  return send(request);
}

/** A refusal, where there is no `{ data, error }` result to carry it. */
export class ApiError extends Error {
  readonly status: number;
  /** In the API's own envelope. */
  readonly body: unknown;

  constructor(response: Response, body: unknown) {
    const { detail, message, error } = Object(body) as {
      detail?: string;
      message?: string;
      error?: { message?: string };
    };
    super(String(detail ?? error?.message ?? message ?? `The server answered ${response.status}.`));
    this.name = "ApiError";
    this.status = response.status;
    this.body = body;
  }
}

export interface CallResult<Data> {
  data?: Data;
  error?: unknown;
  response: Response;
}

/** The data of a call, or an `ApiError`: `const { trade } = (await unwrap(journal.GET(...))).data`. */
export async function unwrap<Data>(call: Promise<CallResult<Data>>): Promise<Data> {
  const { data, error, response } = await call;
  if (!response.ok) throw new ApiError(response, error);
  return data as Data;
}

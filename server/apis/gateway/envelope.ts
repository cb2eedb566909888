export interface Success<Data> {
  status: 200;
  body: { code: 0; message: string; data: Data };
}

export function success<Data>(data: Data, message = "ok"): Success<Data> {
  return { status: 200, body: { code: 0, message, data } };
}

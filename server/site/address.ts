/** The address that the manual and the contracts are written with. */
export const DOCUMENTED_SERVER = "http://127.0.0.1:8080";

/** An address goes into shell lines and JSON, so it may hold nothing that either would read as its own. */
export function isPlainAddress(url: string): boolean {
  return /^https?:\/\/([\w.-]+|\[[\da-f:.]+\])(:\d+)?(\/[\w.~%-]+)*$/i.test(url);
}

/** The text with `server` in place of the documented address, in HTTP and WebSocket URLs. */
export function readdress(text: string, server: string): string {
  if (!isPlainAddress(server)) return text;
  return text.replace(/\b(http|ws):\/\/127\.0\.0\.1:8080\b/g, (_, scheme: string) => server.replace(/^http/, scheme));
}

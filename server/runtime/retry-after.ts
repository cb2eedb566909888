/** Reads a `Retry-After` header, which holds seconds or an HTTP date. Undefined if it is absent or neither. */
export function retryAfterMs(header: string | null | undefined): number | undefined {
  if (!header?.trim()) return undefined;
  const waitMs = Number.isNaN(Number(header)) ? Date.parse(header) - Date.now() : 1000 * Number(header);
  return Number.isNaN(waitMs) ? undefined : Math.max(0, waitMs);
}

import pg from "pg";

function sqlState(error: unknown): string {
  return error instanceof pg.DatabaseError ? (error.code ?? "") : "";
}

export function isUniqueViolation(error: unknown, constraint?: string): boolean {
  return sqlState(error) === "23505" && (!constraint || (error as pg.DatabaseError).constraint === constraint);
}

/** A value that its column cannot hold: out of range, too long for an index, not a UUID. */
export function isUnstorableValue(error: unknown): boolean {
  return /^(22001|22003|22007|22008|22009|22021|22P02|22P05|54000)$/.test(sqlState(error));
}

/** PostgreSQL rolled the transaction back to let another one through; running it again is safe. */
export function isDeadlock(error: unknown): boolean {
  return /^(40001|40P01)$/.test(sqlState(error));
}

export function isDiskFull(error: unknown): boolean {
  return sqlState(error) === "53100";
}

export function isLockTimeout(error: unknown): boolean {
  return sqlState(error) === "55P03";
}

const LOST_CONNECTION = /Connection terminated|timeout exceeded when trying to connect|not queryable|after calling end/;

export function isDatabaseDown(error: unknown): boolean {
  if (error instanceof pg.DatabaseError) return /^(08|53|57P)/.test(sqlState(error));
  if (!(error instanceof Error)) return false;
  const { code = "", syscall } = error as NodeJS.ErrnoException;
  const isSocketError = /^E(CONN|PIPE|TIMEDOUT|HOSTUNREACH|NOTFOUND|AI_AGAIN)/.test(code) || syscall === "connect";
  return isSocketError || LOST_CONNECTION.test(error.message);
}

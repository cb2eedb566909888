// Stopping every process for a restore. Each holds a shared lock while its gate is open, so whoever gets that lock
// alone knows that nothing runs anywhere. If the restoring process dies, its locks go with it and the others go on.
import { sql } from "kysely";
import type { Runtime } from "../context.ts";
import { lock } from "../database/connect.ts";
import { notify } from "../database/notifications.ts";
import type { Db } from "../database/schema.ts";
import { Failure } from "../failure.ts";

const OPEN = "world:open";
const RESTORING = "world:restoring";
const CLOSE_TOPIC = "world:close";
/** A process that has just started or reconnected may have missed the call. */
const REPEAT_CALL_MS = 100;
const PATIENCE_SECONDS = 20;
const LOCK_NOT_AVAILABLE = "55P03";

/** Called once, as a process starts. */
export async function joinWorld({ notifications, gate, requests, clock, log }: Runtime): Promise<void> {
  const standBy = async (): Promise<void> => {
    await requests.flush();
    await notifications.callLock("pg_advisory_unlock_shared", OPEN);
    await notifications.callLock("pg_advisory_xact_lock_shared", RESTORING);
    await notifications.callLock("pg_advisory_lock_shared", OPEN);
    await clock.read();
  };
  notifications.listen(CLOSE_TOPIC, () => {
    gate.whileClosed(standBy).catch((err) => log.warn({ err }, "standing by for a restore failed"));
  });
  notifications.onReconnect(() => void notifications.callLock("pg_advisory_lock_shared", OPEN));
  await notifications.callLock("pg_advisory_lock_shared", OPEN);
}

/** Runs `work` in one transaction, while no request, job or timer runs in any process. Call it from outside the gate. */
export function withWorldPaused<Result>(runtime: Runtime, work: (db: Db) => Promise<Result>): Promise<Result> {
  return runtime.db.transaction().execute(async (db) => {
    await lock(db, RESTORING);
    await sql`set local lock_timeout = ${sql.lit(`${PATIENCE_SECONDS}s`)}`.execute(db);
    const call = (): Promise<void> => notify(runtime.db, CLOSE_TOPIC);
    const calling = setInterval(() => call().catch(() => {}), REPEAT_CALL_MS);
    try {
      await Promise.all([call(), lock(db, OPEN)]);
    } catch (error) {
      if ((error as { code?: string }).code !== LOCK_NOT_AVAILABLE) throw error;
      throw new Failure("unavailable", `Some work did not stop within ${PATIENCE_SECONDS} s, so nothing was restored.`);
    } finally {
      clearInterval(calling);
    }
    return work(db);
  });
}

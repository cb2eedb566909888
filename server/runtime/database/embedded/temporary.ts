import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type EmbeddedPostgres, startEmbeddedPostgres } from "./start.ts";

/** A database in a new data folder, which `stop` deletes. */
export async function startTemporaryPostgres(): Promise<EmbeddedPostgres & { dataDir: string }> {
  const dataDir = await mkdtemp(join(tmpdir(), "tradefloor-"));
  const remove = (): Promise<void> => rm(dataDir, { recursive: true, force: true });
  try {
    const { url, stop } = await startEmbeddedPostgres({ dataDir, durable: false });
    return { url, dataDir, stop: (): Promise<void> => stop().finally(remove) };
  } catch (error) {
    await remove();
    throw error;
  }
}

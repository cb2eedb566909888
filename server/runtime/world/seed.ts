import type { Db } from "../database/schema.ts";
import { Failure } from "../failure.ts";

export const MAX_SEED: number = Number.MAX_SAFE_INTEGER;

/** The seed belongs to the data: `--seed` gives one to a new database, and may be left out after that. */
export async function settleSeed(db: Db, wanted: number | undefined, isNewData: boolean): Promise<number | null> {
  if (isNewData && wanted !== undefined)
    await db
      .insertInto("settings")
      .values({ name: "seed", value: String(wanted) })
      .execute();
  const stored = await db.selectFrom("settings").select("value").where("name", "=", "seed").executeTakeFirst();
  const seed = stored ? Number(stored.value) : null;
  if (wanted === undefined || wanted === seed) return seed;
  const made = seed === null ? "with no seed" : `with the seed ${seed}`;
  throw new Failure("conflict", `This data was made ${made}, and keeps that. Use --seed with a new --data folder.`);
}

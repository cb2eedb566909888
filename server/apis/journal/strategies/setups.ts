import type { Schemas } from "../../../../generated/journal/handlers.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { checkDistinct, checkKnown } from "../ownership.ts";

type Setup = Schemas["Setup"];
type Entry = Pick<Setup, "name" | "description" | "sort_order">;

export async function setupsOf(db: Db, strategyId: number): Promise<Setup[]> {
  const setups = await db
    .selectFrom("journal_setups")
    .select(["id as setup_id", "name", "description", "sort_order"])
    .where("strategy_id", "=", strategyId)
    .orderBy("sort_order")
    .orderBy("id")
    .execute();
  const confirmations = await db
    .selectFrom("journal_confirmations as c")
    .innerJoin("journal_setups as s", "s.id", "c.setup_id")
    .select(["c.setup_id", "c.id as confirmation_id", "c.name", "c.description", "c.sort_order"])
    .where("s.strategy_id", "=", strategyId)
    .orderBy("c.sort_order")
    .orderBy("c.id")
    .execute();
  return setups.map((setup) => ({
    ...setup,
    confirmations: confirmations.filter((row) => row.setup_id === setup.setup_id).map(({ setup_id, ...row }) => row),
  }));
}

/** What a draft leaves out, an existing row keeps; only the order follows the list. */
function merge(field: string, draft: Partial<Entry>, index: number, existing: Entry | undefined): Entry {
  const { name = existing?.name, description = existing?.description ?? null, sort_order = index } = draft;
  if (name === undefined) throw invalidField(`${field}.${index}.name`, "is required");
  return { name, description, sort_order };
}

/** Deletes the rows that the drafts do not name, after checking that they name nothing else. */
async function keepOnly(
  db: Db,
  kind: "setup" | "confirmation",
  field: string,
  existingIds: number[],
  draftIds: (number | null | undefined)[],
): Promise<void> {
  const kept = draftIds.filter((id) => typeof id === "number");
  checkKnown(`unknown_${kind}_ids`, kept, existingIds, `${kind}s of this ${kind === "setup" ? "strategy" : "setup"}`);
  checkDistinct(field, kept);
  const dropped = existingIds.filter((id) => !kept.includes(id));
  if (dropped.length > 0) await db.deleteFrom(`journal_${kind}s`).where("id", "in", dropped).execute();
}

async function replaceConfirmations(
  db: Db,
  field: string,
  setupId: number,
  existing: Schemas["Confirmation"][],
  drafts: Schemas["ConfirmationDraft"][],
): Promise<void> {
  const byId = new Map(existing.map((row) => [row.confirmation_id, row]));
  await keepOnly(
    db,
    "confirmation",
    field,
    [...byId.keys()],
    drafts.map((draft) => draft.confirmation_id),
  );
  const added: (Entry & { setup_id: number })[] = [];
  for (const [index, draft] of drafts.entries()) {
    const before = byId.get(draft.confirmation_id ?? 0);
    const entry = merge(field, draft, index, before);
    if (before)
      await db.updateTable("journal_confirmations").set(entry).where("id", "=", before.confirmation_id).execute();
    else added.push({ ...entry, setup_id: setupId });
  }
  if (added.length > 0) await db.insertInto("journal_confirmations").values(added).execute();
}

/** Makes `drafts` the strategy's whole list. Rows keep their ids, so trades keep their links and answers. */
export async function replaceSetups(db: Db, strategyId: number, drafts: Schemas["SetupDraft"][]): Promise<void> {
  const byId = new Map((await setupsOf(db, strategyId)).map((setup) => [setup.setup_id, setup]));
  await keepOnly(
    db,
    "setup",
    "setups",
    [...byId.keys()],
    drafts.map((draft) => draft.setup_id),
  );
  for (const [index, draft] of drafts.entries()) {
    const before = byId.get(draft.setup_id ?? 0);
    const entry = merge("setups", draft, index, before);
    const write = before
      ? db.updateTable("journal_setups").set(entry).where("id", "=", before.setup_id).returning("id")
      : db
          .insertInto("journal_setups")
          .values({ ...entry, strategy_id: strategyId })
          .returning("id");
    const { id } = await write.executeTakeFirstOrThrow();
    if (!draft.confirmations) continue;
    await replaceConfirmations(
      db,
      `setups.${index}.confirmations`,
      id,
      before?.confirmations ?? [],
      draft.confirmations,
    );
  }
}

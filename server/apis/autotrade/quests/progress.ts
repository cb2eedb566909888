import { sql } from "kysely";
import type { Schemas } from "../../../../generated/autotrade/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { prepared } from "../../../runtime/database/prepared.ts";
import { DAY_MS } from "../../../trading/bars.ts";
import { idNamed } from "../identifiers.ts";
import { type Metric, metrics, type Quest, quests } from "./catalogue.ts";

function dayOf(now: Date): number {
  return Math.floor(now.getTime() / DAY_MS);
}

/** Call it in the transaction of the event that counts. */
export async function countToward(
  { db, now }: Context,
  userId: string,
  amounts: Partial<Record<Metric, number | string>>,
): Promise<void> {
  const streaks = Object.entries(metrics).flatMap(([metric, kind]) => (kind === "streak" ? metric : []));
  const run = sql`case when excluded.last_day <= seen.last_day then seen.run
    when excluded.last_day = seen.last_day + 1 then seen.run + 1 else 1 end`;
  await prepared(sql`
    insert into autotrade_quest_progress as seen
    select ${userId}, key, value::numeric, 1, ${dayOf(now)} from json_each_text(${JSON.stringify(amounts)})
    on conflict (user_id, metric) do update set
      value = case when seen.metric = any(${streaks}) then greatest(seen.value, ${run})
        else seen.value + excluded.value end,
      run = ${run},
      last_day = greatest(seen.last_day, excluded.last_day)`).execute(db);
}

/** Every quest, locked or not, as it stands for this user. */
export async function questsOf({ db, now }: Context, userId: string): Promise<Schemas["Quest"][]> {
  const progress = await db.selectFrom("autotrade_quest_progress").selectAll().where("user_id", "=", userId).execute();
  const claims = await db
    .selectFrom("autotrade_quest_claims")
    .select("quest_id")
    .where("user_id", "=", userId)
    .execute();
  const requirementsOf = ({ id, targets }: Quest): Schemas["Requirement"][] =>
    targets.map(([metric, targetValue]) => {
      const { value = 0, run = 0, last_day = 0 } = progress.find((row) => row.metric === metric) ?? {};
      const completed = Number(value) >= targetValue;
      const liveRun = last_day >= dayOf(now) - 1 ? run : 0;
      const currentValue = metrics[metric] === "streak" && !completed ? liveRun : Math.min(Number(value), targetValue);
      return {
        requirementId: idNamed(`${id} ${metric}`),
        aggregationKind: metrics[metric],
        targetValue,
        currentValue,
        completed,
      };
    });
  return quests.map((quest) => {
    const { id, title, description, award, after } = quest;
    const requirements = requirementsOf(quest);
    const completedRequirements = requirements.filter(({ completed }) => completed).length;
    const unlocked = !after || requirementsOf(after).every(({ completed }) => completed);
    return {
      userId,
      questId: id,
      title,
      description,
      award,
      totalRequirements: requirements.length,
      completedRequirements,
      claimed: claims.some((claim) => claim.quest_id === id),
      completed: unlocked && completedRequirements === requirements.length,
      unlocked,
      requirements,
    };
  });
}

export async function insertClaim({ db }: Context, userId: string, questId: string): Promise<void> {
  await db.insertInto("autotrade_quest_claims").values({ user_id: userId, quest_id: questId }).execute();
}

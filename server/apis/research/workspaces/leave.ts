import { sql } from "kysely";
import type { Context } from "../../../runtime/context.ts";
import type { User } from "../../../runtime/identity/users.ts";

/** For a user who is being deleted: other people's workspaces keep their backtests, and the user's own go whole. */
export async function leaveWorkspaces({ id }: User, { db }: Context): Promise<void> {
  await sql`update jobs set user_id = owner_id
    from (select job_id, workspace_id from research_backtests union all select job_id, workspace_id from research_analyses) b
    join research_workspaces w on w.id = b.workspace_id
    where jobs.id = b.job_id and jobs.user_id = ${id} and owner_id <> ${id}`.execute(db);
  await sql`update api_keys set attributes = attributes || '{"isOrphaned": true}'
    where api = 'research' and attributes ->> 'workspaceId' in (select id from research_workspaces where owner_id = ${id})`.execute(
    db,
  );
}

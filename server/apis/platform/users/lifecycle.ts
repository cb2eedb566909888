import type { MountedApi } from "../../../http/api.ts";
import type { Context } from "../../../runtime/context.ts";
import { issueKey } from "../../../runtime/identity/keys.ts";
import { createUser, type NewUser, type User, userDeleted } from "../../../runtime/identity/users.ts";
import { cancelJob, unfinishedJobs } from "../../../runtime/jobs/queue.ts";
import { deleteUserRows } from "./queries.ts";

type ApisContext = Context & { apis: ReadonlyMap<string, MountedApi> };

/** A key for each API but those named, by the API's name. */
export async function issueDefaultKeys(
  context: ApisContext,
  user: User,
  except: readonly string[] = [],
): Promise<Record<string, string>> {
  const keys: Record<string, string> = {};
  for (const { name, keys: policy } of context.apis.values()) {
    if (policy && !except.includes(name))
      keys[name] = (await issueKey(context, policy, user, { name: "default" })).token;
  }
  return keys;
}

export async function createUserWithKeys(
  context: ApisContext,
  wanted: NewUser,
): Promise<{ user: User; keys: Record<string, string> }> {
  const user = await createUser(context, wanted);
  return { user, keys: await issueDefaultKeys(context, user) };
}

/** Stops the user's strategies and their long jobs. A short job, such as a trade that was accepted, ends by itself. */
export async function stopWork(context: ApisContext, userId: string): Promise<void> {
  for (const { strategies } of context.apis.values()) {
    for (const { id } of (await strategies?.running(context, userId)) ?? [])
      await strategies?.stop(context, userId, id);
  }
  for (const { id, lane } of await unfinishedJobs(context.db, userId))
    if (lane !== "light") await cancelJob(context, id);
}

export async function removeUser(context: Context, user: User): Promise<void> {
  for (const { id } of await unfinishedJobs(context.db, user.id)) await cancelJob(context, id);
  await userDeleted.emit(context, user);
  await deleteUserRows(context.db, user.id);
}

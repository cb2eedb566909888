import { Failure } from "../runtime/failure.ts";
import { findUser, type User } from "../runtime/identity/users.ts";
import type { StepOwner } from "../runtime/steps.ts";
import type { HandlerContext } from "./handler.ts";

/** The user that a `{userId}` route acts on: anyone for the admin, and otherwise only the caller (`me`). */
export async function subjectOf(userId: string, { caller, db }: HandlerContext): Promise<User> {
  if (caller.user && (userId === "me" || userId === caller.user.id)) return caller.user;
  const user = caller.kind === "admin" && userId !== "me" ? await findUser(db, userId) : undefined;
  if (!user) throw new Failure("not_found", "There is no such user.");
  return user;
}

/** A step that a request asks for takes its caller's turn. */
export function stepOwnerOf({ caller, waits }: HandlerContext): StepOwner {
  return { userId: caller.user?.id ?? null, waits };
}

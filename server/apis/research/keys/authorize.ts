import type { Schemas } from "../../../../generated/research/handlers.ts";
import type { Operation } from "../../../http/contract/operation.ts";
import type { Caller } from "../../../http/handler.ts";
import type { Context } from "../../../runtime/context.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { Failure } from "../../../runtime/failure.ts";
import type { ApiKey } from "../../../runtime/identity/keys.ts";
import type { User } from "../../../runtime/identity/users.ts";
import { workspacesOf } from "../workspaces/queries.ts";
import { termsOf } from "./policy.ts";

/** A key can do no more than its creator can today. */
export async function effectiveRole(db: Db, user: User, key: ApiKey): Promise<Schemas["KeyRole"]> {
  const { workspaceId, role, isOrphaned } = termsOf(key);
  // Nobody can leave their first workspace, which saves most requests a query.
  if (workspaceId === user.workspaceId) return role;
  const [workspace] = isOrphaned ? [] : await workspacesOf(db, user, workspaceId);
  if (!workspace) throw new Failure("unauthenticated", "API key creator is no longer a workspace member");
  return workspace.role === "viewer" ? "viewer" : role;
}

export async function authorize(caller: Caller, operation: Operation, { db }: Context): Promise<void> {
  if (caller.kind !== "key") return;
  const role = await effectiveRole(db, caller.user, caller.key);
  if (role === "viewer" && operation.scopes.some((scope) => scope.endsWith("_write"))) {
    const message = "This API key has the viewer role, and writing needs the member role.";
    throw new Failure("forbidden", message, { code: "insufficient_role" });
  }
}

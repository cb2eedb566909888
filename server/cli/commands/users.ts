import { type Command, Option } from "commander";
import type { Schemas } from "../../../generated/platform/handlers.ts";
import { Failure } from "../../runtime/failure.ts";
import { adminClient, type ConnectionFlags, print, unwrap, withConnection } from "../connection.ts";

type CreateFlags = ConnectionFlags & Omit<Schemas["NewUser"], "email">;

async function create(email: string, flags: CreateFlags): Promise<void> {
  const { password, timezone, plan } = flags;
  const user = await unwrap(adminClient(flags).POST("/v1/users", { body: { email, password, timezone, plan } }));
  const keys = Object.entries(user.keys).map(([api, key]) => `  ${api.padEnd(12)}${key}`);
  print(flags, user, [`Created ${email} (${user.id}). These keys are shown only once:`, ...keys].join("\n"));
}

async function list(flags: ConnectionFlags): Promise<void> {
  const users: Schemas["User"][] = [];
  let cursor: string | undefined;
  do {
    const page = await unwrap(adminClient(flags).GET("/v1/users", { params: { query: { cursor, limit: 500 } } }));
    users.push(...page.users);
    cursor = page.next_cursor ?? undefined;
  } while (cursor);
  print(
    flags,
    users,
    users
      .map(
        (user) =>
          `${user.id}  ${user.plan.padEnd(9)}  ${user.email ?? "(wallet)"}${user.disabled ? "  (disabled)" : ""}`,
      )
      .join("\n"),
  );
}

/** The options of a call about one user, who is named by email or by id. */
export async function about(user: string, flags: ConnectionFlags): Promise<{ params: { path: { userId: string } } }> {
  if (!user.includes("@")) return { params: { path: { userId: user } } };
  const { users } = await unwrap(adminClient(flags).GET("/v1/users", { params: { query: { email: user } } }));
  if (users.length === 0) throw new Failure("not_found", `No user has the email ${user}.`);
  return { params: { path: { userId: users[0].id } } };
}

async function setDisabled(user: string, disabled: boolean, flags: ConnectionFlags): Promise<void> {
  const request = { ...(await about(user, flags)), body: { disabled } };
  const changed = await unwrap(adminClient(flags).PATCH("/v1/users/{userId}", request));
  print(flags, changed, `${disabled ? "Disabled" : "Enabled"} ${user}.`);
}

async function remove(user: string, flags: ConnectionFlags): Promise<void> {
  const request = await about(user, flags);
  await unwrap(adminClient(flags).DELETE("/v1/users/{userId}", request));
  print(flags, { id: request.params.path.userId }, `Deleted ${user}.`);
}

async function listWork(user: string, flags: ConnectionFlags): Promise<void> {
  const request = await about(user, flags);
  const { strategies } = await unwrap(adminClient(flags).GET("/v1/users/{userId}/strategies", request));
  const { jobs } = await unwrap(adminClient(flags).GET("/v1/users/{userId}/jobs", request));
  const lines = [
    // Quoted, so that a user's text cannot steer the operator's terminal.
    ...strategies.map(({ id, api, name, symbol }) => `${id}  ${api} ${JSON.stringify(name)} ${symbol ?? ""}`),
    ...jobs.map(({ id, kind, status }) => `${id}  ${kind}, ${status}`),
  ];
  print(flags, { strategies, jobs }, lines.join("\n") || "Nothing is running.");
}

async function stop(user: string, id: string, flags: ConnectionFlags): Promise<void> {
  const [platform, request] = [adminClient(flags), await about(user, flags)];
  const { path } = request.params;
  const { strategies } = await unwrap(platform.GET("/v1/users/{userId}/strategies", request));
  const api = strategies.find((strategy) => strategy.id === id)?.api;
  if (api) {
    const params = { path: { ...path, api, strategyId: id } };
    await unwrap(platform.POST("/v1/users/{userId}/strategies/{api}/{strategyId}/stop", { params }));
  } else {
    const { jobs } = await unwrap(platform.GET("/v1/users/{userId}/jobs", request));
    if (!jobs.some((job) => job.id === id)) throw new Failure("not_found", `${user} runs no strategy or job ${id}.`);
    await unwrap(platform.POST("/v1/users/{userId}/jobs/{jobId}/cancel", { params: { path: { ...path, jobId: id } } }));
  }
  print(flags, { id }, `Stopped ${id}.`);
}

export function registerUsers(program: Command): void {
  const users = program
    .command("users")
    .description("create, list, disable and delete users, and stop their work")
    .addHelpText(
      "after",
      "\nExamples:\n  tradefloor users create bot@example.com --plan unlimited --json\n  tradefloor users disable bot@example.com",
    );
  withConnection(users.command("create <email>"), "admin")
    .description("create a user with a key for each API")
    .option("--password <password>", "for logging in")
    .option("--timezone <zone>", "an IANA zone; default: UTC")
    .addOption(new Option("--plan <plan>", "default: pro").choices(["free", "pro", "unlimited"]))
    .action(create);
  withConnection(users.command("list"), "admin").description("list every user").action(list);
  const forUser = (usage: string, description: string): Command =>
    withConnection(users.command(usage), "admin").description(description);
  forUser("disable <user>", "refuse a user's keys and logins, and stop their work; by email or id").action(
    (user, flags) => setDisabled(user, true, flags),
  );
  forUser("enable <user>", "let a disabled user in again").action((user, flags) => setDisabled(user, false, flags));
  forUser("delete <user>", "delete a user and all their data, for good")
    .requiredOption("--yes", "confirms it")
    .action(remove);
  forUser("work <user>", "list a user's running strategies and unfinished jobs").action(listWork);
  forUser("stop <user> <id>", "stop one strategy or job, by the id that `work` shows").action(stop);
}

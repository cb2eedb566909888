import { type Command, Option } from "commander";
import type { Schemas } from "../../../generated/platform/handlers.ts";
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
    users.map((user) => `${user.id}  ${user.plan.padEnd(9)}  ${user.email ?? "(wallet)"}`).join("\n"),
  );
}

export function registerUsers(program: Command): void {
  const users = program
    .command("users")
    .description("create and list users")
    .addHelpText("after", "\nExample:\n  tradefloor users create bot@example.com --plan unlimited --json");
  withConnection(users.command("create <email>"), "admin")
    .description("create a user with a key for each API")
    .option("--password <password>", "for logging in")
    .option("--timezone <zone>", "an IANA zone; default: UTC")
    .addOption(new Option("--plan <plan>", "default: pro").choices(["free", "pro", "unlimited"]))
    .action(create);
  withConnection(users.command("list"), "admin").description("list every user").action(list);
}

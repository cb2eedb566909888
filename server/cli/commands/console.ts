import type { Command } from "commander";
import { Failure } from "../../runtime/failure.ts";
import { adminClient, type ConnectionFlags, print, unwrap, withConnection } from "../connection.ts";
import { readCredentials } from "../credentials.ts";
import { about } from "./users.ts";

async function printLink(given: string | undefined, flags: ConnectionFlags): Promise<void> {
  const user = given ?? readCredentials(flags.data).demo?.id;
  if (!user) throw new Failure("invalid", `${flags.data} names no demo user. Give a user's email or id.`);
  const link = await unwrap(adminClient(flags).POST("/v1/users/{userId}/login-links", await about(user, flags)));
  print(flags, link, link.url);
}

export function registerConsole(program: Command): void {
  withConnection(program.command("console"), "admin")
    .description("print a link that signs a user in to the console once")
    .argument("[user]", "an email or an id; default: the demo user")
    .addHelpText("after", "\nExamples:\n  tradefloor console\n  tradefloor console ada@example.com")
    .action(printLink);
}

import { type KeyPolicy, mintKey } from "../../../runtime/identity/keys.ts";
import { refusal } from "../dialect.ts";
import { allowance } from "../quotas/daily.ts";

export const keyPolicy: KeyPolicy = {
  api: "decisions",
  scopes: [],
  mint: () => mintKey("ata_sk_live_", 32, 4),
  maxActive: (user) => allowance(user, "keys"),
  tooMany: (limit) =>
    refusal(
      "forbidden",
      "FORBIDDEN",
      `Your tier allows ${limit} active keys.`,
      "Revoke a key, then create the new one.",
    ),
};

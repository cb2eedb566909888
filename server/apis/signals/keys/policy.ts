import { type KeyPolicy, mintKey } from "../../../runtime/identity/keys.ts";

/** With any other prefix, the vendor's SDK would default to the vendor's own host. */
export const keyPolicy: KeyPolicy = {
  api: "signals",
  scopes: [],
  mint: () => mintKey("local_", 40, 6),
  maxActive: () => 25,
};

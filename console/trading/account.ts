import type { Schemas } from "../../generated/platform/client.ts";

export interface AccountPath {
  userId: string;
  api: Schemas["ApiName"];
}

export function apiNamed(name: string): Schemas["ApiName"] {
  // The server names its APIs, and refuses a name that is not one.
  return name as Schemas["ApiName"];
}

export function accountPath(userId: string, api: string): AccountPath {
  return { userId, api: apiNamed(api) };
}

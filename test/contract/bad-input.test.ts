// Every operation, with bad input and bad credentials. The server validates each reply, so one that did not fit the
// contract would come back as a 500. `npm run soak` sends every mutation; `npm test` a seeded sample.
import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { apis } from "../../server/apis/index.ts";
import { mountApi } from "../../server/http/api.ts";
import { loadContract } from "../../server/http/contract/load.ts";
import { issueKey, revokeKey } from "../../server/runtime/identity/keys.ts";
import { findUser } from "../../server/runtime/identity/users.ts";
import { createLog } from "../../server/runtime/log.ts";
import { type TestUser, useServer } from "../support/server.ts";
import { mutationsOf } from "./mutations.ts";
import { stepsOf, Walker, walkable } from "./walker.ts";

const samplesPerOperation = process.env.SOAK ? Number.POSITIVE_INFINITY : 4;

/** Public operations and refused credentials are rate limited by address, which is not what these tests are about. */
const unlimitedApis = apis.map((api) => mountApi(api, { ...loadContract(api.name), "x-rate-limits": {} }));

describe.each(apis.map((api) => [api.name, api] as const))("%s", (name, api) => {
  const logged: string[] = [];
  const server = useServer({
    ...walkable,
    apis: unlimitedApis,
    log: createLog("error", { write: (line) => logged.push(line) }),
  });
  let walker: Walker;
  let stranger: TestUser;

  async function startAfresh() {
    walker = new Walker(name, server.url, await server.createUser());
    stranger = await server.createUser();
    await walker.furnish();
  }
  beforeAll(startAfresh);

  const keyWith = (scopes: readonly string[], isRevoked = false) =>
    server.transact(async (context) => {
      const user = (await findUser(context.db, walker.user.id))!;
      const { key, token } = await issueKey(context, { ...api.keys!, maxActive: () => 999 }, user, {
        name: "test",
        scopes,
      });
      if (isRevoked) await revokeKey(context, user.id, key.id);
      return token;
    });

  it("refuses no key, a revoked key, another API's key and a missing scope", async () => {
    const revoked = api.keys ? await keyWith(api.keys.scopes, true) : "revoked";
    const foreign = walker.user.keys[name === "journal" ? "signals" : "journal"];
    for (const operation of walker.operations.filter(({ credentials }) => credentials.length > 0)) {
      const call = await walker.example(operation);
      const status = async (token: string) => {
        const headers = { authorization: `Bearer ${token}`, "x-api-key": token };
        return (await walker.send(operation, { ...call, headers: token ? headers : {} })).status;
      };
      for (const token of ["", revoked, foreign ?? "foreign"]) expect(await status(token), operation.id).toBe(401);
      for (const scope of operation.scopes.filter((needed) => !api.keys?.impliedScopes?.includes(needed))) {
        expect(await status(await keyWith(api.keys!.scopes.filter((other) => other !== scope))), operation.id).toBe(
          403,
        );
      }
    }
  });

  it("refuses another user the very call that succeeds for the owner", async () => {
    const wrong = [];
    for (const operation of walker.operations) {
      const ready = await walker.ready(operation).catch((error) => void wrong.push(`${operation.id}: ${error}`));
      const call = await walker.example(operation, ready ?? {});
      const isOwned = operation.path.includes("{") && operation.credentials.some(({ kind }) => kind !== "admin");
      if (isOwned && !stepsOf(name).sharedByDesign?.test(operation.id)) {
        const headers = { ...call.headers, ...walker.credentialFor(operation, stranger) };
        const { status } = await walker.send(operation, { ...call, headers });
        if (status !== 403 && status !== 404) wrong.push(`${operation.id} answered the stranger ${status}`);
      }
      const { status, text } = await walker.send(operation, call);
      if (status >= 300) wrong.push(`${operation.id} answered the owner ${status}: ${text}`);
    }
    expect(wrong).toEqual([]);
  });

  it("never answers bad input with a 5xx", { timeout: 1_800_000 }, async () => {
    const failures: string[] = [];
    for (const operation of walker.operations) {
      // An earlier mutation may have hit on the id of the user's own key or account, and ended it.
      let ready = await walker.ready(operation).catch(() => startAfresh().then(() => walker.ready(operation)));
      const all = mutationsOf(walker, operation, await walker.example(operation, ready));
      const size = Math.min(all.length, samplesPerOperation);
      const [sample] = fc.sample(fc.shuffledSubarray(all, { minLength: size, maxLength: size }), {
        seed: 11,
        numRuns: 1,
      });
      for (const [mutation, change] of sample) {
        const call = await walker.example(operation, ready);
        change(call);
        const { status } = await walker.send(operation, call);
        if (status >= 500) failures.push(`${operation.id} ${mutation}: ${status} ${logged.at(-1)?.slice(0, 500)}`);
        // A write that went through has used up what was prepared for it.
        if (status < 300 && operation.method !== "GET") ready = await walker.ready(operation).catch(() => ready);
      }
    }
    await server.settle();
    expect(failures).toEqual([]);
    expect(logged).toEqual([]);
  });
});

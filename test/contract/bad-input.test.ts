// Every operation, with bad input and bad credentials. The server validates each reply, so one that did not fit the
// contract would come back as a 500. `npm run soak` sends every mutation; `npm test` a seeded sample.
import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { apis } from "../../server/apis/index.ts";
import { issueKey, revokeKey } from "../../server/runtime/identity/keys.ts";
import { findUser } from "../../server/runtime/identity/users.ts";
import { createLog } from "../../server/runtime/log.ts";
import { type TestUser, useServer } from "../support/server.ts";
import { mutationsOf } from "./mutations.ts";
import { Walker } from "./walker.ts";

const samplesPerOperation = process.env.SOAK ? Number.POSITIVE_INFINITY : 10;
/** What every user may read by design, or what each user numbers for themselves. */
const sharedByDesign =
  /^(predictions getMarket|predictions .*History|decisions (getDecision|getExperience|getProducer))/;

describe.each(apis.map((api) => [api.name, api] as const))("%s", (name, api) => {
  const logged: string[] = [];
  const server = useServer({
    clock: "2026-12-01T15:00:00Z",
    log: createLog("error", { write: (line) => logged.push(line) }),
  });
  let walker: Walker;
  let stranger: TestUser;

  beforeAll(async () => {
    walker = new Walker(name, server.url, await server.createUser());
    stranger = await server.createUser();
    await walker.furnish();
  });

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
        // Refused credentials are rate limited by address, which is not what this test is about.
        await server.runtime.pool.query("delete from rate_slots");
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

  it("refuses another user's ids", async () => {
    const reached = [];
    for (const operation of walker.operations.filter((candidate) => walker.namesOwnData(candidate))) {
      if (!operation.credentials.some(({ kind }) => kind !== "admin") || sharedByDesign.test(`${name} ${operation.id}`))
        continue;
      const call = await walker.example(operation);
      const { status } = await walker.send(operation, {
        ...call,
        headers: { ...call.headers, ...walker.credentialFor(operation, stranger) },
      });
      if (![400, 403, 404].includes(status)) reached.push(`${operation.id}: ${status}`);
    }
    expect(reached).toEqual([]);
  });

  it("never answers bad input with a 5xx", { timeout: 1_800_000 }, async () => {
    const failures: string[] = [];
    // Operations that end things go last, so that the others find their data.
    const ends = ({ method, id }: { method: string; id: string }) =>
      Number(method === "DELETE" || /^(archive|purge|trash|advance)/.test(id));
    for (const operation of walker.operations.toSorted((a, b) => ends(a) - ends(b))) {
      const all = mutationsOf(walker, operation, await walker.example(operation));
      const size = Math.min(all.length, samplesPerOperation);
      const [sample] = fc.sample(fc.shuffledSubarray(all, { minLength: size, maxLength: size }), {
        seed: 11,
        numRuns: 1,
      });
      for (const [mutation, change] of sample) {
        if (operation.rateWindows.length > 0 && operation.credentials.length === 0)
          await server.runtime.pool.query("delete from rate_slots");
        const call = await walker.example(operation);
        change(call);
        const { status } = await walker.send(operation, call);
        if (status >= 500) failures.push(`${operation.id} ${mutation}: ${status} ${logged.at(-1)?.slice(0, 500)}`);
      }
    }
    await server.settle();
    expect(failures).toEqual([]);
    expect(logged).toEqual([]);
  });
});

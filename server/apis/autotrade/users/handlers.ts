import type { Handlers, Schemas } from "../../../../generated/autotrade/handlers.ts";
import { checkRate, rateHeaders } from "../../../http/guards/rate-limits.ts";
import type { HandlerContext } from "../../../http/handler.ts";
import { type Context, transact } from "../../../runtime/context.ts";
import { lock } from "../../../runtime/database/connect.ts";
import { Failure } from "../../../runtime/failure.ts";
import { issueKey } from "../../../runtime/identity/keys.ts";
import { createUser, findUser, isSignupOpen, type User } from "../../../runtime/identity/users.ts";
import { checkAddress } from "../identifiers.ts";
import { takeBucket } from "../limits.ts";
import { setSigningAddress, walletAt, walletOf } from "../wallets/queries.ts";
import { keys } from "./accounts.ts";
import { isSignedBy, issueChallenge, redeemChallenge } from "./siwx.ts";

async function profileOf({ db }: Context, user: User): Promise<Schemas["Profile"]> {
  const wallets: Schemas["Wallet"][] = [];
  for (const type of ["signup", "milo"] as const) {
    const { id, address } = await walletOf(db, user.id, type);
    wallets.push({ id, address, chain: "solana", type });
  }
  const provider = user.email === null ? "siwx" : "platform";
  return {
    user: { id: user.id, signupWalletId: wallets[0].id, provider, createdAt: user.createdAt.toISOString() },
    wallets,
  };
}

/** Only a wallet's holder gets this far, so nobody can use up another's limit. */
async function refuseKnownWallet(context: HandlerContext, userId: string): Promise<never> {
  const user = await findUser(context.db, userId);
  const rate = user ? await takeBucket(context, "signupWallet", { kind: "session", user }) : [];
  try {
    checkRate(rate);
  } catch (refusal) {
    Object.assign((refusal as Failure).headers, rateHeaders(rate[0]));
    throw refusal;
  }
  throw new Failure("conflict", "This wallet already belongs to a user.");
}

export const getMe: Handlers["getMe"] = async (_, context) => ({
  status: 200,
  body: await profileOf(context, context.caller.user),
});

export const createSiwxMessage: Handlers["createSiwxMessage"] = async ({ body }, context) => {
  checkAddress("accountAddress", body.accountAddress);
  return { status: 200, body: { data: await issueChallenge(context, body, context.baseUrl) } };
};

export const signup: Handlers["signup"] = async ({ body }, request) => {
  const address = body.signupWallet;
  checkAddress("signupWallet", address);
  if (!isSignedBy(address, body.siwx)) {
    throw new Failure(
      "unauthenticated",
      "siwx.signature is not this wallet's ed25519 signature of the message, in base58.",
    );
  }
  const outcome = await transact(
    request.runtime,
    async (context) => {
      await lock(context.db, `signup:${address}`);
      const known = await walletAt(context.db, address);
      if (known) return known;
      if (!isSignupOpen(context.runtime.settings))
        throw new Failure("forbidden", "Sign-up is turned off on this server. Ask the operator for an account.");
      await redeemChallenge(context, body);
      const user = await createUser(context, {});
      await setSigningAddress(context.db, user.id, address);
      const { token } = await issueKey(context, keys, user, { name: "default" });
      return { ...(await profileOf(context, user)), apiKey: token };
    },
    request.ids,
  );
  return "apiKey" in outcome ? { status: 200, body: { data: outcome } } : refuseKnownWallet(request, outcome.user_id);
};

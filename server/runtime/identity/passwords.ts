import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { Turns } from "../turns.ts";

/** One of OWASP's scrypt settings. It is stored with each hash, so it can be raised. Tests in this process lower it. */
export const hashCost = { N: 2 ** 15, r: 8, p: 3 };

/** Node's four helper threads also check login tokens and read files, so hashing may not take them all. */
const hashing = new Turns({ total: 2, perUser: 2 });

function derive(password: string, salt: Buffer, [N, r, p]: readonly number[]): Promise<Buffer> {
  const options = { N, r, p, maxmem: 256 * N * r };
  const hash = (): Promise<Buffer> =>
    new Promise((resolve, reject) => {
      scrypt(password.normalize("NFKC"), salt, 32, options, (error, key) => (error ? reject(error) : resolve(key)));
    });
  return hashing.run("anybody", hash);
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const cost = [hashCost.N, hashCost.r, hashCost.p];
  const hash = await derive(password, salt, cost);
  return ["scrypt", cost.join(","), salt.toString("base64"), hash.toString("base64")].join("$");
}

export async function passwordMatches(password: string, stored: string | null): Promise<boolean> {
  if (stored === null) {
    await hashPassword(password);
    return false;
  }
  const [, storedCost, salt, hash] = stored.split("$");
  const derived = await derive(password, Buffer.from(salt, "base64"), storedCost.split(",").map(Number));
  return timingSafeEqual(derived, Buffer.from(hash, "base64"));
}

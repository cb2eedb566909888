import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";

// One of OWASP's scrypt settings (N = 2^15, r = 8, p = 3). It is stored with each hash, so it can be raised.
const cost: readonly number[] = [2 ** 15, 8, 3];

function derive(password: string, salt: Buffer, [N, r, p]: readonly number[]): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const options = { N, r, p, maxmem: 256 * N * r };
    scrypt(password.normalize("NFKC"), salt, 32, options, (error, key) => (error ? reject(error) : resolve(key)));
  });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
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

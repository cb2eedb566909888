// Terms and drills belong to one user.
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { Schemas } from "../../generated/platform/client.ts";
import { admin, me, platform, unwrap } from "../api.ts";
import { Input, valuesOf } from "../parts/Form.tsx";
import { Empty, Loaded } from "../parts/Loaded.tsx";
import { loginToken } from "../session.ts";
import { Drills } from "./Drills.tsx";
import { Terms } from "./Terms.tsx";

/** With no email: whoever is signed in, or else the first user. */
async function findUser(email: string): Promise<{ user: Schemas["User"]; overview: Schemas["Overview"] } | null> {
  const own =
    !email && loginToken.get() ? (await platform.GET("/v1/users/{userId}", { params: { path: me } })).data : undefined;
  const query = { email: email || undefined, limit: 1 };
  const user = own ?? (await unwrap(admin.GET("/v1/users", { params: { query } }))).users.at(0);
  if (!user) return null;
  return {
    user,
    overview: await unwrap(admin.GET("/v1/users/{userId}/overview", { params: { path: { userId: user.id } } })),
  };
}

export function UserSettings(): ReactNode {
  const [email, setEmail] = useState("");
  const found = useQuery({ queryKey: ["subject", email], queryFn: () => findUser(email) });
  return (
    <>
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          setEmail(valuesOf(event.currentTarget).email ?? "");
        }}
      >
        <Input
          label="Terms and drills of the user"
          name="email"
          type="email"
          size={28}
          placeholder={found.data?.user.email ?? "Email"}
        />
        <button type="submit">Find</button>
      </form>
      <Loaded query={found}>
        {(subject) =>
          subject ? (
            <div className="columns" key={subject.user.id}>
              <Terms userId={subject.user.id} apis={subject.overview.accounts} />
              <Drills userId={subject.user.id} apis={subject.overview.apis} trading={subject.overview.accounts} />
            </div>
          ) : (
            <Empty title="There is no such user" />
          )
        }
      </Loaded>
    </>
  );
}

import { type ReactNode, useEffect, useState } from "react";
import { useNavigate, useParams } from "react-router";
import { stranger, unwrap } from "../api.ts";
import { Action, Input, type Values } from "../parts/Form.tsx";
import { Problem } from "../parts/Loaded.tsx";
import { Page } from "../parts/Page.tsx";
import { loginToken } from "../session.ts";

/** Signing in mounts every page anew, this one too, and a code works only once. */
const used: Set<string> = new Set();

async function logIn({ email = "", password = "" }: Values): Promise<null> {
  loginToken.set((await unwrap(stranger.POST("/v1/login", { body: { email, password } }))).session_token);
  return null;
}

export function SignIn({ problem }: { problem?: Error }): ReactNode {
  return (
    <div className="card narrow">
      <Page title="Sign in">
        {problem && <Problem error={problem} />}
        <Action run={logIn} className="stack">
          <Input label="Email" name="email" type="email" autoComplete="username" required />
          <Input label="Password" name="password" type="password" autoComplete="current-password" required />
          <button type="submit" className="primary">
            Sign in
          </button>
        </Action>
        <p className="muted">
          On the server's machine, <code>tradefloor console</code> prints a link that signs the demo user in.
        </p>
      </Page>
    </div>
  );
}

/** Someone who is signed in already, and opens a used link again, just goes on. */
export function SignInByLink(): ReactNode {
  const { code = "" } = useParams();
  const navigate = useNavigate();
  const [problem, setProblem] = useState<Error>();
  useEffect(() => {
    if (used.has(code) && loginToken.get()) return void navigate("/", { replace: true });
    used.add(code);
    unwrap(stranger.POST("/v1/login/link", { body: { code } })).then(
      ({ session_token }) => loginToken.set(session_token),
      (error) => (loginToken.get() ? navigate("/", { replace: true }) : setProblem(error)),
    );
  }, [code, navigate]);
  return problem ? (
    <SignIn problem={problem} />
  ) : (
    <div className="loading" role="status">
      Signing in…
    </div>
  );
}

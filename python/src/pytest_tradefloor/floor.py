"""What the `floor` fixture gives a test."""

from itertools import count
from typing import Literal

from .client import Platform
from .user import User
from .world import START, Clock, Events, Snapshots


class Floor(User):
    """A server, and its first user, who has no quotas or rate limits. An API's base URL is `f"{url}/gateway"`."""

    def __init__(self, url: str, admin_token: str, user_id: str, keys: dict[str, str]) -> None:
        self.url = url
        self.admin_token = admin_token
        self.platform = Platform(url, admin_token)
        self.clock = Clock(self.platform)
        self.events = Events(self.platform)
        self.snapshots = Snapshots(self.platform)
        super().__init__(self.platform, user_id, keys)

    def create_user(self, *, plan: Literal["free", "pro", "unlimited"] = "unlimited") -> User:
        """`free` and `pro` have the vendors' quotas and rate limits."""
        taken = {user["email"] for user in self.platform.items("/v1/users", "users")}
        # The first free address of a series is the same in every run.
        email = next(email for number in count(1) if (email := f"user-{number}@example.com") not in taken)
        created = self.platform.call("POST", "/v1/users", {"email": email, "plan": plan})
        return User(self.platform, created["id"], created["keys"])

    def reset(self) -> None:
        """Puts the world back as it was at the start. The first user's keys go on working, and snapshots stay."""
        self.snapshots.restore(START)

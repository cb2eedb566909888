"""A clean Tradefloor for each test. Ask for the `floor` fixture; these names are for annotations and `raises`."""

from .client import Platform, Refusal
from .floor import Floor
from .server import ServerError
from .user import Account, User
from .world import Clock, Events, Snapshots

__all__ = ["Account", "Clock", "Events", "Floor", "Platform", "Refusal", "ServerError", "Snapshots", "User"]

"""Times as the server writes and reads them."""

from datetime import datetime


def parse_time(text: str) -> datetime:
    # Python 3.10 does not read a `Z`.
    return datetime.fromisoformat(text.replace("Z", "+00:00"))


def format_time(time: object) -> str:
    """Also the JSON encoder's last resort, so it may be handed anything."""
    if not isinstance(time, datetime):
        raise TypeError(f"{time!r} cannot be sent. Give JSON values, and a datetime for a time.")
    if time.utcoffset() is None:
        raise ValueError(f"{time.isoformat()} has no time zone. Give it one, such as tzinfo=timezone.utc.")
    return time.isoformat()

"""The two ways in which the editor turns a request down. Anything else that is raised is a fault in footdoc."""


class Refused(Exception):
    """An edit that was not made, and why."""


class Malformed(KeyError):
    """A request that the page would never send, such as one that names no key."""

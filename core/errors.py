"""Errors whose message is meant for the user."""


class InputError(ValueError):
    """Input that cannot be used. The message says what is wrong and what is expected."""


class Cancelled(Exception):
    """The user stopped the run."""

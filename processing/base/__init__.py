"""The base classes of the algorithms."""

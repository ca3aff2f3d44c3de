from guiding import guided  # noqa: F401

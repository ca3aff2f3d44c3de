"""Piping under a dike: uplift, heave and backward erosion together."""

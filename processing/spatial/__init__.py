"""Positions and heights on the map."""

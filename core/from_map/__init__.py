"""Inputs that the map already knows."""

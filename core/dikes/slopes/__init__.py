"""Slope stability: cross-sections, slip circles, and their reliability."""

"""Slip planes: their shapes, and their factors of safety after Bishop, Uplift-Van and Spencer."""

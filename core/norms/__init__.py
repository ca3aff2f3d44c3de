"""Dike segments, their norms, and each mechanism's share of those."""

"""Loads on a closed wall or gate: what strength and the design loads share."""

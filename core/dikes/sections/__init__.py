"""Cross-sections of the ground, from surface-line files and from sampled elevations."""

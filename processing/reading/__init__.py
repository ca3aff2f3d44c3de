"""From parameters, layers and rasters to the core's tables and objects."""

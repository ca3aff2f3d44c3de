"""The calculations. Nothing in this package imports QGIS or Qt."""

"""Buildings in and near dikes."""

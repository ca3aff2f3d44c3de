"""From results to fields, layers, forms and styles."""

"""Reading values and files as people write them."""

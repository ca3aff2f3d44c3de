"""One module per algorithm. The provider finds them by itself."""

"""The parts of piping at structures."""

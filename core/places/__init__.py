"""Where objects lie, in the Dutch grid (RD), and what they are joined to by distance."""

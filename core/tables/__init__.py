"""Tables, cells and names as people type and save them, whatever they are about."""

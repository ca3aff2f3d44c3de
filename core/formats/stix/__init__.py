"""Reading the .stix files of D-Stability."""

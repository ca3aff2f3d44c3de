"""What the desktop shows. Only `plugin.py` imports this package."""

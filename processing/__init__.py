"""The Processing provider: features in, fields out. It holds no formulas."""

"""How an input is declared, read and checked, and the inputs that several mechanisms share."""

"""The probability engine that all mechanisms share."""

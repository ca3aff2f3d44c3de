"""Failure mechanisms of dikes."""

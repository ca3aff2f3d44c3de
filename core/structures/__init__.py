"""Failure mechanisms of hydraulic structures."""

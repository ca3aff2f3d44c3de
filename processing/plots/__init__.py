"""Figures of results, for plot outputs, the review panel and the report."""

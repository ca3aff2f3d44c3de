"""From stored results back to their cause and cure: what the review panel and the report show."""

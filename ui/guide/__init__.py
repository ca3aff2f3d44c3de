"""The guided assessment: a dock with a page for each step."""

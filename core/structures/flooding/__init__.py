"""Water that enters a basin: what closure, height and basin routing share."""

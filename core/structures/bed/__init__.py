"""The parts of bed protection."""

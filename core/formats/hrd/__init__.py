"""The official hydraulic databases (HRD), whose statistics come from the optional library pydra-core."""

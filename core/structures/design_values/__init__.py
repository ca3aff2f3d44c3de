"""Design values and load cases, by the Building Decree and the Water Act."""

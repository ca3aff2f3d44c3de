"""Physical constants and unit factors."""

GRAVITY = 9.81  # m/s2
SECONDS_PER_HOUR = 3600.0
HOURS_PER_DAY = 24.0
HOURS_PER_YEAR = 365 * HOURS_PER_DAY
FRESH_WATER = 9.81  # kN/m3
ROUNDED_WATER = 10.0  # kN/m3, for a method whose publication takes this value
PEAK_PERIOD_RATIO = 1.1  # Tp / Tm-1,0

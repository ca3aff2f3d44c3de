"""What closure and height share: the water that comes in, the basin that takes it, and the limits of both.

inflow          the formulas for a wall, a sill and a culvert
inlets          which of those a structure has, and their inputs
basin           the volume against the level
water_balance   all that enters and leaves a basin in one flood; `routing` follows that through time
time_steps      the steps of that routing, where the basin holds the inflow back
peak_inflow     the highest inflow, also between the steps
duration        the questions about a flood's length; `stated_course` has those about a stated shape
shared_basin    structures that fill the same basin
limit_states    the storage is full, the bed protection erodes, the gates give way
"""
